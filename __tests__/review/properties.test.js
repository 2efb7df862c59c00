import fc from 'fast-check'
import { expect, test } from 'vitest'
import { NO_PATCH } from '../../src/change/change.ts'
import { changeWith, reviewOf } from '../support/change.js'
import { Project, REPORT } from '../support/project.js'
import { bug, filter, java, report, tag } from '../support/xml.js'

const holds = (...parts) => fc.assert(fc.asyncProperty(...parts), { seed: 1, numRuns: 40 })
const CLASSES = ['Cart', 'Till', 'Lost']
const pathOf = (name) => `src/main/java/com/acme/${name}.java`
const sources = { [pathOf('Cart')]: java(12), [pathOf('Till')]: java(12) }

const types = fc.constantFrom('DM_EXIT', 'DM_GC', 'NP_ALWAYS_NULL')
const classNames = fc.constantFrom(...CLASSES.map((name) => `com.acme.${name}`), 'com.acme.Cart$1')
const methods = fc.constantFrom('run', 'stop', 'lambda$run$0', 'lambda$run$1')
const repeat = (className, start) =>
  tag('SourceLine', { classname: className, start, end: start, role: 'SOURCE_LINE_ANOTHER_INSTANCE' })
const bugs = fc.array(
  fc
    .record({
      type: types,
      className: classNames,
      method: methods,
      line: fc.option(fc.integer({ min: 2, max: 4 }), { freq: 6 }),
      priority: fc.integer({ min: 1, max: 3 }),
      rank: fc.constantFrom(4, 18),
      repeats: fc.subarray([6, 7, 8]),
      hasHash: fc.boolean(),
    })
    .map(({ repeats, hasHash, ...fields }) =>
      bug({
        ...fields,
        instanceHash: hasHash ? fields.type + fields.className + fields.method : null,
        more: repeats.map((line) => repeat(fields.className, line)).join(''),
      }),
    ),
  { maxLength: 10 },
)
const leaf = fc.oneof(
  types.map((pattern) => tag('Bug', { pattern })),
  classNames.map((name) => tag('Class', { name })),
  methods.map((name) => tag('Method', { name })),
  fc.constantFrom('<Confidence value="2"/>', '<Rank value="10"/>'),
)
const rule = fc
  .array(
    fc.oneof(
      leaf,
      leaf.map((clause) => `<Not>${clause}</Not>`),
    ),
    { minLength: 1, maxLength: 2 },
  )
  .map((parts) => `<Match>${parts.join('')}</Match>`)
const rules = fc.array(rule, { maxLength: 3 })
const survivorsOf = ({ survivors }) =>
  survivors.map(({ bug: survivingBug }) => `${survivingBug.report.name} ${survivingBug.index}`)

test('an exclude rule added at the end never adds a survivor', () =>
  holds(bugs, bugs, rules, rule, async (foundBugs, known, first, last) => {
    const project = new Project({ ...sources, [REPORT]: report(foundBugs), 'known.xml': report(known) })
    const survivors = async (all, inputs) =>
      survivorsOf(await reviewOf(project.write({ 'spotbugs-exclude.xml': filter(...all) }), inputs))
    expect(await survivors(first)).toEqual(expect.arrayContaining(await survivors([...first, last])))
    const baseline = { baseline: 'known.xml' }
    const occurrences = async (all) => (await survivors(all, baseline)).length
    if ((await occurrences(first)) === 0) expect(await occurrences([...first, last])).toBe(0)
  }))

test('less knowledge of the diff never removes a survivor', () => {
  const edits = fc
    .subarray([2, 3, 4, 7])
    .map((lines) => lines.map((line) => `@@ -${line} +${line} @@\n-a\n+b`).join('\n'))
  const diff = fc.dictionary(fc.constantFrom(...CLASSES.map(pathOf)), edits)
  return holds(
    bugs,
    diff,
    fc.constantFrom(...CLASSES.map(pathOf)),
    fc.constantFrom('changed-lines', 'changed-files'),
    async (foundBugs, files, path, scope) => {
      const project = new Project({ ...sources, [REPORT]: report(foundBugs) })
      const survivors = async (...change) =>
        survivorsOf(await reviewOf(project, { scope }, changeWith(...change)))
      const known = await survivors(files)
      const others = Object.fromEntries(Object.entries(files).filter(([other]) => other !== path))
      expect(await survivors({ ...files, [path]: { edits: NO_PATCH } })).toEqual(
        expect.arrayContaining(known),
      )
      expect(await survivors(others, { incomplete: 'the list was cut' })).toEqual(
        expect.arrayContaining(known),
      )
    },
  )
})

test('the order of the reports changes no verdict', () =>
  holds(bugs, bugs, bugs, bugs, rules, async (a, b, shared, known, filterRules) => {
    const files = {
      'a.xml': report([...a, ...shared]),
      'b.xml': report([...shared, ...b]),
      'c.xml': report(shared),
    }
    const project = new Project({
      ...sources,
      ...files,
      'known.xml': report(known),
      'spotbugs-exclude.xml': filter(...filterRules),
    })
    const verdicts = async (...names) => {
      const { findings, counts, gate } = await reviewOf(project, {
        path: names.join('\n'),
        baseline: 'known.xml',
        'fail-rank': 9,
      })
      return {
        counts,
        gate,
        statuses: findings
          .map(({ bug: found, status }) => `${found.report.name} ${found.index} ${status}`)
          .sort(),
      }
    }
    expect(await verdicts('c.xml', 'b.xml', 'a.xml')).toEqual(await verdicts('a.xml', 'b.xml', 'c.xml'))
  }))

test('a baseline covers the run that wrote it, and is the same when written again', () =>
  holds(bugs, bugs, async (a, b) => {
    const inModule = (name, moduleBugs) => [
      [`${name}/${REPORT}`, report(moduleBugs)],
      ...Object.entries(sources).map(([path, text]) => [`${name}/${path}`, text]),
    ]
    const project = new Project(Object.fromEntries([...inModule('a', a), ...inModule('b', [...a, ...b])]))
    await project.cli('--output-xml', 'export.xml')
    await project.cli('baseline', 'file.xml')
    for (const baseline of ['export.xml', 'file.xml']) {
      expect((await reviewOf(project, { baseline })).counts, baseline).toMatchObject({
        surviving: 0,
        fixed: 0,
      })
    }
    const written = project.read('file.xml')
    await project.cli('baseline', 'file.xml')
    expect(project.read('file.xml')).toBe(written)
  }))
