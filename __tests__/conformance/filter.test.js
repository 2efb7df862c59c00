import { expect, test } from 'vitest'
import { InputError } from '../../src/util/errors.ts'
import { checkAgainstFilters } from '../../src/filter/filter-set.ts'
import { Project, REPORT } from '../support/project.js'
import { seeded } from '../support/random.js'
import { bugsOf, filterOf } from '../support/sources.js'
import { report } from '../support/xml.js'
import { generateBug, generateFilter } from './generate-filter.js'
import { askSpotBugs } from './spotbugs.js'

function generateReport(random) {
  const writers = random.several(150, 150, () => generateBug(random))
  const project = new Project({ [REPORT]: report(writers.map((write) => write())) })
  const facts = askSpotBugs([['report', project.path(REPORT)]])[0]
    .split(' ')
    .map((fact) => fact.split(',').map(Number))
  project.write({ [REPORT]: report(writers.map((write, index) => write(facts[index][0]))) })
  return { project, lines: facts.map(([, line]) => (line > 0 ? line : null)) }
}

/** In the oracle's form: the filter's verdict on each bug, then each rule's. */
function ourAnswer(xml, bugs) {
  try {
    const filter = filterOf(xml)

    const hits = bugs.map((bug) =>
      checkAgainstFilters({ bug }, [filter]).suppressions.map(({ rule }) => rule),
    )
    const bits = (test) => hits.map((rules) => Number(test(rules))).join('')
    return [
      bits((rules) => rules.length > 0),
      ...filter.rules.map((rule) => bits((rules) => rules.includes(rule))),
    ].join(' ')
  } catch (error) {
    if (error instanceof InputError) return 'rejected'
    throw error
  }
}

test('each generated rule matches the bugs that it matches in SpotBugs', () => {
  const random = seeded(process.env.SEED ?? 'rules')
  const { project } = generateReport(random)
  const filters = random.several(6000, 6000, (index) =>
    generateFilter(random, 1 + random.below(7), index % 4 === 0),
  )
  const [, ...answers] = askSpotBugs([
    ['report', project.path(REPORT)],
    ...filters.map((xml) => ['filter', xml]),
  ])

  const bugs = bugsOf(project.read(REPORT))
  const disagreements = filters.filter((xml, index) => ourAnswer(xml, bugs) !== answers[index])
  const rules = answers.flatMap((answer) => answer.split(' ').slice(1))
  const tally = {
    rules: rules.length,
    selective: rules.filter((bits) => bits.includes('0') && bits.includes('1')).length,
    rejectedFilters: answers.filter((answer) => answer === 'rejected').length,
  }
  console.log('Filters:', tally)
  expect(disagreements.sort((a, b) => a.length - b.length).slice(0, 5)).toEqual([])
  expect(tally.selective).toBeGreaterThan(10_000)
  expect(tally.rejectedFilters).toBeGreaterThan(100)
})

test('the bundle gives the same verdicts, counts and primary lines', async () => {
  const random = seeded(process.env.SEED ?? 'bundle')
  const { project, lines } = generateReport(random)
  const filters = random.several(40, 40, () => generateFilter(random, 4, false))
  const [, ...answers] = askSpotBugs([
    ['report', project.path(REPORT)],
    ...filters.map((xml) => ['filter', xml]),
  ])
  for (const [index, xml] of filters.entries()) {
    if (answers[index] === 'rejected') continue
    const [matched, ...perRule] = answers[index].split(' ')
    const include = index % 2 === 1
    const { bugs, rules } = await project
      .write({ 'rules.xml': xml })
      .bundleJson(include ? '--include-filter' : '--exclude-filter', 'rules.xml')
    expect(bugs.map(({ status }) => Number((status === 'suppressed') !== include)).join(''), xml).toBe(
      matched,
    )
    expect(rules.map(({ matches }) => matches)).toEqual(
      perRule.map((bits) => bits.replaceAll('0', '').length),
    )
    expect(bugs.map(({ line }) => line)).toEqual(lines)
  }
})
