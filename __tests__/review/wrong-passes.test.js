import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { afterCapture } from '../support/build-results.js'
import { declared, pom } from '../support/builds.js'
import { changeWith, reviewOf } from '../support/change.js'
import { APP, Project, REPORT, SOURCE, startGitHub } from '../support/project.js'
import { MANIFEST } from '../support/process.js'
import { PullRequest } from '../support/pull-request.js'
import { bug, filter, report, tag } from '../support/xml.js'

const app = (...body) =>
  `package com.acme;\nclass App {\n  void run() {\n${body.map((line) => `    ${line}\n`).join('')}  }\n}\n`
const exitAt = (line, ...repeats) =>
  bug({
    type: 'DM_EXIT',
    line,
    instanceHash: 'e',
    more: repeats
      .map((start) =>
        tag('SourceLine', {
          classname: 'com.acme.App',
          start,
          end: start,
          role: 'SOURCE_LINE_ANOTHER_INSTANCE',
        }),
      )
      .join(''),
  })
const CHECK = ['--baseline', 'known.xml', '--base', 'main']

async function baselined(source, bugs, files = {}) {
  const project = new Project({ [APP]: source, [REPORT]: report(bugs), ...files })
  await project.cli('baseline', 'known.xml')
  project.commit({ '.gitignore': 'target' })
  return project
}

describe("the build's baseline", () => {
  const captured = (project, xml, file = 'known.xml') =>
    afterCapture(project.write({ [REPORT]: null }), {
      bugs: [[xml, 'baseline']],
      filters: { [file]: 'baseline' },
    })

  test.each(['known.xml', 'other.xml'])('%s does not hide a second occurrence', async (file) => {
    const project = await baselined(app('exit(1);'), [exitAt(4)])
    expect((await captured(project, exitAt(4), file).json(...CHECK)).conclusion).toBe('success')
    project.write({ [APP]: app('exit(1);', 'exit(2);'), [REPORT]: '' })
    expect((await captured(project, exitAt(4, 5), file).json(...CHECK)).conclusion).toBe('failure')
  })

  test.each([
    ['workspace', 'success'],
    ['base', 'failure'],
  ])("with the change's own entry, under baseline-from: %s, gives %s", async (from, conclusion) => {
    const project = await baselined(app('go();'), [])
    await project
      .write({ [APP]: app('exit(1);'), [REPORT]: report([exitAt(4)]) })
      .cli('baseline', 'known.xml')
    expect((await captured(project, exitAt(4)).json(...CHECK, '--baseline-from', from)).conclusion).toBe(
      conclusion,
    )
  })

  test('still hides the old bugs that only it knows', async () => {
    const project = await baselined(app('exit(1);'), [])
    expect((await captured(project, exitAt(4), 'other.xml').json(...CHECK)).counts.baselined).toBe(1)
  })
})

describe('a baseline entry', () => {
  test.each([
    ['replaces its fix', ['log(System.out);'], ['System.exit(1);'], 4, 'failure'],
    ['is added beside its fix, in other words', ['log();'], ['log();', 'System.exit(2);'], 5, 'failure'],
    ['was never fixed, and is edited', ['System.exit(1);'], ['System.exit(2);'], 4, 'success'],
    [
      'was never fixed, and moves down',
      ['System.exit(1);', 'log();'],
      ['log();', 'System.exit(1);'],
      5,
      'success',
    ],
  ])('whose bug %s', async (_, onMain, inChange, line, conclusion) => {
    const project = await baselined(app('System.exit(1);'), [exitAt(4)])
    project.commit({ [APP]: app(...onMain) })
    const result = await project
      .write({ [APP]: app(...inChange), [REPORT]: report([exitAt(line)]) })
      .json(...CHECK)
    expect([result.conclusion, result.stdout.includes('brings it back')]).toEqual([
      conclusion,
      conclusion === 'failure',
    ])
  })

  const CALLER = 'src/main/java/com/acme/Caller.java'
  const injection = (priority) =>
    bug({
      type: 'COMMAND_INJECTION',
      priority,
      line: 4,
      instanceHash: 'i',
      more: tag('SourceLine', { classname: 'com.acme.Caller', sourcefile: 'Caller.java', start: 3, end: 3 }),
    })
  test.each([
    [1, 'failure'],
    [2, 'success'],
  ])(
    'whose bug gains a caller and has the priority %i gives %s, until it is accepted again',
    async (priority, conclusion) => {
      const project = await baselined(app('exec(text);'), [
        bug({ type: 'COMMAND_INJECTION', line: 4, instanceHash: 'i' }),
      ])
      project.write({
        [CALLER]: 'package com.acme;\nclass Caller {\n  void call() { run(input); }\n}\n',
        [REPORT]: report([injection(priority)]),
      })
      expect((await project.json(...CHECK)).conclusion).toBe(conclusion)
      await project.cli('baseline', 'known.xml')
      expect((await project.json(...CHECK)).conclusion).toBe('success')
    },
  )
})

describe('under require-justification', () => {
  const at = (name) => `src/main/${name.endsWith('.kt') ? 'kotlin' : 'java'}/${name}`
  const type = (name, members, packageName = 'a') =>
    `package ${packageName};\nclass ${name} {\n${members}\n  int first;\n  int second;\n  int third;\n}\n`
  const onRun = (annotation, more = '') => type('A', `${more}\n  ${annotation} void run() { go(); }`)
  const info = (packageName) =>
    `@SuppressFBWarnings("EI")\npackage ${packageName};\n\nimport edu.umd.cs.findbugs.annotations.SuppressFBWarnings;\n`
  const constant = (value) =>
    type('Names', `  static final String BASE = "${value}";\n  static final String QUIET = BASE + "";`)
  const getter = (annotation) => `  ${annotation} int getSize() { return size; }`
  const BARE = '@SuppressFBWarnings("EI")'
  const kotlin = (annotation) => `package a\nclass K {\n  ${annotation} fun run() { go() }\n}\n`
  const include = (...rules) => ({ 'only.xml': filter(...rules) })
  const [NP, DM] = ['NP', 'Dm'].map((code) => `<Match><Bug code="${code}"/></Match>`)

  test.each([
    [
      'a bare annotation on a getter named like a deleted one',
      { [at('a/A.java')]: type('A', getter('@SuppressFBWarnings(value = "EI", justification = "Shared")')) },
      { [at('a/A.java')]: type('A', ''), [at('a/B.java')]: type('B', getter(BARE)) },
      1,
    ],
    [
      'a getter that moves with its annotation',
      { [at('a/A.java')]: type('A', getter(BARE)) },
      { [at('a/A.java')]: type('A', ''), [at('a/B.java')]: type('B', getter(BARE)) },
      0,
    ],
    [
      'a package-info.java that moves to other classes',
      { [at('a/b/package-info.java')]: info('a.b'), [at('a/A.java')]: type('A', '') },
      { [at('a/b/package-info.java')]: null, [at('a/package-info.java')]: info('a') },
      1,
    ],
    [
      'a package that is renamed',
      { [at('a/package-info.java')]: info('a'), [at('a/A.java')]: type('A', '') },
      {
        [at('a/package-info.java')]: null,
        [at('a/A.java')]: null,
        [at('b/package-info.java')]: info('b'),
        [at('b/A.java')]: type('A', '', 'b'),
      },
      0,
    ],
    [
      'a class that moves into a suppressed package',
      { [at('b/package-info.java')]: info('b'), [at('a/A.java')]: type('A', '') },
      { [at('a/A.java')]: null, [at('b/c/A.java')]: type('A', '', 'b.c') },
      1,
    ],
    [
      'a class that moves elsewhere',
      { [at('b/package-info.java')]: info('b'), [at('a/A.java')]: type('A', '') },
      { [at('a/A.java')]: null, [at('c/A.java')]: type('A', '', 'c') },
      0,
    ],
    [
      "an edit to an annotation's constant",
      { [at('a/A.java')]: onRun('@SuppressFBWarnings(Names.QUIET)'), [at('a/Names.java')]: constant('EI') },
      { [at('a/Names.java')]: constant('SQL') },
      1,
    ],
    [
      'an edit to another constant',
      { [at('a/A.java')]: onRun('@SuppressFBWarnings(Names.OTHER)'), [at('a/Names.java')]: constant('EI') },
      { [at('a/Names.java')]: constant('SQL') },
      0,
    ],
    [
      '"ST" that becomes "STYLE"',
      { [at('a/A.java')]: onRun('@SuppressFBWarnings("ST")') },
      { [at('a/A.java')]: onRun('@SuppressFBWarnings("STYLE")') },
      1,
    ],
    [
      '"ST" that becomes "ST_WRITE"',
      { [at('a/A.java')]: onRun('@SuppressFBWarnings("ST")') },
      { [at('a/A.java')]: onRun('@SuppressFBWarnings("ST_WRITE")') },
      0,
    ],
    [
      'an annotation for every bug that gets a pattern',
      { [at('a/A.java')]: onRun('@SuppressFBWarnings') },
      { [at('a/A.java')]: onRun(BARE) },
      0,
    ],
    [
      'an annotation that loses its pattern',
      { [at('a/A.java')]: onRun(BARE) },
      { [at('a/A.java')]: onRun('@SuppressFBWarnings') },
      1,
    ],
    [
      'a comment in a package-info.java',
      { [at('a/package-info.java')]: info('a'), [at('a/A.java')]: type('A', '') },
      { [at('a/package-info.java')]: `// The shop.\n${info('a')}` },
      0,
    ],
    ["Lombok's setting", {}, { 'lombok.config': 'lombok.extern.findbugs.addSuppressFBWarnings = true\n' }, 1],
    [
      "Lombok's setting with a reason",
      {},
      {
        'lombok.config':
          '# Generated getters share lists\nlombok.extern.findbugs.addSuppressFBWarnings = true\n',
      },
      0,
    ],
    [
      'a Kotlin typealias',
      { [at('a/Quiet.kt')]: 'package a\ntypealias Quiet = SuppressFBWarnings\n', [at('a/K.kt')]: kotlin('') },
      { [at('a/K.kt')]: kotlin('@Quiet("EI")') },
      1,
    ],
    [
      'another typealias',
      { [at('a/Quiet.kt')]: 'package a\ntypealias Quiet = JvmStatic\n', [at('a/K.kt')]: kotlin('') },
      { [at('a/K.kt')]: kotlin('@Quiet("EI")') },
      0,
    ],
    ...[
      ['TODO', 1],
      ['fixme!', 1],
      ['...', 1],
      ['TODO: remove once the list is copied', 0],
    ].flatMap(([reason, code]) => [
      [
        `the justification "${reason}"`,
        {},
        { [at('a/A.java')]: onRun(`@SuppressFBWarnings(value = "EI", justification = "${reason}")`) },
        code,
      ],
      [`the comment "${reason}"`, {}, { 'spotbugs-exclude.xml': filter(`<!-- ${reason} -->`, NP) }, code],
    ]),
    ['an include filter that loses a rule', include(NP, DM), include(NP), 1],
    ['one that loses it for a reason', include(NP, DM), include('<!-- Dm is too noisy -->', NP), 0],
    ['one that gains a rule', include(NP), include(NP, DM), 0],
  ])('%s', async (_, before, after, code) => {
    const project = new Project({ [REPORT]: report([]) })
    project.commit({ '.gitignore': 'target', ...before })
    project.write(after).git('add', '-A')
    const flags = 'only.xml' in before ? ['--include-filter', 'only.xml'] : []
    expect((await project.cli('--base', 'main', '--require-justification', ...flags)).code).toBe(code)
  })

  test.each([
    [
      'a class that moves into a suppressed package',
      { [at('a/A.java')]: null, [at('b/A.java')]: type('A', '', 'b') },
      1,
    ],
    ['a comment', { [at('b/B.java')]: `${type('B', '', 'b')}// The end.` }, 0],
  ])('with capture, %s hides only the bugs that it brings along', async (_, after, count) => {
    const project = new Project()
    project.commit({
      [at('b/package-info.java')]: info('b'),
      [at('a/A.java')]: type('A', ''),
      [at('b/B.java')]: type('B', '  long other;', 'b'),
    })
    project.write(after).git('add', '-A')
    const classNames = at('b/A.java') in after ? ['b.A', 'b.B'] : ['b.B']
    const bugs = classNames.map((className) => [
      bug({ className, type: 'EI_EXPOSE_REP', line: 4 }),
      'annotation',
    ])
    const { counts } = await afterCapture(project, { bugs }).json('--base', 'main')
    expect(counts['newly-suppressed']).toBe(count)
  })

  test.each([
    ['src/main/java/com/lombok.config', 1],
    ['src/main/java/org/lombok.config', 0],
  ])("with capture, Lombok's setting in %s hides %i of the bugs", async (path, count) => {
    const project = new Project()
    project.commit({ [APP]: app('query();') })
    project.write({ [path]: 'lombok.extern.findbugs.addSuppressFBWarnings = true\n' }).git('add', '-A')
    const bugs = [[bug({ type: 'EI_EXPOSE_REP', method: 'getItems', line: 2 }), 'annotation']]
    const { counts } = await afterCapture(project, { bugs }).json('--base', 'main')
    expect(counts['newly-suppressed']).toBe(count)
  })

  test.each([
    ['no reason', BARE, true],
    ['a reason', '@SuppressFBWarnings(value = "EI", justification = "Shared")', false],
  ])('a file without a patch, whose annotation has %s', async (_, annotation, isIncomplete) => {
    const project = new Project({ [REPORT]: report([]), [at('a/A.java')]: onRun(annotation) })
    const change = changeWith(
      { [at('a/A.java')]: { edits: { why: 'the patch is too large' } } },
      { before: {} },
    )
    const { incomplete } = await reviewOf(project, { 'require-justification': true }, change)
    expect(incomplete.join().includes('could not all be reviewed')).toBe(isIncomplete)
  })

  test('a passing title says what the change hid, and an escape shows as its letter', async () => {
    const project = new Project()
    project.commit({ [APP]: app('query();') })
    project.write({
      [APP]: app('query();').replace(
        'void',
        '@SuppressFBWarnings(value = "NP", justification = "Gepr\\u00fcft") void',
      ),
    })
    const { stdout } = await afterCapture(project, { bugs: [[bug({ line: 4 }), 'annotation']] }).cli(
      '--base',
      'main',
    )
    expect(stdout).toMatch(/"Geprüft"[^]*Passed: no bugs found, 1 bug newly suppressed/)
  })
})

describe('filter-from: base, when the build has filtered its reports', () => {
  const rule = (code) => `<Match><Bug code="${code}"/></Match>`
  const FILES = {
    'pom.xml': pom('top', declared({ excludeFilterFile: 'rules.xml' })),
    'rules.xml': filter(rule('EI')),
    [APP]: app(),
  }
  test.each([
    ['adds a rule', { 'rules.xml': filter(rule('EI'), rule('Dm')) }, 'neutral'],
    [
      'names another filter',
      { 'pom.xml': pom('top', declared({ excludeFilterFile: 'more.xml' })), 'more.xml': filter(rule('Dm')) },
      'neutral',
    ],
    ['leaves the filter alone', {}, 'success'],
  ])('and a fork %s', async (_, head, conclusion) => {
    const pull = new PullRequest({ start: FILES, head: { ...head, [APP]: app('exit(1);') } })
    const reports = new Project({ [REPORT]: report([]) })
    const event = {
      name: 'workflow_run',
      sha: pull.baseSha,
      payload: {
        workflow_run: { event: 'pull_request', head_sha: pull.headSha, pull_requests: [pull.payload()] },
      },
    }
    const { outputs, summary } = await pull.run(
      [],
      { path: reports.root, 'filter-from': 'base' },
      { branch: 'main', event },
    )
    expect([outputs.conclusion, summary.includes("the base branch's filters apply")]).toEqual([
      conclusion,
      conclusion === 'success',
    ])
  })
})

test('whatever the inputs, a push does not pass where its pull request fails', async () => {
  const pull = new PullRequest({
    start: { [APP]: app('go();'), 'known.xml': report([]), 'spotbugs-exclude.xml': filter() },
    head: { [APP]: app('exit(1);'), 'spotbugs-exclude.xml': filter('<Match><Bug code="Dm"/></Match>') },
  })
  pull.origin.git('switch', 'feature')
  const before = pull.headSha
  pull.headSha = pull.origin.commit({ 'README.md': 'A later push' })
  const checkout = pull.checkout([exitAt(4)], 'feature')

  // Each input with a choice of words is tried with those that its description names.
  const choices = Object.entries(MANIFEST.inputs).flatMap(([name, { description, default: usual }]) => {
    if (/^(?:true|false)$/.test(usual)) return [[name, fc.constantFrom('true', 'false')]]
    const words = [...description.matchAll(/`([a-z-]+)`/g)].map(([, word]) => word)
    return words.includes(usual)
      ? [[name, fc.constantFrom(...words.filter((word) => word !== 'neutral' && !(word in MANIFEST.inputs)))]]
      : []
  })
  const conclude = async (inputs, event) => {
    const baseline = inputs['baseline-from'] === 'base' ? 'known.xml' : ''
    return (await checkout.action({ ...inputs, baseline }, { hub: await pull.github(), event, main: SOURCE }))
      .outputs.conclusion
  }
  const conclusions = new Set()
  await fc.assert(
    fc.asyncProperty(fc.record(Object.fromEntries(choices), { requiredKeys: [] }), async (inputs) => {
      const ofPullRequest = await conclude(inputs, {
        name: 'pull_request',
        sha: pull.headSha,
        payload: { pull_request: pull.payload() },
      })
      conclusions.add(ofPullRequest)
      expect(
        await conclude(inputs, { sha: pull.headSha, payload: { before, ref: 'refs/heads/feature' } }),
      ).toBe(ofPullRequest)
    }),
    { seed: 7, numRuns: 20, examples: [[{ 'require-justification': 'true' }], [{}]] },
  )
  expect([...conclusions]).toEqual(expect.arrayContaining(['failure', 'success']))
})

test.each([
  ['an unknown diff', () => '0'.repeat(40), 'neutral'],
  ['a diff that brings the bug', (first) => first, 'failure'],
])('a first run with %s', async (_, getBefore, conclusion) => {
  const project = new Project()
  const first = project.commit({ [APP]: app('go();') })
  const sha = project.commit({ [APP]: app('exit(1);') })
  const payload = { before: getBefore(first), ref: 'refs/heads/main', repository: { default_branch: 'main' } }
  const hub = await startGitHub({ origin: project })
  const { outputs } = await project
    .write({ [REPORT]: report([exitAt(4)]) })
    .action({ 'baseline-from': 'base-run' }, { hub, event: { sha, payload }, main: SOURCE })
  expect(outputs.conclusion).toBe(conclusion)
})

test.each([
  ['removed its rule', filter('<Match><Bug code="Dm"/></Match>'), true],
  ['never had a rule', filter(), false],
])('a bug is explained if the change %s', async (_, rules, isExplained) => {
  const project = new Project({ [REPORT]: report([exitAt(4)]) })
  project.commit({ [APP]: app('exit(1);'), 'spotbugs-exclude.xml': rules })
  const { stdout } = await project.write({ 'spotbugs-exclude.xml': null }).cli('--base', 'main')
  expect(stdout.includes('removes or narrows the rule that hid this bug, at spotbugs-exclude.xml:2')).toBe(
    isExplained,
  )
})

test.each([
  ['@SuppressFBWarnings("DM_DEFAULT_ENCODING")', true],
  ['', false],
])(
  'a bug in the initialiser of a field with %j says why the annotation does not hide it',
  async (annotation, isExplained) => {
    const source = `package com.acme;\nclass App {\n  ${annotation} byte[] bytes = "a".getBytes();\n}\n`
    const { stdout } = await Project.withBugs(
      [bug({ type: 'DM_DEFAULT_ENCODING', method: '<init>', line: 3 })],
      { [APP]: source },
    ).cli()
    expect(stdout.includes("does not hide a bug in the field's initialiser")).toBe(isExplained)
  },
)

test.each([
  ['', true],
  ['<Errors errors="1"/>', false],
])('SARIF says whether the analysis was complete (%s)', async (after, executionSuccessful) => {
  const { stdout } = await new Project({ [REPORT]: report([], { after }) }).cli('--output-sarif', '-')
  expect(JSON.parse(stdout).runs[0].invocations).toMatchObject([{ executionSuccessful }])
})

describe('what went wrong in the build', () => {
  test.each([
    ['sh ended with SIGINT', 'neutral'],
    ['sh ended with the status 1', 'neutral'],
    [undefined, 'success'],
  ])('after %s, a later check is %s', async (failure, conclusion) => {
    const project = afterCapture(new Project({ [APP]: app() }), { classes: ['com.acme.App'] })
    if (failure) Project.at(project.env.FINDBUGS_FILTER_JOB).write({ failed: failure })
    expect((await project.json()).conclusion).toBe(conclusion)
  })

  test.each([
    [{ failure: 'java.lang.OutOfMemoryError: Java heap space' }, /ran out of memory/, /Docker/],
    [undefined, /Docker/, /memory/],
  ])('with the capture %j', async (run, advice, wrongAdvice) => {
    const project = afterCapture(new Project({ [APP]: app() }), ...(run ? [run] : []))
    const { incomplete } = await project.write({ [REPORT]: report([]) }).json()
    expect(incomplete.join()).toMatch(advice)
    expect(incomplete.join()).not.toMatch(wrongAdvice)
  })
})
