import { execSync } from 'node:child_process'
import { rmSync, statSync } from 'node:fs'
import { cpus } from 'node:os'
import { join } from 'node:path'
import { CLASSPATH, setup as fetchSpotBugs } from '../../__tests__/conformance/spotbugs.js'
import { CLI, ROOT } from '../../__tests__/support/process.js'
import { compare, measure, measureAction, measureOtherAction, ROUNDS, SCRATCH } from './measure.js'
import { captureAgainstNone } from './capture.js'
import { hooksAgainstNone } from './hooks.js'
import { generateRealWorkspace } from './real-bugs.js'
import { mavenModules, SHAPES } from './shapes.js'
import { diffOf, generateWorkspace, REPORT, write } from './workspace.js'

const LAST_RELEASE = 'b17086c'

function lastRelease() {
  execSync(`git archive ${LAST_RELEASE} dist package.json | tar -x -C "${SCRATCH}"`, { cwd: ROOT })
  return join(SCRATCH, 'dist/index.js')
}

const number = (count) => count.toLocaleString('en')

async function withWorkspace(bugs, files, use) {
  const root = join(SCRATCH, 'workspace')
  generateWorkspace(root, bugs, files)
  const size = `${number(bugs)} bugs (${(statSync(join(root, REPORT)).size / 1e6).toFixed(0)} MB)`
  const ours = (rules, { label, inputs, expected, pullFiles, main } = {}) => ({
    [[size, `${number(rules)} rules`, files && `${number(files)} files`, label].filter(Boolean).join(', ')]:
      () =>
        measureAction(root, {
          inputs: { 'exclude-filter': `rules-${rules}.xml`, ...inputs },
          expected: { total: bugs, unlocated: 0, ...expected },
          pullFiles,
          main,
        }),
  })
  return use(ours, root).finally(() => rmSync(root, { recursive: true }))
}

async function compareWorkspaces(workspaces) {
  const cases = Object.entries(workspaces).map(([label, { files, ...run }], index) => {
    const root = join(SCRATCH, 'shapes', `${index}`)
    for (const [name, content] of Object.entries(files)) write(root, name, content)
    return [label, () => measureAction(root, run)]
  })
  return compare(Object.fromEntries(cases)).finally(() =>
    rmSync(join(SCRATCH, 'shapes'), { recursive: true }),
  )
}

async function twentyThousand(ours, cwd) {
  const cli = (...args) => measure(process.execPath, [CLI, ...args], { cwd })
  await cli('baseline', 'known.xml')
  await cli('--output-xml', 'exported.xml', '--fail-on-violation', 'false')
  const withBaseline = (label, baseline) =>
    ours(10, { label, inputs: { baseline }, expected: { surviving: 0 }, pullFiles: diffOf(200) })
  const filter = ['edu.umd.cs.findbugs.workflow.Filter', '-exclude', 'rules-10.xml', REPORT, 'filtered.xml']
  return compare({
    ...ours(10),
    ...ours(2000),
    ...ours(10, { label: 'every annotation posted', inputs: { 'max-annotations': 20_000 } }),
    ...ours(10, {
      label: `the same by ${LAST_RELEASE}`,
      inputs: { 'max-annotations': 20_000 },
      main: lastRelease(),
    }),
    ...withBaseline('a baseline and a diff', 'known.xml'),
    ...withBaseline('an `output-xml` baseline and a diff', 'exported.xml'),
    "SpotBugs' Filter on that report, 10 rules": () =>
      measure('java', ['-cp', CLASSPATH, ...filter], { cwd }),
  })
}

/**
 * Each part measures its cases, and returns its targets as a name, a limit and what was measured.
 * Limits on time leave about a fifth for a shared machine's noise.
 */
const PARTS = {
  async bugs() {
    fetchSpotBugs()
    const [usual, manyRules, postAll, released, known, exported, spotbugs] = await withWorkspace(
      20_000,
      0,
      twentyThousand,
    )
    const [large, largeManyRules] = await withWorkspace(200_000, 0, (ours) =>
      compare({ ...ours(10), ...ours(2000) }),
    )
    await withWorkspace(280_000, 0, (ours) => compare(ours(10), 1))
    return [
      ["20,000 bugs: time against SpotBugs' Filter", 0.4, usual.seconds / spotbugs.seconds],
      ['20,000 bugs: memory in MB', 250, usual.megabytes],
      ['20,000 bugs, all posted: time against the last release', 1.3, postAll.seconds / released.seconds],
      ['20,000 bugs, all posted: memory against the last release', 1, postAll.megabytes / released.megabytes],
      ['20,000 bugs: 2,000 rules against 10', 1.8, manyRules.seconds / usual.seconds],
      ['20,000 bugs: a baseline and a diff against none', 2.5, known.seconds / usual.seconds],
      ['20,000 bugs: the same with an `output-xml` baseline', 2.5, exported.seconds / usual.seconds],
      ['200,000 bugs: time against 20,000', 12, large.seconds / usual.seconds],
      ['200,000 bugs: 2,000 rules against 10', 1.4, largeManyRules.seconds / large.seconds],
      ['200,000 bugs: memory in MB', 700, Math.max(large.megabytes, largeManyRules.megabytes)],
    ]
  },

  /** `LCOLLINS_ACTION` names a checkout of lcollins/spotbugs-github-action, which has no filters. */
  async posting() {
    if (!process.env.LCOLLINS_ACTION) return []
    const otherMain = join(process.env.LCOLLINS_ACTION, 'dist/index.js')
    const inputs = { 'exclude-filter': 'none', 'max-annotations': 20_000 }
    const root = join(SCRATCH, 'real')
    generateRealWorkspace(root, 20_000)
    const expected = { surviving: 20_000, unlocated: 0 }
    const [ours, theirs] = await compare({
      '20,000 real bugs, all posted': () => measureAction(root, { inputs, expected }),
      'The same by lcollins/spotbugs-github-action': () =>
        measureOtherAction(root, otherMain, { path: REPORT, name: 'SpotBugs', title: 'SpotBugs' }, 20_000),
    })
    return [
      ['All posted: time against that action', 0.33, ours.seconds / theirs.seconds],
      ['All posted: memory against that action', 0.5, ours.megabytes / theirs.megabytes],
    ]
  },

  async jobs() {
    const saveAndRead = (bugs) =>
      withWorkspace(bugs, 0, (_, cwd) => {
        const cli = (...args) => measure(process.execPath, [CLI, ...args], { cwd })
        return compare(
          {
            [`Saving ${number(bugs)} bugs`]: () => cli('--save-to', 'saved'),
            'Checking the saved file': () => cli('saved', '--fail-on-violation', 'false'),
          },
          1,
        )
      })
    const [small, large] = [await saveAndRead(20_000), await saveAndRead(200_000)]
    const addSeconds = ([saving, reading]) => saving.seconds + reading.seconds
    return [
      ['Saving and reading 200,000 bugs: time against 20,000', 12, addSeconds(large) / addSeconds(small)],
      [
        'Saving and reading 200,000 bugs: memory in MB',
        1000,
        Math.max(...large.map(({ megabytes }) => megabytes)),
      ],
    ]
  },

  async trees() {
    await withWorkspace(500, 0, (ours) => compare(ours(10)))
    const [wide] = await withWorkspace(500, 100_000, (ours) => compare(ours(10)))
    const [bare, built] = await compareWorkspaces({
      '500 modules without build files': mavenModules(500, false),
      '500 modules with their POMs': mavenModules(500, true),
    })
    return [
      ['100,000 files: time in seconds', 2, wide.seconds],
      ['500 modules: seconds added by reading the build', 0.6, built.seconds - bare.seconds],
    ]
  },

  async capture() {
    return [['One analysis: time with capture against without', 1.05, await captureAgainstNone()]]
  },

  async hooks() {
    return [['20 Maven modules: time with the hooks against without', 1.05, await hooksAgainstNone()]]
  },

  async shapes() {
    const targets = []
    for (const [name, size, make] of SHAPES) {
      const [small, large] = await compareWorkspaces(
        Object.fromEntries([size / 10, size].map((count) => [`${number(count)} ${name}`, make(count)])),
      )
      targets.push([`Ten times the ${name}: time`, 12, large.seconds / small.seconds])
    }
    return targets
  },
}

try {
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}, median of ${ROUNDS}`)
  console.log('\n| Case | Time | Peak memory |\n| --- | ---: | ---: |')
  const asked = process.argv.slice(2)
  const targets = []
  for (const part of asked.length > 0 ? asked : Object.keys(PARTS)) targets.push(...(await PARTS[part]()))

  console.log('\n| Target | Limit | Measured | Met |\n| --- | ---: | ---: | --- |')
  for (const [target, limit, measured] of targets) {
    const figure = measured.toFixed(limit > 100 ? 0 : 2)
    console.log(`| ${target} | ${limit} | ${figure} | ${measured <= limit ? 'yes' : 'no'} |`)
    if (measured > limit) process.exitCode = 1
  }
} finally {
  rmSync(SCRATCH, { recursive: true })
}
