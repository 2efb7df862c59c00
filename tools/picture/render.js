// Draws the annotation that the bundle posts for the sample's new bug, as docs/annotation.png. Needs Chromium, or BROWSER.
import { execFileSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { LoopbackGitHub } from '../../__tests__/support/github.js'
import { ACTION, inputEnvironment, ROOT, run } from '../../__tests__/support/process.js'
import { escape } from '../../__tests__/support/xml.js'

const SAMPLE = join(ROOT, 'examples/shop')
const [WIDTH, HEIGHT] = [860, 400]
/** The method with the new bug is drawn as added, between two unchanged lines. */
const [FIRST_ADDED_LINE, LAST_ADDED_LINE] = [7, 13]
const STYLE = `
  body { margin: 8px; font: 13px sans-serif; color: #1f2328 }
  main { border: 1px solid #d1d9e0; border-radius: 6px; overflow: hidden }
  header { padding: 9px 12px; background: #f6f8fa; border-bottom: 1px solid #d1d9e0; font-family: monospace }
  pre { margin: 0; font: 12px/20px monospace; white-space: pre-wrap }
  .added { background: #dafbe1 }
  .number { display: inline-block; width: 44px; margin-right: 10px; text-align: right; color: #59636e }
  aside { padding: 10px 14px; border: solid #d1d9e0; border-width: 1px 0; border-left: 4px solid #d1242f; line-height: 22px }
  aside pre { line-height: 17px; margin-top: 4px }`

async function postAnnotation() {
  const hub = await LoopbackGitHub.start()
  const env = {
    ...inputEnvironment({ baseline: '../shop-baseline.xml' }),
    GITHUB_WORKSPACE: SAMPLE,
    GITHUB_API_URL: hub.url,
    GITHUB_REPOSITORY: 'acme/shop',
    GITHUB_SHA: 'a'.repeat(40),
    GITHUB_EVENT_NAME: 'push',
  }
  await run(process.execPath, [ACTION], { env }).finally(() => hub.stop())
  return hub.checks[0].annotations[0]
}

function drawDiff({ path, start_line: bugLine, annotation_level: level, title, message }) {
  const sourceLines = readFileSync(join(SAMPLE, path), 'utf8').split('\n')
  const rows = []
  for (let line = FIRST_ADDED_LINE - 1; line <= LAST_ADDED_LINE + 1; line++) {
    const isAdded = line >= FIRST_ADDED_LINE && line <= LAST_ADDED_LINE
    const text = `${isAdded ? '+' : ' '} ${escape(sourceLines[line - 1])}`
    rows.push(`<pre class="${isAdded ? 'added' : ''}"><span class="number">${line}</span>${text}</pre>`)
    if (line !== bugLine) continue
    rows.push(
      `<aside>SpotBugs: ${level} on line ${line}<br><b>${escape(title)}</b><pre>${escape(message)}</pre></aside>`,
    )
  }
  return `<!doctype html><meta charset="utf-8"><style>${STYLE}</style><main><header>${path}</header>${rows.join('')}</main>`
}

const folder = mkdtempSync(join(tmpdir(), 'findbugs-filter-'))
try {
  const page = join(folder, 'diff.html')
  writeFileSync(page, drawDiff(await postAnnotation()))
  takeScreenshot(page, 'annotation.png', `${WIDTH},${HEIGHT}`)
  execFileSync(process.execPath, ['examples/tour.js'], { cwd: ROOT })
  takeScreenshot(join(ROOT, 'sample-report.html'), 'report.png', '1000,900')
} finally {
  rmSync(folder, { recursive: true })
}

function takeScreenshot(page, name, size) {
  execFileSync(
    process.env.BROWSER ?? 'chromium',
    [
      '--headless',
      '--no-sandbox',
      '--hide-scrollbars',
      '--disable-background-networking',
      `--user-data-dir=${folder}`,
      '--force-device-scale-factor=1.5',
      `--window-size=${size}`,
      `--screenshot=${join(ROOT, 'docs', name)}`,
      pathToFileURL(page).href,
    ],
    { stdio: 'pipe' },
  )
}
