import { describe, expect, test } from 'vitest'
import { APP, Project, REPORT } from '../support/project.js'
import { bug, java, listing, report, tag } from '../support/xml.js'

const FILE = 'known.xml'
const inMethods = (names) => report([...names].map((method) => bug({ method })))

test('an entry mentions what SpotBugs hashes, in its order', async () => {
  const more = [
    tag('Int', { value: 7 }),
    tag('Int', { value: 2, role: 'INT_OCCURRENCES' }),
    tag('String', { value: 'a' }),
    tag('LocalVariable', { name: 'b', register: 3, pc: 4 }),
    tag('LocalVariable', { name: '?', register: -1, pc: 4 }),
    tag('Type', { descriptor: 'I' }),
  ].join('')
  const { stdout } = await Project.withBugs([bug({ field: 'size', priority: 1, more })]).cli('baseline', '-')
  expect(
    stdout
      .replace(/ occurrences=".*?"/, '')
      .split(/\n|(?<=>)(?=<)/)
      .slice(2),
  ).toEqual([
    '<BugInstance type="NP_NULL_ON_SOME_PATH" priority="1" rank="10">',
    '<Class classname="com.acme.App"/>',
    '<Method classname="com.acme.App" name="run" signature="()V"/>',
    '<Field classname="com.acme.App" name="size" signature="I" isStatic="false"/>',
    '<Int value="7"/>',
    '<Int value="0" role="INT_OCCURRENCES"/>',
    '<String value="a"/>',
    '<LocalVariable name="b" register="0" pc="0"/>',
    '<LocalVariable name="?" register="-1" pc="0"/>',
    '<Type descriptor="I"/>',
    '</BugInstance>',
    '<AnalysisSettings modules="." sourceSet="main"/>',
    '</BugCollection>',
    '',
  ])
})

describe('writing it again', () => {
  const ROOT = '<BugCollection findbugsFilterBaseline="2">'
  /** In a file's text, `[a]` is the entry of the method a, and braces are the root's tags. */
  async function rewritten(text, names) {
    const project = Project.withBugs([], { [REPORT]: inMethods('abcd') })
    const lines = (await project.cli('baseline', '-')).stdout.split('\n').slice(2)
    const short = [
      ...[...'abcd'].map((name, index) => [`[${name}]`, lines[index]]),
      ['{', ROOT],
      ['}', '</BugCollection>'],
    ]
    project.write({
      [FILE]: short.reduce((all, [shortForm, long]) => all.replace(shortForm, long), text),
      [REPORT]: inMethods(names),
    })
    const { stdout } = await project.cli('baseline', FILE)
    expect(stdout).toBe(`Wrote ${names.length} bugs to ${FILE}.\n`)
    const withoutToolchain = project
      .read(FILE)
      .replace(' spotbugsVersion="4.10.4" spotbugsPlugins=""', '')
      .replace(/<AnalysisSettings .*?\/>[\r\n]/, '')
    return short.reduce((all, [shortForm, long]) => all.replace(long, shortForm), withoutToolchain)
  }

  test.each([
    ['{\n[a]\n<!-- c -->\n[c]\n}', 'abcd', '{\n[a]\n[b]\n<!-- c -->\n[c]\n[d]\n}'],
    ['{\n[a] <!-- a -->  \n[c]\n}', 'abc', '{\n[a] <!-- a -->  \n[b]\n[c]\n}'],
    ['{\n[a]<!-- a -->\n[b]\n[c]\n}', 'abcd', '{\n[a]<!-- a -->\n[b]\n[c]\n[d]\n}'],
    ['{\r[b]\r}', 'ab', '{\r[a]\r[b]\r}'],
    ['{[a][c]}\n', 'abc', '{[a]\n[b]\n[c]}\n'],
    ['{[a][c]}', 'ac', '{[a][c]}'],
    ['{\n<Project/>\n[a]\n[b]\n[c]\n}', 'bc', '{\n<Project/>\n[b]\n[c]\n}'],
    ['<!-- Ours -->\n<BugCollection version="4">\n<Project/>\n[b]\n}', 'ab', '<!-- Ours -->\n{\n[a]\n[b]\n}'],
    ['<BugCollection/>\n', 'ab', '{\n[a]\n[b]\n}\n'],
    ['', 'ab', '<?xml version="1.0" encoding="UTF-8"?>\n{\n[a]\n[b]\n}\n'],
    [
      `<fb:BugCollection xmlns:fb="urn:a" version="4" xmlns:other='urn:b'>\n<!-- xmlns:no="c" -->\n</fb:BugCollection>`,
      'ab',
      `<fb:BugCollection xmlns:fb="urn:a" xmlns:other='urn:b' findbugsFilterBaseline="2">\n[a]\n[b]\n<!-- xmlns:no="c" -->\n</fb:BugCollection>`,
    ],
  ])('turns %j, with bugs in %s, into %j', async (text, names, expected) => {
    expect(await rewritten(text, names)).toBe(expected)
  })

  test("keeps a report's entry whose code was not analysed, with its module", async () => {
    const project = new Project({
      [FILE]: report([bug({ priority: 1 }), bug({ className: 'a.Gone' })]),
      [`web/${APP}`]: java(),
      [`core/${REPORT}`]: report([], { after: listing('a.Other') }),
    })
    const { stdout, stderr } = await project.cli('baseline', FILE)
    expect([stdout, stderr, project.read(FILE).match(/<BugInstance.*?>/g)]).toEqual([
      `Wrote 1 bug to ${FILE}.\n`,
      expect.stringMatching(/Keeping 1 entry that no report has: web\S+ exists.*\n.*exec --capture -- /),
      [expect.stringMatching(/ priority="1" rank="10" module="web" occurrences="\S+">/)],
    ])
  })
})
