import { execFileSync } from 'node:child_process'
import { describe, expect, test } from 'vitest'
import { afterCapture } from '../support/build-results.js'
import { APP, Project, REPORT, SOURCE, startGitHub } from '../support/project.js'
import { edited, PullRequest } from '../support/pull-request.js'
import { bug, filter, java, report } from '../support/xml.js'

const BUGS = ['a', 'b', 'c', 'd'].map((method, index) =>
  bug({ method, line: 10 + index, rank: 16 - 4 * index, instanceHash: method }),
)
const KNOWN = ['--baseline', 'known.xml']

async function baselined() {
  const project = Project.withBugs(BUGS, { '.gitignore': 'target' })
  await project.cli('baseline', 'known.xml')
  return project
}
const keepBugs = (project, ...indexes) =>
  project.write({ [REPORT]: report(indexes.map((index) => BUGS[index])) })

test('the summary shows the known bugs, and how their number moved', async () => {
  const project = await baselined()
  const hub = await startGitHub({ origin: project })
  const push = (before) =>
    project.action(
      { baseline: 'known.xml' },
      { hub, main: SOURCE, event: { sha: project.commit({}), payload: { ref: 'refs/heads/main', before } } },
    )
  const first = await push()
  expect(first.check.output.title).toMatch(/^Passed: no new bugs, 4 known/)
  expect(first.summary).toMatch(
    /1 scariest, 1 scary, 1 troubling, 1 of concern[^]*NP_NULL_ON_SOME_PATH` \(4\)[^]*App.java#L13[^]*App.java#L10/,
  )
  expect(first.summary).not.toMatch(/on the base|no bugs? (is )?left/i)

  const { summary } = await push(keepBugs(project, 0, 1, 2).head())
  expect(summary).toContain('3 bugs in all, 1 fewer than on the base')
})

describe('if-fixed', () => {
  test.each([
    ['summary', 0, false],
    ['warn', 0, true],
    ['error', 1, true],
  ])('%s ends with %i, until the baseline is pruned', async (mode, code, saysHow) => {
    const project = keepBugs(await baselined(), 0, 1)
    const result = await project.cli(...KNOWN, '--if-fixed', mode)
    expect([result.code, result.stdout.includes('findbugs-filter baseline --prune known.xml')]).toEqual([
      code,
      saysHow,
    ])
    await project.cli('baseline', '--prune', 'known.xml')
    expect((await project.cli(...KNOWN, '--if-fixed', mode)).code).toBe(0)
  })

  test("goes by the change's own file, although the base's file decides on the bugs", async () => {
    const project = await baselined()
    project.commit({})
    const check = () =>
      project.cli(...KNOWN, '--if-fixed', 'error', '--base', 'main', '--baseline-from', 'base')
    keepBugs(project, 0)
    expect((await check()).code).toBe(1)
    await project.cli('baseline', '--prune', 'known.xml')
    expect((await check()).code).toBe(0)
  })
})

describe('a merge conflict', () => {
  test.each([
    ['merge', false],
    ['diff3', false],
    ['merge', true],
  ])('in the style %s is named, and resolved by --prune (a raw report: %s)', async (style, isRaw) => {
    const project = await baselined()
    if (isRaw) project.write({ 'known.xml': report(BUGS).replaceAll('><', '>\r\n<') })
    project.commit({})
    const pruneOnBranch = async (name, ...kept) => {
      project.git('switch', '-c', name, 'main')
      await keepBugs(project, ...kept).cli('baseline', '--prune', 'known.xml')
      project.commit({})
    }
    await pruneOnBranch('both', 0, 3)
    const expected = project.read('known.xml')
    await pruneOnBranch('theirs', 0, 1, 3)
    await pruneOnBranch('ours', 0, 2, 3)
    expect(() => project.git('-c', `merge.conflictStyle=${style}`, 'merge', 'theirs')).toThrow()

    keepBugs(project, 0, 3)
    const line =
      project
        .read('known.xml')
        .split('\n')
        .findIndex((text) => text.startsWith('<<<')) + 1
    expect((await project.cli(...KNOWN)).stderr).toMatch(
      new RegExp(`known.xml:${line}: .*merge conflict.*baseline --prune known.xml`),
    )
    const conflicted = project.read('known.xml')
    expect((await project.cli('baseline', '--prune', 'known.xml')).code).toBe(0)
    expect(project.read('known.xml')).toBe(expected)

    // With nothing fixed, no entry of either side is lost.
    await keepBugs(project.write({ 'known.xml': conflicted }), 0, 1, 2, 3).cli(
      'baseline',
      '--prune',
      'known.xml',
    )
    expect((await project.json(...KNOWN)).counts).toMatchObject({ baselined: 4, fixed: 0 })
  })

  test('in a filter is named', async () => {
    const project = Project.withBugs([], {
      'spotbugs-exclude.xml': filter('<<<<<<< HEAD', '=======', '>>>>>>> topic'),
    })
    expect((await project.cli()).stderr).toContain(
      'spotbugs-exclude.xml:2: The filter has an unresolved merge conflict',
    )
  })
})

describe('hidden-in-new-code', () => {
  const CLASS_RULE = '<Match><Class name="com.acme.App"/></Match>'
  const run = (rules, line, head) =>
    new PullRequest({
      start: { [APP]: java(), 'spotbugs-exclude.xml': filter(...rules) },
      head: { [APP]: edited({ 10: 'go();' }), ...head },
    }).run([bug({ line })], {})

  test('marks the new line, and keeps the verdict', async () => {
    const { outputs, check } = await run(['<!-- Checked by hand -->', CLASS_RULE], 10)
    expect([outputs['hidden-in-new-code'], check.conclusion]).toEqual(['1', 'success'])
    expect(check.annotations).toMatchObject([
      {
        path: APP,
        start_line: 10,
        annotation_level: 'notice',
        message: expect.stringContaining('Checked by hand'),
      },
    ])
  })

  test('still does if the change only reformats the rule', async () => {
    const { outputs } = await run([CLASS_RULE], 10, { 'spotbugs-exclude.xml': filter(`  ${CLASS_RULE}`) })
    expect(outputs['hidden-in-new-code']).toBe('1')
  })

  test.each([
    ['an old line', [CLASS_RULE], 11],
    ['a pattern', ['<Match><Bug code="NP"/></Match>'], 10],
    ['a package', ['<Match><Package name="com.acme"/></Match>'], 10],
    ['a regex', ['<Match><Class name="~.*App"/></Match>'], 10],
    ['a policy that hides the bug too', [CLASS_RULE, '<Match><Bug code="NP"/></Match>'], 10],
    ['a rule that the change adds', [], 10, { 'spotbugs-exclude.xml': filter(CLASS_RULE) }],
  ])('stays quiet for %s', async (_, rules, line, head) => {
    expect((await run(rules, line, head)).outputs).toMatchObject({
      suppressed: '1',
      'hidden-in-new-code': '0',
    })
  })

  test.each([
    ['@SuppressFBWarnings("NP")', 1],
    ['', 0],
  ])('with capture, an annotation that was "%s" on the base gives %i', async (old, count) => {
    const source = (annotation, body) =>
      `package com.acme;\nclass App {\n  ${annotation}\n  void run() {\n${body}  }\n}\n`
    const project = new Project()
    project.commit({ [APP]: source(old, '') })
    project.write({ [APP]: source('@SuppressFBWarnings("NP")', '    go();\n') })
    const { counts } = await afterCapture(project, { bugs: [[bug({ line: 5 }), 'annotation']] }).json(
      '--base',
      'main',
    )
    expect(counts['hidden-in-new-code']).toBe(count)
  })
})

describe("an organisation's filter", () => {
  const RULES = filter('<Match><Bug code="NP"/></Match>', '<Match><Class name="other.Gone"/></Match>')
  const INPUTS = { 'exclude-filter': 'org/rules.xml', 'filter-from': 'base', 'unused-rules': 'error' }
  async function run(head, prepare) {
    const pull = new PullRequest({ start: { [APP]: java() }, head })
    const workspace = pull.checkout([bug()])
    prepare?.(workspace.write({ 'org/rules.xml': RULES }).inside('org'))
    return (await workspace.action(INPUTS, { hub: await pull.github(), event: pull.event(), main: SOURCE }))
      .outputs
  }

  test('in a second checkout applies as given, and is not audited', async () => {
    expect(await run({}, (org) => org.commit({}))).toMatchObject({
      conclusion: 'success',
      suppressed: '1',
      'newly-suppressed': '0',
      'unused-rules': '0',
    })
  })

  test('that the change itself adds hides nothing', async () => {
    expect(await run({ 'org/rules.xml': RULES })).toMatchObject({
      conclusion: 'failure',
      suppressed: '0',
      'unused-rules': '1',
    })
  })

  test('in a submodule that the change moves hides nothing', async () => {
    // A diff lists a submodule as one file.
    const pull = new PullRequest({ start: { [APP]: java() }, head: { org: 'Subproject commit' } })
    const workspace = pull
      .checkout([bug()])
      .write({ org: null })
      .write({ 'org/rules.xml': RULES, 'org/.git': 'gitdir: ../.git/modules/org' })
    const { outputs } = await workspace.action(INPUTS, {
      hub: await pull.github(),
      event: pull.event(),
      main: SOURCE,
    })
    expect(outputs).toMatchObject({ conclusion: 'failure', suppressed: '0' })
  })
})

describe('from a laptop', () => {
  test("the summary's command gives the same counts", async () => {
    const pull = new PullRequest({
      start: { [APP]: java() },
      head: { [APP]: edited({ 10: 'go();', 11: 'stop();' }) },
    })
    const inputs = {
      scope: 'changed-lines',
      'exclude-filter': `<Match>\n<!-- it's \`\`\` $HOME -->\n<Method name="a"/></Match>`,
      'fail-rank': '12',
      title: 'Ours',
    }
    const { summary, outputs } = await pull.run(BUGS, inputs)
    const [, , command] = /(`{3,})sh\n([^]*?)\n\1\n/.exec(summary)
    const args = execFileSync('sh', ['-c', command.replace('findbugs-filter', "printf '%s\\0'")], {
      encoding: 'utf8',
    })
      .split('\0')
      .slice(0, -1)

    const clone = new Project()
    clone.git('clone', '--branch', 'feature', pull.origin.root, '.')
    const { counts, conclusion } = await clone.write({ [REPORT]: report(BUGS) }).json(...args)
    expect([conclusion, counts]).toMatchObject([
      outputs.conclusion,
      { suppressed: 1, 'out-of-scope': 2, blocking: 1 },
    ])
    expect(outputs).toMatchObject({ suppressed: '1', 'out-of-scope': '2', blocking: '1' })
  })

  test('suppress --pattern takes several patterns, and changes nothing if one is not there', async () => {
    const project = Project.withBugs([bug(), bug({ type: 'DM_EXIT' }), bug({ type: 'DM_GC' })])
    const suppress = (patterns) =>
      project.cli('suppress', 'App.java:10', '--reason', 'Meant', '--pattern', patterns)
    expect((await suppress('DM_EXIT,DM_TYPO')).stderr).toContain('no DM_TYPO at')
    expect((await project.json()).counts.suppressed).toBe(0)
    await suppress('DM_EXIT,DM_GC')
    expect((await project.json()).counts).toMatchObject({ suppressed: 2, surviving: 1 })
  })
})

test.each([
  ['a baseline file', { baseline: 'known.xml' }],
  ['a record', { 'baseline-from': 'base-run' }],
])('the table of fixed bugs names the file, for %s', async (_, inputs) => {
  const project = await baselined()
  const hub = await startGitHub({ origin: project })
  const push = (before) =>
    project.action(inputs, {
      hub,
      main: SOURCE,
      event: { sha: project.commit({}), payload: { ref: 'refs/heads/main', before } },
    })
  await push()
  const { summary } = await push(keepBugs(project, 0, 1, 2).head())
  expect(/1 baseline bug fixed[^]*?<\/details>/.exec(summary)[0]).toContain(APP)
})
