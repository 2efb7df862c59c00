import { chmodSync, readdirSync, readlinkSync, statSync, symlinkSync, watch } from 'node:fs'
import { describe, expect, test } from 'vitest'
import packageJson from '../../package.json'
import { CLI, MANIFEST, run } from '../support/process.js'
import { APP, Project, REPORT, SAMPLE } from '../support/project.js'
import { edited, PullRequest } from '../support/pull-request.js'
import { bug, filter, java, report } from '../support/xml.js'

test('prints compiler-style findings and exits 1 on a failed gate', async () => {
  const { code, stdout } = await new Project().bundle('--workspace', SAMPLE)
  expect(code).toBe(1)
  expect(stdout.match(/^\S+\.java:\d+: error: .* \[\w+, /gm)).toHaveLength(12)
  expect(stdout).toContain('\nFailed: 12 blocking bugs (19 found: 7 suppressed, 12 surviving)\n')
})

test.each([
  ['--max-bugs', '12'],
  ['--fail-on-violation=false'],
  ['--fail-on-violation', 'false'],
  ['--no-fail-on-violation'],
])('%s exits 0', async (...args) => {
  expect((await Project.sample().cli(...args)).code).toBe(0)
})

test('colours only when asked or on a terminal', async () => {
  const output = async (env) => (await run(process.execPath, [CLI], { cwd: SAMPLE, env })).stdout
  expect(await output({})).not.toContain('\u001b')
  expect(await output({ FORCE_COLOR: '1' })).toContain('\u001b[31merror:')
})

test('--help has a flag for each input that does not concern GitHub, and --version is that of the package', async () => {
  const { code, stdout } = await new Project().cli('--help')
  const missing = Object.keys(MANIFEST.inputs).filter((name) => !stdout.includes(`  --${name} `))
  expect([code, missing]).toEqual([0, ['title', 'token', 'annotate', 'max-annotations', 'comment', 'sha']])
  expect((await new Project().cli('--version')).stdout).toBe(`${packageJson.version}\n`)
})

test.each([
  [['--fail-rnak', '3'], 'Did you mean --fail-rank?'],
  [['--baseline'], '--baseline needs a value'],
  [['--scope', 'changed-lines'], 'needs --base REF'],
  [['--base', 'nope'], 'Cannot compare with --base nope'],
  [['--max-bugs', 'x'], 'max-bugs is "x"'],
  [['--workspace', 'nope'], 'not a folder'],
  [['gone.xml'], 'No report found at gone.xml'],
  [['lint'], 'at least one filter'],
  [['explain'], 'needs one PATH'],
])('%j exits 2', async (args, message) => {
  expect(await Project.withBugs([]).cli(...args)).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  })
})

describe('--base', () => {
  const statuses = ({ bugs }) => bugs.map(({ status }) => status === 'surviving')

  test('takes commits, uncommitted edits, moves and new files since the branch left it', async () => {
    const odd = `my "é" dir/${APP}`
    const { origin } = new PullRequest({
      start: { [`app/${APP}`]: java(), 'app/a.bin': '\0', 'outside.txt': '' },
      head: {
        [`app/${APP}`]: null,
        [`app/${odd}`]: edited({ 50: '// edited' }),
        'app/a.bin': '\0\0',
        'outside.txt': 'x',
      },
      later: { 'app/later.txt': '' },
    })
    origin.git('switch', 'feature')
    origin.git('config', 'diff.interHunkContext', '30')
    origin.write({
      [`app/${odd}`]: edited({ 50: '// edited', 60: '++ not a header' }),
      'app/src/main/java/com/acme/New.java': java(),
      [`app/${REPORT}`]: report([
        bug({ line: 50 }),
        bug({ line: 55 }),
        bug({ line: 60 }),
        bug({ className: 'com.acme.New' }),
      ]),
    })
    const scoped = (scope) => origin.json('--workspace', 'app', '--base', 'main', '--scope', scope)
    expect(statuses(await scoped('changed-lines'))).toEqual([true, false, true, true])
    expect(statuses(await scoped('changed-files'))).toEqual([true, true, true, true])
  })

  test('reviews a changed filter', async () => {
    const project = Project.withBugs([bug()], { 'spotbugs-exclude.xml': filter() })
    project.commit({})
    project.write({ 'spotbugs-exclude.xml': filter('<Bug code="NP"/>') })
    expect(await project.json('--base', 'HEAD')).toMatchObject({
      code: 0,
      counts: { 'newly-suppressed': 1 },
      stdout: expect.stringContaining('spotbugs-exclude.xml:2: warning: This new'),
    })
    expect((await project.cli('--base', 'HEAD', '--filter-from', 'base')).code).toBe(1)
  })
})

test.each([
  [['good.xml'], 0, 'No problems in 1 filter.'],
  [['good.xml', 'typo.xml'], 1, 'typo.xml:2: error: SpotBugs ignores the unknown element <Clas>'],
  [['typo.xml', '--filter-problems', 'warn'], 0, 'typo.xml:2: warning: '],
  [['--include-filter', 'good.xml'], 1, '[rank-direction]'],
  [['spotbugs-include.xml'], 1, '[rank-direction]'],
  [['gone.xml', 'typo.xml'], 2, '[unknown-element]'],
])('lint %j exits %i', async (args, code, text) => {
  const rank = filter('<Rank value="15"/>')
  const project = new Project({
    'good.xml': rank,
    'spotbugs-include.xml': rank,
    'typo.xml': filter('<Match><Clas name="x"/></Match>'),
  })
  expect(await project.cli('lint', ...args)).toMatchObject({ code, stdout: expect.stringContaining(text) })
})

test.each([
  [
    'core/src/main/java/com/example/shop/core/Order.java:17',
    /Order.java:17: EI_EXPOSE_REP \(suppressed\).*\n {2}Hidden by spotbugs-exclude.xml:9 \(An order shares[^\n]*\n$/,
  ],
  [
    'Order.java:22',
    /Closest rule: spotbugs-exclude.xml:9\n {4}line 11: <Field name="items"\/> fails: the bug's field is placedAt\n {2}To hide it, add this rule to the exclude filter:/,
  ],
  ['Checkout.java', /Checkout.java:11: [^]*Checkout.java:20: DM_DEFAULT_ENCODING \(suppressed\)/],
  ['Order.java:1', /^The reports have no bug at Order.java:1/],
])('explain %s', async (target, text) => {
  expect(await Project.sample().cli('explain', target)).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(text),
  })
})

test('explain names the class and method that a clause with a role looked at', async () => {
  const project = Project.withBugs([bug({ more: '<Class classname="x.Base" role="CLASS_SUPERCLASS"/>' })], {
    'spotbugs-exclude.xml': filter(
      '<Match><Class name="com.acme.App" role="CLASS_SUPERCLASS"/><Method name="stop" role="METHOD_DEFAULT"/></Match>',
    ),
  })
  const { stdout } = await project.cli('explain', APP)
  expect(stdout).toContain("fails: the bug's class is x.Base")
  expect(stdout).toContain("fails: the bug's METHOD_DEFAULT method is run")
})

describe('as a process', () => {
  const shell = (project, command) =>
    run('bash', ['-c', command.replaceAll('RUN', `"${process.execPath}" "${CLI}"`)], { cwd: project.root })

  test.each([
    [[], 1],
    [['--max-bugs', '5000'], 0],
  ])('a reader that stops early leaves the exit status of %j', async (args, code) => {
    const project = Project.withBugs(Array.from({ length: 3000 }, (_, line) => bug({ line })))
    expect(
      (await shell(project, `RUN ${args.join(' ')} 2>&1 | head -c 1; exit \${PIPESTATUS[0]}`)).code,
    ).toBe(code)
  })

  test('- is standard output, and pipes are inputs', async () => {
    const project = Project.withBugs([bug(), bug({ type: 'DM_GC' })], {
      'rules.xml': filter('<Bug code="NP"/>'),
    })
    const { code, stdout, stderr } = await shell(
      project,
      `cat ${REPORT} | RUN - --exclude-filter <(cat rules.xml) --output-xml -`,
    )
    expect([code, stdout.match(/^<\?xml|(?<=type=")\w+|<\/BugCollection>\n$/g)]).toEqual([
      1,
      ['<?xml', 'DM_GC', '</BugCollection>\n'],
    ])
    expect(stderr).toContain('Failed: 1 blocking bug')
  })

  test('an interrupt leaves the old file and no draft', async () => {
    const bugs = Array.from({ length: 20_000 }, (_, line) => bug({ line }))
    const project = Project.withBugs(bugs, { 'out/result.json': 'old' })
    const onStart = (child) => {
      const watcher = watch(project.path('out'), () => {
        watcher.close()
        child.kill('SIGINT')
      })
    }
    const args = [
      CLI,
      '--output-json',
      'out/result.json',
      '--output-xml',
      'out/a.xml',
      '--output-sarif',
      'out/a.sarif',
    ]
    const { code } = await run(process.execPath, args, { cwd: project.root, onStart })
    expect([code, readdirSync(project.path('out')), project.read('out/result.json')]).toEqual([
      null,
      ['result.json'],
      'old',
    ])
  })
})

test('a linked output is written through, and keeps its mode', async () => {
  const project = Project.withBugs([], { 'real.json': '' })
  chmodSync(project.path('real.json'), 0o600)
  symlinkSync('real.json', project.path('link.json'))
  symlinkSync('later.xml', project.path('dangling.xml'))
  await project.cli('--output-json', 'link.json', '--output-xml', 'dangling.xml')
  expect([readlinkSync(project.path('link.json')), statSync(project.path('real.json')).mode & 0o777]).toEqual(
    ['real.json', 0o600],
  )
  expect([project.read('real.json').charAt(0), project.read('later.xml').charAt(0)]).toEqual(['{', '<'])
})

test.each([
  [['--exclude-filter', 'a.xml, b.xml'], 'A comma does not separate files'],
  [['--path', `${REPORT},b.xml`], 'A comma does not separate files'],
  [['--baseline', filter()], 'baseline holds XML'],
  [['--baseline', 'known/a.xml', 'known/b.xml'], 'If the shell expanded a glob, quote the glob'],
  [['--exclude-filter', 'a.xml', 'b.xml'], 'If the shell expanded a glob, quote the glob'],
  [['--output-json', '-', '--output-xml', '-'], 'would overwrite the output of output-json'],
  [['--write'], '--write is an option of init and prune'],
  [['--baseline-from', 'base-run'], 'base-run needs --base'],
])('%j names its cause', async (args, message) => {
  const project = Project.withBugs([bug()], { 'a.xml': filter(), 'b.xml': filter() })
  for (const name of ['a', 'b']) await project.cli('--output-xml', `known/${name}.xml`)
  expect(await project.cli(...args)).toMatchObject({ code: 2, stderr: expect.stringContaining(message) })
  expect((await project.cli('--baseline', 'known/*.xml')).code).toBe(0)
})

test.each(['baseline', 'prune', 'init', 'suppress'])(
  'a folder of reports called %s is still read',
  async (name) => {
    const project = new Project({ [`${name}/a.xml`]: report([bug()]) })
    expect(await project.cli(name)).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('Failed: 1 blocking bug'),
    })
    expect((await new Project().cli(name)).code).toBe(2)
  },
)

test('a terminal gets the bugs by file, with their source lines', async () => {
  const { stdout } = await Object.assign(Project.sample(), { isTerminal: true }).cli()
  expect(stdout.match(/^\S+\.java$/gm)).toHaveLength(3)
  expect(stdout).toMatch(
    /^ {2}11 {2}error: .* in Checkout\.couponLength\(String\)\n {6}│ return coupon\.length\(\);\n {6}Line 8: the value becomes null$/m,
  )
})

describe('--base with git set up otherwise', () => {
  test.each([
    ['changed', { [APP]: edited({ 10: '// edited' }) }, 1],
    ['did not change', {}, 0],
  ])('a submodule that git is told to ignore %s', async (_, edit, code) => {
    const project = new Project({
      [REPORT]: report([bug()]),
      '.gitmodules': '[submodule "lib"]\npath = lib\nurl = ./lib\nignore = all\n',
    })
    const library = project.inside('lib').write({ [APP]: java() })
    library.commit({})
    project.commit({})
    project.git('config', 'diff.ignoreSubmodules', 'all')
    library.write(edit)
    expect((await project.cli('--base', 'HEAD', '--scope', 'changed-lines')).code).toBe(code)
  })

  test.each([
    ['a filter above the workspace', ['--workspace', 'app', '--exclude-filter', '../rules/spotbugs.xml']],
    ['a link to a filter', ['--exclude-filter', 'link.xml']],
    ['a filter in a linked folder', ['--exclude-filter', 'linked/spotbugs.xml']],
    [
      'a workspace behind a link',
      ['--workspace', 'OUTSIDE/app', '--exclude-filter', 'OUTSIDE/rules/spotbugs.xml'],
    ],
  ])('--filter-from base takes %s from the base', async (_, args) => {
    const [project, outside] = [new Project({ [`app/${REPORT}`]: report([bug()]) }), new Project()]
    symlinkSync('rules/spotbugs.xml', project.path('link.xml'))
    symlinkSync('rules', project.path('linked'))
    symlinkSync(project.root, outside.path('shop'))
    project.commit({ 'rules/spotbugs.xml': filter() })
    project.write({ 'rules/spotbugs.xml': filter('<Bug code="NP"/>') })
    const outcome = async () => {
      const resolvedArgs = args.map((arg) => arg.replace('OUTSIDE', outside.path('shop')))
      const { code, counts } = await project.json(...resolvedArgs, '--base', 'HEAD', '--filter-from', 'base')
      return [code, counts['newly-suppressed']]
    }
    expect(await outcome()).toEqual([1, 1])
    project.commit({})
    expect(await outcome()).toEqual([0, 0])
  })
})
