// `npm run sample`: checks the project in shop/ as if a change had just added one bug to it.
import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'

const ROOT = fileURLToPath(new URL('..', import.meta.url))
const WORKSPACE = ['--workspace', 'examples/shop']
const BASELINE = ['--baseline', '../shop-baseline.xml']
const PAGE = 'sample-report.html'

function runCheck(...moreArgs) {
  const args = ['dist/cli/index.js', ...WORKSPACE, ...BASELINE, ...moreArgs]
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: ROOT, encoding: 'utf8' })
  // The status 1 only says that the new bug blocks.
  if (status !== 1) throw new Error(`The check ended with the status ${status}: ${stderr}`)
  return stdout
}

const { counts, rules, bugs } = JSON.parse(runCheck('--output-json', '-', '--output-html', `../../${PAGE}`))
const newBug = bugs.find(({ blocking }) => blocking)
const place = `${newBug.path.replace(/.*\//, '')}:${newBug.line}`

console.log(`SpotBugs found ${counts.total} bugs in examples/shop, a small Maven project.

Its filter, spotbugs-exclude.xml, hides ${counts.suppressed} of them:
${rules.map(({ matches, reason }) => `  ${matches}  ${reason}`).join('\n')}

Its baseline lists ${counts.baselined} old bugs, which do not block. That leaves ${counts.surviving} new bug:

${runCheck().trim()}

Next, open ${PAGE} in a browser, or see which filter rule would hide that bug:
  node dist/cli/index.js explain ${place} ${WORKSPACE.join(' ')}
Or add the check to your own project:
  node dist/cli/index.js init --workspace PATH_TO_YOUR_PROJECT`)
