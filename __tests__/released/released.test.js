import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { decodeRecord } from '../../src/baseline/record.ts'
import { changeWith, reviewOf } from '../support/change.js'
import { Project } from '../support/project.js'

const stored = (name) => readFileSync(new URL(name, import.meta.url), 'utf8')
const { flags, fingerprints, runs } = JSON.parse(stored('runs.json'))

test('the runs use every flag that the release documents', () => {
  const used = [...runs.flatMap(({ args }) => args), '--output-json', '--version']
  expect(flags.filter((flag) => !used.includes(flag))).toEqual([])
})

test.each(runs)('$args ends as it did in the release', async ({ args, status, conclusion, counts }) => {
  const project = Project.sample()
  if (args.includes('--base')) project.commit({})
  project.write({ 'baseline.xml': stored('baseline.xml') })
  expect(await (counts ? project.bundleJson(...args) : project.bundle(...args))).toMatchObject({
    code: status,
    ...(counts && { conclusion, counts }),
  })
})

test("the release's JSON is still there key for key, and so are its SARIF fingerprints", async () => {
  const project = Project.sample()
  const released = JSON.parse(stored('result.json'))
  // A bug without a line of its own is now marked on its declaration.
  for (const { annotation } of released.bugs) delete annotation?.line
  expect(await project.bundleJson('--output-sarif', 'out.sarif')).toMatchObject(released)
  const [{ results }] = JSON.parse(project.read('out.sarif')).runs
  expect(new Set(results.map(({ partialFingerprints }) => partialFingerprints['findbugsFilter/v1']))).toEqual(
    new Set(fingerprints.map((fingerprint) => fingerprint['findbugsFilter/v1'])),
  )
})

test("the baseline command's file of format 1 covers its bugs, and changes format only with a new entry", async () => {
  const file = stored('format-1/baseline.xml')
  const project = Project.sample().write({ 'known.xml': file })
  expect((await project.json('--baseline', 'known.xml')).counts).toMatchObject({
    baselined: 12,
    surviving: 0,
  })
  await project.cli('baseline', 'known.xml')
  expect(project.read('known.xml')).toBe(file)
  await project.cli('baseline', 'known.xml', '--exclude-filter', 'none')
  const lines = project.read('known.xml').split('\n')
  expect(file.split('\n').filter((line) => !lines.includes(line))).toEqual([
    expect.stringMatching(/^<BugCollection .*="1">$/),
  ])
})

test('its file of format 2 covers its bugs, and stays as it is', async () => {
  const file = stored('format-2/baseline.xml')
  const project = Project.sample().write({ 'known.xml': file })
  const { counts } = await project.json('--baseline', 'known.xml')
  await project.cli('baseline', 'known.xml')
  expect([counts.baselined, counts.surviving, project.read('known.xml')]).toEqual([12, 0, file])
})

test.each([1, 2])('a run record of format %i covers its bugs and no others', async (format) => {
  const run = {
    text: stored(`format-${format}/record.txt`).trim(),
    sha: 'a'.repeat(40),
    diff: { files: new Map() },
    isAncestor: true,
  }
  const countsWith = async (inputs) =>
    (
      await reviewOf(
        Project.sample(),
        { 'baseline-from': 'base-run', ...inputs },
        changeWith({}, { fetchRecordedRun: async () => run }),
      )
    ).counts
  expect(await countsWith({})).toMatchObject({ baselined: 12, surviving: 0, incomplete: 0 })
  expect(await countsWith({ 'exclude-filter': 'none' })).toMatchObject({ baselined: 12, surviving: 7 })
})

test('the two formats of a record say the same of each bug', () => {
  const [old, now] = [1, 2].map((format) =>
    decodeRecord(stored(`format-${format}/record.txt`).trim(), true)
      .entries.map(({ type, knownOccurrences, getSignature, isModuleSure }) =>
        JSON.stringify([
          type,
          knownOccurrences.map(({ line }) => line),
          getSignature().isNumbered,
          isModuleSure,
        ]),
      )
      .sort(),
  )
  expect(old).toEqual(now)
  expect(old.length).toBeGreaterThanOrEqual(12)
})

test('a saved analysis of format 1 opens whole, with its settings and filters', async () => {
  const project = Project.sample().write({ 'shop.analysis.json': stored('saved-1/shop.analysis.json') })
  // The file is older than this copy of the sources, which only matters in a git checkout.
  const { counts, rules, incomplete } = await project.json('shop.analysis.json')
  expect([counts, incomplete]).toMatchObject([
    { suppressed: 7, surviving: 12, unlocated: 0, 'suppressed-in-source': 0 },
    [],
  ])
  expect(rules.map(({ matches }) => matches)).not.toContain(0)
  await project.cli('baseline', 'known.xml', '--path', 'shop.analysis.json')
  expect(project.read('known.xml')).toMatch(/<AnalysisSettings .*threshold=/)
})
