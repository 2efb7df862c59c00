import { expect, test } from 'vitest'
import { NameMatch } from '../../src/filter/name-match.ts'
import { seeded } from '../support/random.js'
import { generateRegex } from './generate-regex.js'
import { askSpotBugs } from './spotbugs.js'

function ourAnswer({ pattern, names }) {
  try {
    const name = new NameMatch(`~${pattern}`, 'filter.xml', 1)
    return names.map((text) => Number(name.matches(text))).join('')
  } catch (error) {
    if (/is not valid in Java/.test(error.message)) return 'rejected'
    if (/is not supported/.test(error.message)) return 'unsupported'
    throw error
  }
}

test('generated regexes match the names that they match in SpotBugs', () => {
  const random = seeded(process.env.SEED ?? 'regex')
  const cases = random.several(30_000, 30_000, () => generateRegex(random))
  const answers = askSpotBugs(cases.map(({ pattern, names }) => ['regex', pattern, ...names]))

  const tally = { matching: 0, missing: 0, rejected: 0, unsupported: 0, crashed: 0 }
  const disagreements = []
  for (const [index, theirs] of answers.entries()) {
    const ours = ourAnswer(cases[index])
    const kind =
      ours === 'unsupported' && theirs !== 'rejected'
        ? ours
        : theirs in tally
          ? theirs
          : theirs.includes('1')
            ? 'matching'
            : 'missing'
    tally[kind]++
    if (ours === theirs || ours === 'unsupported' || theirs === 'crashed') continue
    const { pattern, names } = cases[index]
    const at = [...theirs].findIndex((bit, position) => bit !== ours[position])
    disagreements.push(
      JSON.stringify([
        pattern,
        ours in tally || theirs in tally ? theirs.slice(0, 8) : [names[at], theirs[at]],
      ]),
    )
  }
  console.log('Regexes:', tally)
  expect(disagreements.sort((a, b) => a.length - b.length).slice(0, 30)).toEqual([])
  expect(tally.matching).toBeGreaterThan(10_000)
  expect(tally.rejected).toBeGreaterThan(1000)
  expect(tally.unsupported + tally.crashed).toBeLessThan(cases.length * 0.04)
})
