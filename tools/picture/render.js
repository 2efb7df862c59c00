// Renders the summary that the bundle writes for the sample as docs/summary.png. Needs Chromium, or BROWSER.
import { execFileSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { marked } from 'marked'
import { LoopbackGitHub } from '../../__tests__/support/github.js'
import { ACTION, inputEnvironment, ROOT, run } from '../../__tests__/support/process.js'

const [WIDTH, HEIGHT] = [1000, 672]

async function summaryOfSample() {
  const hub = await LoopbackGitHub.start()
  const env = {
    ...inputEnvironment({}),
    GITHUB_WORKSPACE: join(ROOT, 'examples/shop'),
    GITHUB_API_URL: hub.url,
    GITHUB_REPOSITORY: 'acme/shop',
    GITHUB_SHA: 'a'.repeat(40),
    GITHUB_REF: 'refs/heads/main',
    GITHUB_EVENT_NAME: 'push',
  }
  await run(process.execPath, [ACTION], { env }).finally(() => hub.stop())
  return hub.checks[0].output.summary
}

const style = readFileSync(
  createRequire(import.meta.url).resolve('github-markdown-css/github-markdown-light.css'),
)
// The first row is unfolded, as a reader would do.
const body = marked(await summaryOfSample()).replace(/<td>.*<details>.*<\/td>/, (cell) =>
  cell.replaceAll('<details>', '<details open>'),
)
const folder = mkdtempSync(join(tmpdir(), 'findbugs-filter-'))
try {
  const page = join(folder, 'summary.html')
  writeFileSync(
    page,
    `<!doctype html><meta charset="utf-8"><style>${style}</style><body class="markdown-body" style="margin: 20px; font-size: 14px">${body}`,
  )
  execFileSync(
    process.env.BROWSER ?? 'chromium',
    [
      '--headless',
      '--no-sandbox',
      '--hide-scrollbars',
      '--disable-background-networking',
      `--user-data-dir=${folder}`,
      '--force-device-scale-factor=1.5',
      `--window-size=${WIDTH},${HEIGHT}`,
      `--screenshot=${join(ROOT, 'docs/summary.png')}`,
      pathToFileURL(page).href,
    ],
    { stdio: 'pipe' },
  )
} finally {
  rmSync(folder, { recursive: true })
}
