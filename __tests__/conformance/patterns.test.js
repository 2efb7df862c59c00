import { expect, test } from 'vitest'
import { askSpotBugs } from './spotbugs.js'

// After raising the version in pom.xml, `npm run test:verdict -- patterns -u` writes the table again.
test('the table of core patterns is that of SpotBugs', async () => {
  const table = {}
  for (const entry of askSpotBugs([['patterns', '']])[0]
    .split(' ')
    .sort()) {
    const [category, code, type] = entry.split(',')
    ;((table[category] ??= {})[code] ??= []).push(type)
  }
  await expect(`${JSON.stringify(table, null, 1)}\n`).toMatchFileSnapshot('../../src/report/patterns.json')
})
