import { join } from 'node:path'
import { expect, test } from 'vitest'
import { toPackagePath, findPrimary, getPrimaryClassName } from '../../src/report/bug.ts'
import { getSourceFile } from '../../src/sources/source-file.ts'
import { Project, REPORT } from '../support/project.js'
import { seeded } from '../support/random.js'
import { bugsOf } from '../support/sources.js'
import { filter, report } from '../support/xml.js'
import { cases, isThere, read } from './corpus.js'
import { generateBug, generateFilter } from './generate-filter.js'
import { askSpotBugs, runJava } from './spotbugs.js'

const FILTER = 'rules.xml'
const ARGS = ['--exclude-filter', FILTER]

/** The filter as it was, after `prune`, and after `suppress` for a survivor. A command that refuses changes nothing. */
async function edit({ reportXml, filterXml }) {
  const bugs = bugsOf(reportXml)
  const sources = bugs.map(getSourceFile).filter(({ name }) => name)
  const project = new Project({
    ...Object.fromEntries(sources.map(({ className, name }) => [toPackagePath(className, name), ''])),
    [REPORT]: reportXml,
    [FILTER]: filterXml,
  })
  await project.cli('prune', '--write', ...ARGS)
  const pruned = project.read(FILTER)
  const { stdout } = await project.cli('--output-json', '-', ...ARGS)
  const marked = stdout ? JSON.parse(stdout).bugs.filter(({ annotation }) => annotation) : []
  const [target] = marked
  const place = target && `${target.annotation.path}:${target.annotation.line}`
  const { code } = target
    ? await project.cli('suppress', place, '--pattern', target.type, '--reason', 'Fine -- so', ...ARGS)
    : {}
  const isTwin = ({ type, annotation }) =>
    type === target.type && `${annotation.path}:${annotation.line}` === place
  const texts = [filterXml, pruned, project.read(FILTER)]
  return {
    path: project.path(REPORT),
    texts,
    bugs,
    meant: code === 0 ? marked.filter(isTwin).map(({ index }) => index) : [],
  }
}

const subjectOf = (bug) =>
  [bug.type, getPrimaryClassName(bug), findPrimary(bug.methods)?.name, findPrimary(bug.fields)?.name].join(
    ' ',
  )

/** Whether deleting characters from `whole` can give `part`. */
function isWithin(part, whole) {
  let at = 0
  return part.split('').every((char) => (at = whole.indexOf(char, at) + 1) > 0)
}

async function check(inputs) {
  const edits = []
  for (const input of inputs) edits.push(await edit(input))
  const answers = askSpotBugs(
    edits.flatMap(({ path, texts }) => [['report', path], ...texts.map((text) => ['filter', text])]),
  )
  const tally = { filters: edits.length, pruned: 0, suppressed: 0 }
  for (const [index, { texts, bugs, meant }] of edits.entries()) {
    const [before, pruned, suppressed] = answers
      .slice(index * 4 + 1, index * 4 + 4)
      .map((answer) => answer.split(' ')[0])
    expect(pruned, texts[0]).toBe(before)
    expect(isWithin(texts[1], texts[0]), texts[0]).toBe(true)
    tally.pruned += Number(texts[1] !== texts[0])
    if (meant.length === 0) expect(texts[2]).toBe(texts[1])
    if (meant.length === 0 || before === 'rejected') continue
    tally.suppressed++
    for (const position of meant) expect(suppressed[position], texts[2]).toBe('1')
    const subjects = (some) => new Set(some.map(subjectOf))
    expect(
      subjects(bugs.filter((_, position) => suppressed[position] !== pruned[position])),
      texts[2],
    ).toEqual(subjects(meant.map((position) => bugs[position])))
  }
  console.log('Edits:', tally)
  return tally
}

test('SpotBugs agrees with prune and suppress on generated filters', async () => {
  const random = seeded(process.env.SEED ?? 'edits')
  const inputs = random.several(300, 300, () => ({
    reportXml: report(random.several(8, 8, () => generateBug(random)(10))),
    // Ranks are SpotBugs' own to work out, and these bugs have a made-up one.
    filterXml: generateFilter(random, 2 + random.below(6), false).replace(
      /<Rank [^>]*\/>/g,
      '<Priority value="1"/>',
    ),
  }))
  const { pruned, suppressed } = await check(inputs)
  expect(Math.min(pruned, suppressed)).toBeGreaterThan(50)
})

test.skipIf(!isThere)('and on the corpus, with every other bug fixed', async () => {
  const inputs = cases
    .filter((corpusCase) => corpusCase.filter)
    .map((corpusCase) => {
      let count = 0
      const halved = read(corpusCase.report).replace(/<BugInstance [^]*?<\/BugInstance>/g, (xml) =>
        count++ % 2 ? xml : '',
      )
      return { reportXml: halved, filterXml: read(corpusCase.filter) }
    })
  const { pruned, suppressed } = await check(inputs)
  expect(Math.min(pruned, suppressed)).toBeGreaterThan(20)
})

test.each([
  ['a BOM', (xml) => `\ufeff${xml}`, false],
  ['a DOCTYPE', (xml) => xml.replace('?>', '?><!DOCTYPE FindBugsFilter>'), false],
  ['a line before the declaration', (xml) => `\n${xml}`, false],
  ['UTF-16', (xml) => Buffer.from(`\ufeff${xml.replace('UTF-8', 'UTF-16')}`, 'utf16le'), false],
  ['a comment after the declaration', (xml) => xml.replace('?>', '?><!-- Licence -->'), true],
])('lint and SpotBugs agree on whether a filter with %s loads', async (_, save, loads) => {
  const xml = save(`<?xml version="1.0" encoding="UTF-8"?>\n${filter('<Bug code="NP"/>')}`)
  const project = Project.sample().write({ [FILTER]: xml })
  const paths = [FILTER, join('core', REPORT), 'out.xml'].map((name) => project.path(name))
  const load = () => runJava('edu.umd.cs.findbugs.workflow.Filter', '-exclude', ...paths)
  if (loads) load()
  else expect(load).toThrow()
  expect((await project.cli('lint', FILTER)).stdout.includes('cannot load')).toBe(!loads)
})
