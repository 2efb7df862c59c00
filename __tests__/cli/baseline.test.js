import { describe, expect, test } from 'vitest'
import { declared, pom } from '../support/builds.js'
import { afterBuilds } from '../support/build-results.js'
import { APP, Project, REPORT } from '../support/project.js'
import { bug, filter, java, listing, report } from '../support/xml.js'

const FILE = 'known.xml'
const ERRORS = '<Errors errors="1"/>'

test('the file has one sorted line for each unsuppressed bug, with its module and nothing of the machine', async () => {
  const project = Project.sample()
  expect(await project.bundle('baseline', FILE)).toMatchObject({
    code: 0,
    stdout: 'Wrote 12 bugs to known.xml.\n',
  })
  const text = project.read(FILE)
  const entries = text.split('\n').slice(2, -3)
  expect(entries.map((line) => /^<BugInstance .*module="(\w+)".*<\/BugInstance>$/.exec(line)[1])).toEqual([
    ...Array(8).fill('core'),
    ...Array(4).fill('web'),
  ])
  expect(text).not.toMatch(/\/builds|timestamp|Message|SourceLine/)
  expect(text.length / entries.length).toBeLessThan(2200 / 3)
  expect((await project.json('--baseline', FILE)).counts).toMatchObject({
    baselined: 12,
    surviving: 0,
    fixed: 0,
  })
  expect((await project.inside('web').json('--baseline', `../${FILE}`)).counts).toMatchObject({
    baselined: 4,
    surviving: 0,
    fixed: 0,
  })
})

test('it stays as it is while no bug is added or fixed', async () => {
  const source = (...lines) => `package com.acme;\n${lines.join('\n')}\n`
  const bugs = (a, b, priority) => [
    bug({ line: a, priority, methodLines: [a, 9] }),
    bug({ line: b, method: 'stop' }),
  ]
  const project = Project.withBugs(bugs(2, 3, 1), { [APP]: source('a();', 'b();') })
  const written = async (files) => (await project.write(files).cli('baseline', FILE), project.read(FILE))
  const first = await written({})
  expect(
    await written({
      [APP]: source('// Moved', 'b();', 'a(edited);'),
      [REPORT]: report(bugs(4, 3, 2).reverse()),
    }),
  ).toBe(first)
  expect(await written({ [REPORT]: report(bugs(4, 3, 2).slice(1)) })).toBe(
    first.replace(/.*name="run".*\n/, ''),
  )
})

test.each([
  ['a filter', 'rules.xml', 'is not a baseline'],
  ['the report', REPORT, 'would overwrite the input'],
  ['a baseline of a later format', 'later.xml', 'Update findbugs-filter'],
])('it does not overwrite %s', async (_, name, message) => {
  const project = Project.withBugs([bug()], {
    'rules.xml': filter(),
    'later.xml': '<BugCollection findbugsFilterBaseline="3"/>',
  })
  const before = project.read(name)
  expect(await project.cli('baseline', name)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(message),
  })
  expect(project.read(name)).toBe(before)
})

describe('--prune', () => {
  const [kept, fixed, added] = ['run', 'stop', 'start'].map((method) => bug({ method, instanceHash: method }))
  const pruned = async (command, files, ...args) => {
    const project = Project.withBugs([kept, fixed])
    await project.cli(command, FILE)
    const before = project.read(FILE)
    const { code, stderr } = await project.write(files).cli('baseline', '--prune', FILE, ...args)
    return { code, stderr, before, after: project.read(FILE) }
  }

  test.each(['baseline', '--output-xml'])(
    'drops the fixed entry of a file from %s, and adds none',
    async (command) => {
      const { code, before, after } = await pruned(command, { [REPORT]: report([kept, added]) })
      expect([code, after]).toEqual([0, before.replace(/.*instanceHash="stop".*\n/, '')])
      expect(after).not.toBe(before)
    },
  )

  test.each([
    [
      'on an incomplete analysis',
      { [REPORT]: report([kept], { after: ERRORS }) },
      [],
      2,
      /analysis is incomplete/,
    ],
    ['without reports', { [REPORT]: null }, ['--if-no-reports', 'ignore'], 2, /there are no reports/],
    [
      'when the build applies it',
      { [REPORT]: report([added]), 'pom.xml': pom('top', declared({ excludeBugsFile: FILE })) },
      [],
      2,
      /applies this baseline itself/,
    ],
    [
      'for a class that was not analysed',
      { [REPORT]: null, [`web/${REPORT}`]: report([]), 'web/src/main/java/A.java': java() },
      [],
      0,
      /./,
    ],
  ])('changes nothing %s', async (_, files, args, exit, message) => {
    const { code, stderr, before, after } = await pruned('baseline', files, ...args)
    expect([code, after, stderr]).toEqual([exit, before, expect.stringMatching(message)])
  })
})

test.each([
  [[], /needs one FILE/],
  [[FILE, 'other.xml'], /needs one FILE/],
  [['--prune', 'old/*.xml'], /needs one FILE/],
  [[FILE, '--if-incomplete', 'error'], /analysis is incomplete/],
  [[FILE, '--path', 'lost.xml', '--if-no-reports', 'ignore'], /there are no reports/],
  [['rules.xml'], /rules.xml: This file is not a baseline/],
  [[FILE], /Wrote 1 bug/, 0],
])('on an incomplete analysis, baseline %j says %s', async (args, message, exit = 2) => {
  const project = new Project({
    [REPORT]: report([bug()], { after: ERRORS }),
    'old/a.xml': report([]),
    'old/b.xml': report([]),
    'rules.xml': filter(),
  })
  if (args[0] === '--prune') project.write({ [REPORT]: report([]) })
  const { code, stdout, stderr } = await project.cli('baseline', ...args)
  expect([code, stdout + stderr]).toEqual([exit, expect.stringMatching(message)])
})

describe('--prune says', () => {
  const inClass = (name) => bug({ className: `com.acme.${name}` })
  /** The classes whose names start with W lie in a module that was not analysed. */
  async function said(known, now, applied) {
    const project = new Project({
      ...Object.fromEntries(
        known.filter((name) => name[0] === 'W').map((name) => [`web/${APP.replace('App', name)}`, java()]),
      ),
      [FILE]: report(known.map(inClass)),
      'other.xml': report([]),
      [`core/${REPORT}`]: report(now.map(inClass), { after: listing(...now, 'com.acme.App') }),
    })
    const files = [{ name: applied, kind: 'baseline', isLifted: false }]
    if (applied) afterBuilds(project, [{ module: 'core', files }])
    const { stdout, stderr } = await project.cli('baseline', '--prune', FILE)
    const notes = stderr.split('\n').filter((line) => /Keeping|exec --|applies/.test(line))
    return [stdout, ...notes.map((line) => /applies|Keeping \d|more, for \d+|exec/.exec(line)[0])].join('')
  }
  const unbuilt = (count) => Array.from({ length: count }, (_, index) => `W${index}`)
  const NONE = `${FILE} has no fixed entry.\n`
  const ONE = `Dropped 1 fixed entry from ${FILE}.\n`

  test.each([
    [['A'], ['A'], NONE],
    [['A'], ['B'], `${ONE}The baseline does not cover 1 bug, and --prune adds none.\n`],
    [unbuilt(10), [], `${NONE}${'Keeping 1'.repeat(10)}exec`],
    [unbuilt(12), [], `${NONE}${'Keeping 1'.repeat(10)}more, for 2exec`],
    [['W'], [], 'applies', FILE],
    [['W'], [], `${NONE}Keeping 1exec`, 'other.xml'],
    [['W', 'Gone'], [], `${ONE}Keeping 1exec`, FILE],
    [[], [], NONE, FILE],
  ])('of the entries %j and the bugs %j: %j', async (known, now, expected, applied) => {
    expect(await said(known, now, applied)).toBe(expected)
  })
})

test('--prune drops the fixed entry of an xdocs report', async () => {
  const entry = (type) =>
    `<BugInstance type="${type}" priority="Normal" category="STYLE" message="a" lineNumber="10"/>\n`
  const xdocs = (...types) =>
    `<BugCollection version="4.10.4" threshold="medium" effort="default">\n<file classname="com.acme.App">\n${types.map(entry).join('')}</file>\n</BugCollection>\n`
  const project = Project.withBugs([bug({ type: 'DM_GC' })], { [FILE]: xdocs('DM_EXIT', 'DM_GC') })
  await project.cli('baseline', '--prune', FILE)
  expect(project.read(FILE)).toBe(xdocs('DM_GC'))
})

test.each(['baseline', '--output-xml'])(
  'a bug that a file from %s has stays one entry, although the analysis is incomplete',
  async (command) => {
    const project = Project.withBugs([bug()])
    await project.cli(command, FILE)
    await project.write({ [REPORT]: report([bug()], { after: ERRORS }) }).cli('baseline', FILE)
    expect(project.read(FILE).match(/<BugInstance /g)).toHaveLength(1)
  },
)
