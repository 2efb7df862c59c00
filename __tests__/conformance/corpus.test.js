import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { findPrimary, getPrimaryClassName } from '../../src/report/bug.ts'
import { Project } from '../support/project.js'
import { bugsOf } from '../support/sources.js'
import { filter } from '../support/xml.js'
import { asModule, cases, isThere, list, read } from './corpus.js'
import { askSpotBugs, CORPUS } from './spotbugs.js'

describe.skipIf(!isThere)('the corpus', () => {
  test.each(cases)('$kind $report', async ({ report, filter: rulesFile, total, matched, perRule, lines }) => {
    const { counts, bugs, rules } = await new Project().bundleJson(
      join(CORPUS, report),
      '--exclude-filter',
      rulesFile ? join(CORPUS, rulesFile) : 'none',
    )
    expect(counts.total).toBe(total)
    expect(bugs.filter(({ status }) => status === 'suppressed').map(({ index }) => index)).toEqual(
      matched ?? [],
    )
    expect(rules.map(({ matches }) => matches)).toEqual(perRule ?? [])
    if (lines) expect(bugs.map(({ line }) => line ?? -1)).toEqual(lines)
  })

  test.each(list('reports').filter((name) => !cases.some(({ report }) => report === name)))(
    'reads or refuses %s',
    async (name) => {
      const { code, stderr } = await new Project().cli(join(CORPUS, name))
      const bugCount = read(name).match(/<BugInstance /g)?.length ?? 0
      if (name.includes('sfBugs2037788')) {
        expect([code, stderr]).toEqual([2, expect.stringMatching(/findbugs\.xml:\d+: .*raw </)])
      } else expect(stderr).toContain(`(${bugCount} bug`)
    },
  )

  test('with no input set, each survivor in dom4j gets one annotation on an existing file', async () => {
    const project = asModule('analysed/dom4j.xml').write({
      'spotbugs-exclude.xml': filter('<Bug code="EI,EI2"/>'),
    })
    const { outputs, check } = await project.action()
    const hidden = read('analysed/dom4j.xml').match(/<BugInstance [^>]*abbrev="EI2?"/g).length
    expect(outputs).toMatchObject({
      total: '496',
      suppressed: `${hidden}`,
      surviving: `${496 - hidden}`,
      unlocated: '0',
    })
    expect(check.annotations).toHaveLength(496 - hidden)
    expect(check.annotations.filter(({ path }) => !existsSync(project.path(path)))).toEqual([])
  })

  test.each(list('analysed').filter((name) => !name.includes('xdocs')))(
    'each snippet for %s hides its bug and no other kind',
    async (name) => {
      const project = asModule(name)
      const { check } = await project.action({ 'max-annotations': 10_000, 'output-json': 'out.json' })
      const listed = JSON.parse(project.read('out.json')).bugs
      const bugs = bugsOf(read(name))
      const snippets = check.annotations.map(({ raw_details }) => raw_details)
      expect(snippets).toHaveLength(bugs.length)

      const xml = filter(...snippets)
      const perRule = askSpotBugs([
        ['report', join(CORPUS, name)],
        ['filter', xml],
      ])[1]
        .split(' ')
        .slice(1)
      const subject = (bug) =>
        [
          bug.type,
          getPrimaryClassName(bug),
          findPrimary(bug.methods)?.name,
          findPrimary(bug.methods)?.signature,
          findPrimary(bug.fields)?.name,
        ].join(' ')
      for (const [index, bits] of perRule.entries()) {
        const hidden = bugs.filter((_, position) => bits[position] === '1')
        expect(new Set(hidden.map(subject)).size, snippets[index]).toBe(1)
        const { title, path, start_line } = check.annotations[index]
        expect(listed.filter((_, position) => bits[position] === '1')).toContainEqual(
          expect.objectContaining({
            type: title.split(':')[0],
            annotation: { path, line: start_line },
          }),
        )
      }
      expect(bugs.filter((_, position) => !perRule.some((bits) => bits[position] === '1'))).toEqual([])

      const { counts, rules, notes } = await project.write({ 'spotbugs-exclude.xml': xml }).bundleJson()
      expect(counts.surviving).toBe(0)
      expect(rules.map(({ matches }) => matches)).toEqual(
        perRule.map((bits) => bits.replaceAll('0', '').length),
      )
      expect(notes).toEqual([])
    },
  )

  test.each(list('analysed').filter((name) => !/xdocs|plain/.test(name)))(
    'the baseline of %s covers it, is small, and has the hashes that SpotBugs works out',
    async (name) => {
      const project = asModule(name)
      await project.bundle('baseline', 'known.xml')
      const { counts } = await project.bundleJson('--baseline', 'known.xml')
      expect(counts).toMatchObject({ baselined: counts.total, fixed: 0 })
      const bytesPerBug = Math.round(Buffer.byteLength(project.read('known.xml')) / counts.total)
      console.log(`Baseline of ${name}:`, { bugs: counts.total, bytesPerBug })
      expect(bytesPerBug).toBeLessThan(2200 / 3)

      const [ofReport, ofBaseline] = askSpotBugs([
        ['report', join(CORPUS, name)],
        ['report', project.path('known.xml')],
      ]).map((answer) => answer.match(/[\da-f]{20,}/g).sort())
      expect(ofBaseline).toEqual(ofReport)
    },
  )

  test.each([
    ['commons-io.xml', 'commons-io.plain.xml'],
    ['dom4j.plain.xml', 'dom4j.xml'],
    ['commons-io.xml', 'commons-io.xdocs.xml'],
  ])('%s is wholly covered by the baseline %s', async (report, baseline) => {
    const { counts } = await new Project().bundleJson(
      join(CORPUS, 'analysed', report),
      '--baseline',
      join(CORPUS, 'analysed', baseline),
    )
    expect(counts).toMatchObject({ surviving: 0, fixed: 0, baselined: counts.total })
  })
})
