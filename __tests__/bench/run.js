import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { cpus, tmpdir } from 'node:os'
import { join } from 'node:path'
import { CLASSPATH, setup as fetchSpotBugs } from '../conformance/spotbugs.js'
import { LoopbackGitHub } from '../support/github.js'
import { ACTION, inputEnvironment, ROOT, run } from '../support/process.js'
import { generateWorkspace, REPORT } from './workspace.js'

const ROUNDS = Number(process.env.ROUNDS ?? 5)
const scratch = mkdtempSync(join(tmpdir(), 'findbugs-filter-bench-'))

/** One whole process, under GNU time for its peak resident memory. */
async function measure(command, args, options) {
  const started = performance.now()
  const { code, stdout, stderr } = await run(
    'time',
    ['-f', '%M', '-o', join(scratch, 'peak'), command, ...args],
    options,
  )
  const seconds = (performance.now() - started) / 1000
  if (code !== 0) throw new Error(`${command} exited with ${code}: ${stderr}${stdout.slice(-500)}`)
  return { seconds, megabytes: (Number(readFileSync(join(scratch, 'peak'), 'utf8')) * 1024) / 1e6 }
}

async function action(root, bugs, rules, maxAnnotations = 1000) {
  const hub = await LoopbackGitHub.start()
  const [output, summary] = ['output', 'summary'].map((name) => join(scratch, name))
  for (const file of [output, summary]) writeFileSync(file, '')
  const env = {
    ...inputEnvironment({
      'exclude-filter': `rules-${rules}.xml`,
      'fail-on-violation': false,
      'max-annotations': maxAnnotations,
    }),
    ...{
      GITHUB_WORKSPACE: root,
      GITHUB_API_URL: hub.url,
      GITHUB_REPOSITORY: 'acme/shop',
      GITHUB_SHA: 'a'.repeat(40),
    },
    ...{ GITHUB_EVENT_NAME: 'push', GITHUB_OUTPUT: output, GITHUB_STEP_SUMMARY: summary },
  }
  const figures = await measure(process.execPath, [ACTION], { env }).finally(() => hub.stop())
  const count = (name) => Number(new RegExp(`^${name}<<.*\n(.*)`, 'm').exec(readFileSync(output, 'utf8'))[1])
  const isWhole =
    count('total') === bugs &&
    count('unlocated') === 0 &&
    hub.checks[0].annotations.length >= Math.min(maxAnnotations, count('surviving'))
  if (!isWhole) throw new Error('The run did not do the whole job')
  return figures
}

/** The cases take turns, so that a slow moment of the machine does not fall on one of them. */
async function compare(cases, rounds = ROUNDS) {
  const samples = Object.fromEntries(Object.keys(cases).map((name) => [name, []]))
  for (let round = 0; round < rounds; round++) {
    for (const [name, once] of Object.entries(cases)) samples[name].push(await once())
  }
  const median = (runs, key) =>
    runs.map((figures) => figures[key]).sort((a, b) => a - b)[Math.floor(runs.length / 2)]
  return Object.entries(samples).map(([name, runs]) => {
    const figures = { seconds: median(runs, 'seconds'), megabytes: median(runs, 'megabytes') }
    console.log(`| ${name} | ${figures.seconds.toFixed(2)} s | ${figures.megabytes.toFixed(0)} MB |`)
    return figures
  })
}

async function withWorkspace(bugs, files, use) {
  const root = join(scratch, 'workspace')
  generateWorkspace(root, bugs, files)
  const label = `${bugs.toLocaleString('en')} bugs (${(statSync(join(root, REPORT)).size / 1e6).toFixed(0)} MB)`
  const ours = (rules) => ({
    [`${label}, ${rules.toLocaleString('en')} rules${files ? `, ${files.toLocaleString('en')} files` : ''}`]:
      () => action(root, bugs, rules),
  })
  return use(root, ours).finally(() => rmSync(root, { recursive: true }))
}

try {
  fetchSpotBugs()
  console.log(
    `Node ${process.version}, ${cpus().length} × ${cpus()[0].model}, median of ${ROUNDS}\n\n| Case | Time | Peak memory |\n| --- | ---: | ---: |`,
  )
  await withWorkspace(500, 0, (_, ours) => compare({ ...ours(10), ...ours(2000) }))
  const [wide] = await withWorkspace(500, 100_000, (_, ours) => compare(ours(10)))
  const [usual, manyRules, postAll, parse, spotbugs] = await withWorkspace(20_000, 0, (root, ours) =>
    compare({
      ...ours(10),
      ...ours(2000),
      '20,000 bugs, 10 rules, every annotation posted': () => action(root, 20_000, 10, 20_000),
      'Baseline: fast-xml-parser on the whole 20,000-bug report': () =>
        measure(process.execPath, [join(ROOT, '__tests__/bench/parse-whole.js'), join(root, REPORT)]),
      "Baseline: SpotBugs' Filter on it, 10 rules": () =>
        measure(
          'java',
          [
            '-cp',
            CLASSPATH,
            'edu.umd.cs.findbugs.workflow.Filter',
            '-exclude',
            'rules-10.xml',
            REPORT,
            'filtered.xml',
          ],
          { cwd: root },
        ),
    }),
  )
  const [large, largeManyRules] = await withWorkspace(200_000, 0, (_, ours) =>
    compare({ ...ours(10), ...ours(2000) }),
  )
  await withWorkspace(280_000, 0, (_, ours) => compare(ours(10), 1))

  console.log('\n| Target | Limit | Measured | Met |\n| --- | ---: | ---: | --- |')
  for (const [target, limit, measured] of [
    ['20,000 bugs: time against the whole-document parse', 1, usual.seconds / parse.seconds],
    ["20,000 bugs: time against SpotBugs' Filter", 0.5, usual.seconds / spotbugs.seconds],
    ['20,000 bugs: memory in MB', 190, usual.megabytes],
    ['20,000 bugs: posting all against posting 1,000', 2, postAll.seconds / usual.seconds],
    ['20,000 bugs: 2,000 rules against 10', 1.3, manyRules.seconds / usual.seconds],
    ['200,000 bugs: 2,000 rules against 10', 1.3, largeManyRules.seconds / large.seconds],
    ['200,000 bugs: time against 20,000', 12, large.seconds / usual.seconds],
    ['200,000 bugs: memory in MB', 400, large.megabytes],
    ['200,000 bugs, 2,000 rules: memory in MB', 400, largeManyRules.megabytes],
    ['100,000 files: time in seconds', 1, wide.seconds],
  ]) {
    console.log(
      `| ${target} | ${limit} | ${measured.toFixed(limit > 100 ? 0 : 2)} | ${measured <= limit ? 'yes' : 'no'} |`,
    )
  }
} finally {
  rmSync(scratch, { recursive: true })
}
