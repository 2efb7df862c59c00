// Records what a released bundle does on the sample. Usage: node tools/record-release.js COMMIT
import { execFileSync, spawnSync } from 'node:child_process'
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { ROOT } from '../__tests__/support/process.js'

const RUNS = [
  '',
  'core/target/spotbugsXml.xml web',
  '--path **/spotbugsXml.xml --path !web --source-roots core/src/main/java',
  '--workspace . --exclude-filter none',
  '--exclude-filter none --include-filter spotbugs-exclude.xml',
  '--baseline baseline.xml',
  '--baseline baseline.xml --exclude-filter none',
  '--path nowhere --if-no-reports warn',
  '--path nowhere',
  '--fail-on-violation false',
  '--no-fail-on-violation',
  '--fail-confidence high --fail-rank 9 --max-bugs 1',
  '--fail-confidence medium --fail-rank 3 --max-bugs 9',
  '--filter-problems error --unused-rules error --max-bugs 12',
  '--base main --scope changed-lines',
  '--base main --scope changed-files --filter-from base',
  '--output-xml out.xml --output-sarif out.sarif',
  'lint spotbugs-exclude.xml',
  'explain Order.java:22',
  '--help',
  '-v',
]

const scratch = mkdtempSync(join(tmpdir(), 'released-'))
const [cli, sample, here] = [
  join(scratch, 'cli.mjs'),
  join(scratch, 'sample'),
  join(ROOT, '__tests__/released'),
]
const git = (cwd, ...args) =>
  execFileSync('git', ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...args], {
    cwd,
    maxBuffer: 2 ** 28,
  })
const run = (...args) => spawnSync(process.execPath, [cli, ...args], { cwd: sample, encoding: 'utf8' })
writeFileSync(cli, git(ROOT, 'show', `${process.argv[2]}:dist/cli/index.js`))
cpSync(join(ROOT, 'examples/shop'), sample, { recursive: true })
for (const args of [
  ['init', '-b', 'main'],
  ['add', '-A'],
  ['commit', '-m', 'Sample'],
]) {
  git(sample, ...args)
}

run('--output-xml', 'baseline.xml', '--output-json', 'result.json', '--output-sarif', 'result.sarif')
for (const name of ['baseline.xml', 'result.json']) cpSync(join(sample, name), join(here, name))
const [{ results }] = JSON.parse(readFileSync(join(sample, 'result.sarif'), 'utf8')).runs
const runs = RUNS.map((line) => {
  const args = line.split(' ').filter(Boolean)
  const isGate = !/^(?:lint|explain|--help|-v)/.test(line)
  const { status } = run(...args, ...(isGate ? ['--output-json', 'out.json'] : []))
  const { conclusion, counts } =
    isGate && status < 2 ? JSON.parse(readFileSync(join(sample, 'out.json'), 'utf8')) : {}
  return { args, status, conclusion, counts }
})
const flags = run('--help').stdout.match(/(?<=^ {2}(?:-\w, )?)--[a-z-]+/gm)
const fingerprints = results.map(({ partialFingerprints }) => partialFingerprints)
writeFileSync(join(here, 'runs.json'), `${JSON.stringify({ flags, fingerprints, runs }, undefined, 2)}\n`)
rmSync(scratch, { recursive: true })
