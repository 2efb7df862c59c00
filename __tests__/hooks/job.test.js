import { chmodSync, existsSync, symlinkSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { buildExtensionClassPath } from '../../src/hooks/maven/class-path.ts'
import { Job, snapshot } from '../support/job.js'
import { recordBuild } from '../support/build-results.js'
import { CLI } from '../support/process.js'
import { Project, REPORT } from '../support/project.js'
import { bug, filter, report } from '../support/xml.js'

/** Starts as Maven's own script does, and prints the arguments that Maven would get. */
const MVN = '[ ! -f "$HOME/.mavenrc" ] || . "$HOME/.mavenrc"; printf "%s\\n" "$@"'
const argumentsOf = async (job, args, env) =>
  (await job.run('sh', ['-c', MVN, 'mvn', ...args], env)).stdout.trim().split('\n')

describe('the home folder', () => {
  test('is restored byte for byte, after two jobs that shared it', async () => {
    const home = new Project({ 'dotfiles/rc': Buffer.from('MAVEN_OPTS=-Xmx1g # \xe9\r', 'latin1') })
    chmodSync(home.path('dotfiles/rc'), 0o600)
    symlinkSync('dotfiles/rc', home.path('.mavenrc'))
    const before = snapshot(home.root)
    const [first, second] = [0, 1].map(() => new Job(new Project(), { home }))
    await Promise.all([first.setup(), second.setup()])
    await first.post()
    expect(await argumentsOf(second, ['verify'])).toEqual([
      `-Dmaven.ext.class.path=${second.folder}/maven-extension.jar`,
      'verify',
    ])
    await second.post()
    expect([snapshot(home.root), existsSync(second.folder)]).toEqual([before, false])
  })

  test('keeps what a later step added', async () => {
    const job = new Job(new Project())
    await job.setup()
    await job.run('sh', ['-c', 'echo A=1 >> "$HOME/.mavenrc"; touch "$GRADLE_USER_HOME/init.d/own.gradle"'])
    await job.post()
    expect([job.home.read('.mavenrc'), Object.keys(snapshot(job.home.path('.gradle')))]).toEqual([
      'A=1\n',
      ['init.d', 'init.d/own.gradle'],
    ])
  })
})

test("Maven gets the hook in its job and until the gate, beside the command's own extension", async () => {
  const job = new Job(Project.withBugs([]))
  await job.setup()
  const both = `maven.ext.class.path=a b.jar:${job.folder}/maven-extension.jar`
  expect(await argumentsOf(job, ['-D', 'maven.ext.class.path=a b.jar', 'x y'])).toEqual([
    `-D${both}`,
    '-D',
    both,
    'x y',
  ])
  for (const env of [{ FINDBUGS_FILTER_JOB: '' }, { FINDBUGS_FILTER_IN_BUILD: 'true' }]) {
    expect(await argumentsOf(job, ['verify'], env)).toEqual(['verify'])
  }
  expect(await job.gate()).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('::warning::No hook ran'),
  })
  expect(await argumentsOf(job, ['verify'])).toEqual(['verify'])
})

test.each([
  [{}, {}, 'ours'],
  [{ MAVEN_OPTS: '-Xmx1g -Dmaven.ext.class.path=a:b' }, {}, 'a:b:ours'],
  [{ MAVEN_OPTS: '"-Dmaven.ext.class.path=a b"' }, {}, 'a b:ours'],
  [{ MAVEN_OPTS: '-Dmaven.ext.class.path=a' }, { '.mvn/maven.config': '-Dmaven.ext.class.path=b' }, 'b:ours'],
  [{}, { '.mvn/maven-user.properties': '# a\nmaven.ext.class.path = b' }, 'b:ours'],
  [{}, { '.mvn/jvm.config': '# -Dmaven.ext.class.path=a\n-Dmaven.ext.class.path=b' }, 'b:ours'],
])('the class path with %j and %j is %s', (env, files, expected) => {
  expect(
    buildExtensionClassPath('ours', [], env, new Project({ 'core/pom.xml': '', ...files }).path('core')),
  ).toBe(expected)
})

describe('post', () => {
  const maven = (check) => [[{ check }], { tool: 'maven' }]
  test.each([
    ['a bug was deferred', [[{}]], 1],
    ['the filter hides it', [[{ files: [{ name: 'np.xml' }] }]], 0],
    ['the build let it pass', [[{ isHeldBack: false }]], 0],
    ['a crash was deferred', [[{ outcome: 'crashed' }]], 1],
    ['it meets the threshold', maven({ threshold: 'Medium' }), 1],
    ['it is below the threshold', maven({ threshold: 'High' }), 0],
    ['one bug is allowed', maven({ allowed: '1' }), 0],
  ])('with no gate, when %s', async (_, build, status) => {
    const job = new Job(Project.withBugs([bug()], { 'np.xml': filter('<Bug code="NP"/>') }))
    await job.setup()
    recordBuild(job.folder, job.project, ...build)
    const { code, stdout } = await job.post()
    expect([code, /^::error::.*uses: org\/findbugs-filter@v1/m.test(stdout)]).toEqual([status, status === 1])
    expect(Object.keys(snapshot(job.home.root))).toEqual(['.profile'])
  })

  test.each([
    ['**/spotbugsXml.xml', 0],
    [REPORT, 1],
  ])('after a gate on %s exits %i', async (path, status) => {
    const job = new Job(Project.withBugs([], { [`web/${REPORT}`]: report([bug()]) }))
    await job.setup()
    recordBuild(job.folder, job.project, [{}, { module: 'web' }])
    await job.gate({ path })
    expect((await job.post()).code).toBe(status)
  })
})

test('a bad input fails the setup step, and installs nothing', async () => {
  const job = new Job(new Project())
  expect(await job.setup({ 'lift-filters': 'no' })).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('lift-filters is "no"'),
  })
  expect([(await job.post()).code, Object.keys(snapshot(job.home.root))]).toEqual([0, ['.profile']])
})

describe('exec', () => {
  const exec = async (project, ...args) => {
    const job = new Job(project)
    const result = await job.run(process.execPath, [CLI, 'exec', ...args], { TMPDIR: job.temp.root })
    expect(Object.keys(snapshot(job.home.root))).toEqual(['.profile'])
    return result
  }

  test.each([
    [[], 'test -f "$FINDBUGS_FILTER_JOB/on" -a -f "$HOME/.mavenrc"', 0, /Passed/],
    [[], 'exit 3', 1, /Passed[^]*The build failed: sh ended with the status 3/],
    [[bug()], 'true', 1, /App.java:10/],
    [[bug()], 'kill $PPID; exec sleep 9', 1, /App.java:10[^]*ended with SIGTERM/],
  ])('%# ends as its command and its gate do', async (bugs, script, code, said) => {
    expect(await exec(Project.withBugs(bugs), '--', 'sh', '-c', script)).toMatchObject({
      code,
      log: expect.stringMatching(said),
    })
  })

  test.each([
    [['--', 'no-such-build'], /no-such-build cannot be run/],
    [['mvn', 'verify'], /takes its command after --/],
    [['--max-bugs', 'x', '--', 'touch', 'ran'], /max-bugs is "x"/],
  ])('%j is refused', async (args, message) => {
    const project = Project.withBugs([])
    expect(await exec(project, ...args)).toMatchObject({ code: 2, stderr: expect.stringMatching(message) })
    expect(existsSync(project.path('ran'))).toBe(false)
  })

  test('alone still reads a folder of that name', async () => {
    expect((await new Project({ 'exec/a.xml': report([bug()]) }).cli('exec')).code).toBe(1)
    expect((await new Project().cli('exec')).code).toBe(2)
  })
})
