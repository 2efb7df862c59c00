import { existsSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { parse, stringify } from 'yaml'
import { aggregator, declared, pom, profile } from '../support/builds.js'
import { snapshot } from '../support/job.js'
import { Project } from '../support/project.js'

const [OWN, CI] = ['spotbugs', 'ci'].map((name) => `.github/workflows/${name}.yml`)
const [CAPTURE, GATE] = ['org/findbugs-filter/capture@v1', 'org/findbugs-filter@v1']
const ALWAYS = '${{ !cancelled() }}'
const alwaysIf = (condition) => `\${{ !cancelled() && ${condition} }}`
const CHECK = { executions: { execution: { goals: { goal: 'check' } } } }
const maven = (configuration, plugin = CHECK) => ({ 'pom.xml': pom('top', declared(configuration, plugin)) })
const gradle = (lines = '') => ({ 'build.gradle': `plugins { id 'com.github.spotbugs' }\n${lines}` })

/** `order` has a character for each step after the patch: C for capture, G for the gate, and a dot for any other. */
async function patchedJob(files, job, top, ...args) {
  const workflow = { on: ['push'], permissions: 'write-all', ...top, jobs: { build: job } }
  const project = new Project({ ...files, [CI]: stringify(workflow) })
  const { stdout } = await project.cli('init', '--patch', ...args)
  const patched = parse(project.read(CI)).jobs.build
  const order = patched.steps.map(({ uses }) => ({ [CAPTURE]: 'C', [GATE]: 'G' })[uses] ?? '.').join('')
  return { ...patched, order, gate: patched.steps.find(({ uses }) => uses === GATE), stdout }
}
const running = (...commands) => ({ steps: commands.map((run) => (typeof run === 'string' ? { run } : run)) })

test('--patch keeps every other byte, and a second run changes nothing', async () => {
  const lines = (added) =>
    [
      ...[
        '\ufeff# José',
        'on: [push]',
        'jobs:',
        '    build:',
        '        permissions:',
        '            checks: read # so far',
      ],
      ...(added ? ['            contents: read', '            pull-requests: read'] : []),
      ...['        steps:', '        -   uses: actions/checkout@v7', ''],
      ...(added ? [`        - uses: ${CAPTURE}`, ''] : []),
      ...[
        '        # Builds it',
        '        -',
        '            run: |',
        '                mvn \\',
        '                  verify',
      ],
      ...['', '        # Later', '        - { run: ls }'],
      ...(added ? ['', `        - uses: ${GATE}`, `          if: ${ALWAYS}`, ''] : []),
    ]
      .join('\r\n')
      .replace('checks: read', added ? 'checks: write' : '$&')
  const project = new Project({ ...maven(), [CI]: lines(false) })
  expect((await project.cli('init')).stdout).toContain(`+        - uses: ${CAPTURE}`)
  expect(project.read(CI)).toBe(lines(false))
  expect((await project.bundle('init', '--patch')).code).toBe(0)
  expect(project.read(CI)).toBe(lines(true))
  expect([(await project.cli('init', '--patch')).stdout, project.read(CI)]).toEqual([
    expect.stringContaining('already'),
    lines(true),
  ])
})

describe('the step that runs SpotBugs', () => {
  const SCRIPTS = {
    'build.sh': 'set -e\n./mvnw verify\n',
    'run.sh':
      '. "$(dirname "$0")/lib.sh"\ncase "$1" in\n  back|both) check back ;;\n  *) check front ;;\nesac\n',
    'lib.sh':
      'check() {\n  local part="${1:-}"\n  if [[ $part == back ]]; then\n    ./mvnw verify\n  else\n    npm test\n  fi\n}\n',
    Makefile: 'MVN ?= ./mvnw\nall: test\n\ntest:\n\t@$(MVN) verify\n\ndocs:\n\t$(MVN) javadoc:jar\n',
    '.github/actions/build/action.yml': stringify({
      inputs: { goal: { default: 'verify' } },
      runs: running('mvn ${{ inputs.goal }}'),
    }),
  }
  test.each([
    ['mvn -B verify', maven(), true],
    ['mvn -B package', maven(), false],
    ['mvn verify -Dspotbugs.skip', maven(), false],
    ['echo mvn verify', maven(), false],
    ['mvn compile spotbugs:check', { 'pom.xml': pom('top') }, true],
    ['mvn verify', { 'pom.xml': pom('top') }, false],
    ['mvn -B', { 'pom.xml': pom('top', { build: { defaultGoal: 'test spotbugs:check' } }) }, true],
    [
      'mvn verify -P strict',
      { 'pom.xml': pom('top', profile('strict', undefined, declared({}, CHECK))) },
      true,
    ],
    ['mvn verify', { 'pom.xml': pom('top', profile('strict', undefined, declared({}, CHECK))) }, false],
    ['cd other && mvn verify', { ...maven(), 'other/pom.xml': pom('other', { parent: undefined }) }, false],
    ['./gradlew build', gradle(), true],
    ['.\\gradlew.bat :core:check', gradle(), true],
    ['./gradlew assemble test', gradle(), false],
    ['./gradlew build -x spotbugsMain', gradle(), false],
    ['./gradlew ci', gradle("tasks.register('ci') { dependsOn 'check' }"), true],
    ['./gradlew build', { 'build.gradle': "plugins { id 'java' }" }, false],
    ['./build.sh', maven(), true],
    ['bash run.sh front', maven(), false],
    ['make test', maven(), true],
    ['make docs', maven(), false],
    [{ uses: './.github/actions/build' }, maven(), true],
    [{ uses: './.github/actions/build', with: { goal: 'test' } }, maven(), false],
    [{ uses: 'gradle/gradle-build-action@v2', with: { arguments: 'check' } }, gradle(), true],
  ])('%j (%#)', async (step, files, isFound) => {
    expect((await patchedJob({ ...SCRIPTS, ...files }, running('ls', step, 'ls'))).order).toBe(
      isFound ? '.C..G' : '...',
    )
  })
})

test.each([
  [['mvn verify', 'mvn verify -Pother', 'ls'], 'C...G'],
  [['mvn verify', { uses: GATE }], 'C.G'],
  [['mvn deploy', 'ls'], 'C..G'],
  [['docker run maven mvn verify'], '.', /in a container/],
])('the steps %j become %s', async (steps, order, advice = /./) => {
  expect(await patchedJob(maven(), running(...steps))).toMatchObject({
    order,
    stdout: expect.stringMatching(advice),
  })
})

test.each([
  ['a check', maven(), 'mvn verify', undefined],
  ['a threshold', maven({ failThreshold: 'High' }), 'mvn verify', { 'fail-confidence': 'high' }],
  ['an allowance', maven({ maxAllowedViolations: 3 }), 'mvn verify', { 'max-bugs': 3 }],
  [
    'both, where one high and three low bugs fail it',
    maven({ failThreshold: 'High', maxAllowedViolations: 3 }),
    'mvn verify',
    { 'fail-confidence': 'high' },
  ],
  [
    'two allowances',
    maven(),
    'mvn verify -Dspotbugs.maxAllowedViolations=5; mvn verify -Dspotbugs.maxAllowedViolations=2',
    { 'max-bugs': 2 },
  ],
  ['no check', maven(), 'mvn compile spotbugs:spotbugs', { 'baseline-from': 'base-run' }],
  [
    'a check that fails nothing',
    maven(),
    'mvn verify -Dspotbugs.failOnError=false',
    { 'baseline-from': 'base-run' },
  ],
  [
    'ignoreFailures',
    gradle('spotbugs { ignoreFailures = true }'),
    'gradle check',
    { 'baseline-from': 'base-run' },
  ],
])('the gate of a build with %s is no weaker than the build', async (_, files, command, inputs) => {
  expect((await patchedJob(files, running(command))).gate).toEqual({ uses: GATE, if: ALWAYS, with: inputs })
})

describe('a matrix', () => {
  const REACTOR = {
    'pom.xml': aggregator('top', ['core', 'web'], declared({}, CHECK)),
    'core/pom.xml': pom('core'),
    'web/pom.xml': pom('web'),
  }
  const gateFor = async (matrix, step) =>
    (await patchedJob(REACTOR, { 'runs-on': '${{ matrix.os }}', strategy: { matrix }, steps: [step] })).gate

  test.each([
    [
      { java: [8, 21, 27], os: ['windows-latest', 'ubuntu-latest'] },
      {},
      "matrix.java == 21 && matrix.os == 'ubuntu-latest'",
    ],
    [{ goal: ['test', 'verify'] }, { run: 'mvn ${{ matrix.goal }}' }, "matrix.goal == 'verify'"],
    [{ java: [{ v: 11 }, { v: 21 }] }, { if: 'matrix.java.v == 11' }, 'matrix.java.v == 11'],
    [
      { os: ['ubuntu-latest', 'macos-latest'] },
      { if: "runner.os != 'Linux'" },
      "matrix.os == 'macos-latest'",
    ],
    [
      { java: [17, 21], include: [{ java: 17, lint: true }] },
      { if: '${{ matrix.lint && a }}' },
      'matrix.java == 17 && a',
    ],
    ['${{ fromJSON(a) }}', {}, 'strategy.job-index == 0'],
  ])('%j gets one gate, in a job that runs SpotBugs', async (matrix, step, condition) => {
    expect(await gateFor(matrix, { run: 'mvn verify', ...step })).toEqual({
      uses: GATE,
      if: alwaysIf(condition),
    })
  })

  test('whose jobs analyse different modules gets a gate for each module', async () => {
    expect(
      await gateFor(
        { java: [17, 21], module: ['core', 'web'] },
        { run: 'mvn verify -pl ${{ matrix.module }}' },
      ),
    ).toEqual({
      uses: GATE,
      if: alwaysIf(
        "(matrix.java == 21 && matrix.module == 'core' || matrix.java == 21 && matrix.module == 'web')",
      ),
      with: { name: 'SpotBugs (${{ matrix.module }})' },
    })
  })

  test.each([
    ['mvn verify -pl ${{ matrix.module }}', true],
    ['mvn verify', false],
  ])('that runs "%s" is pointed to save-to: %s', async (run, isAdvised) => {
    const job = { strategy: { matrix: { module: ['core', 'web'] } }, steps: [{ run }] }
    expect((await patchedJob(REACTOR, job)).stdout.includes('use save-to')).toBe(isAdvised)
  })

  test("follows the build step's condition where that is not understood", async () => {
    const condition = "startsWith(matrix.os, 'mac')"
    expect(await gateFor({ os: ['ubuntu', 'macos'] }, { run: 'mvn verify', if: condition })).toEqual({
      uses: GATE,
      if: alwaysIf(condition),
      with: { name: 'SpotBugs (${{ matrix.os }})' },
    })
  })
})

test.each([
  [
    { permissions: { packages: 'write', contents: 'write' } },
    { packages: 'write', contents: 'write', checks: 'write', 'pull-requests': 'read' },
  ],
  [{ permissions: 'read-all' }, expect.objectContaining({ packages: 'read', checks: 'write' })],
  [{ permissions: 'write-all' }, undefined],
  [{ permissions: undefined }, undefined, /would take some away/],
  [{ permissions: {}, on: 'workflow_call' }, undefined, /each job that calls it/],
])('under %j no step loses a permission', async (top, permissions, advice = /./) => {
  const job = await patchedJob(maven(), running('mvn verify'), top)
  expect([job.order, job.permissions, job.stdout]).toEqual([
    'C.G',
    permissions,
    expect.stringMatching(advice),
  ])
})

test.each([
  [
    'on: push\njobs:\n  a:\n    steps: [{ run: mvn verify }]\n',
    /Before step 1, add:\n- uses: org\/findbugs-filter\/capture@v1/,
  ],
  [
    'on: push\njobs:\n  a:\n    steps: &all\n      - run: mvn verify\n  b:\n    steps: *all\n',
    /not laid out so that it can be edited/,
  ],
  ['on: [push\n', /ci.yml:\d: The workflow was not read/],
])('what cannot be patched is explained and left (%#)', async (text, message) => {
  const project = new Project({ ...maven(), [CI]: text })
  const { stdout, stderr } = await project.cli('init', '--patch')
  expect([stdout + stderr, project.read(CI)]).toEqual([expect.stringMatching(message), text])
})

describe('--write', () => {
  const goalOf = (version) =>
    `mvn -B test-compile com.github.spotbugs:spotbugs-maven-plugin:${version}:spotbugs`
  const GOAL = goalOf('4.9.8.5')
  test.each([
    [maven({ failThreshold: 'High' }), 17, { run: GOAL }, { 'fail-confidence': 'high' }],
    [maven({}, { version: '4.2.0', ...CHECK }), 11, { run: goalOf('4.2.0') }, undefined],
    [
      { 'pom.xml': pom('top', profile('check', undefined, declared({}))) },
      17,
      { run: `${GOAL} -Pcheck` },
      undefined,
    ],
    [
      { 'pom.xml': pom('top', { properties: { 'maven.compiler.release': 21 } }) },
      21,
      { run: GOAL },
      { 'baseline-from': 'base-run' },
    ],
    [
      {
        'app/build.gradle': gradle()['build.gradle'],
        'app/gradlew': '',
        'app/src/test/java/A.java': '',
        'app/gradle/wrapper/gradle-wrapper.properties': 'gradle-6.9-bin.zip',
      },
      11,
      { run: './gradlew spotbugsMain spotbugsTest', 'working-directory': 'app' },
      undefined,
    ],
  ])('writes a workflow that fits, and edits no build file (%#)', async (files, java, build, inputs) => {
    const project = new Project(files)
    const before = snapshot(project.root)
    await project.cli('init')
    expect(existsSync(project.path(OWN))).toBe(false)
    await project.cli('init', '--write')
    const [, { with: jdk }, ...steps] = parse(project.read(OWN)).jobs.spotbugs.steps
    expect([jdk['java-version'], steps]).toEqual([
      java,
      [{ uses: CAPTURE }, build, { uses: GATE, if: ALWAYS, with: inputs }],
    ])
    expect(snapshot(project.root, /^\.github/)).toEqual(before)
  })

  test('overwrites no workflow', async () => {
    const project = new Project({ ...maven(), [OWN]: 'mine' })
    expect([(await project.cli('init', '--write')).stdout, project.read(OWN)]).toEqual([
      expect.stringContaining('was left as it is'),
      'mine',
    ])
  })
})

test.each([
  [['schedule', 'pull_request'], true],
  [{ merge_group: null }, true],
  [{ push: { tags: ['v*'], branches: ['main'] } }, true],
  [{ push: { branches: ['main'] } }, true],
  [{ push: { tags: ['v*'] } }, false],
  [['schedule', 'pull_request_review'], false],
])('a workflow on %j checks changes: %s', async (on, isPatched) => {
  expect((await patchedJob(maven(), running('mvn verify'), { on })).order).toBe(isPatched ? 'C.G' : '.')
})

const VERIFY = { run: 'mvn verify' }
test.each([
  [[{ ...VERIFY, if: 'a' }, 'ls', { ...VERIFY, if: 'a' }], { if: alwaysIf('a') }],
  [[{ ...VERIFY, if: 'a' }, VERIFY], {}],
  [
    [
      { ...VERIFY, if: 'a' },
      { ...VERIFY, if: 'b' },
    ],
    { if: alwaysIf('(a || b)') },
  ],
  [[{ ...VERIFY, if: '${{ a || b }}' }], { if: alwaysIf('(a || b)') }],
  [[{ ...VERIFY, if: 'success() && a' }], { if: alwaysIf('a') }],
  [[{ uses: GATE }, VERIFY], {}],
  [[{ ...VERIFY, 'continue-on-error': true }], { with: { 'baseline-from': 'base-run' } }],
  [['mvn verify -Dspotbugs.skip=$A; mvn spotbugs:spotbugs'], {}],
])('the gate after %j has %j', async (steps, expected) => {
  const { steps: after } = await patchedJob(maven(), running(...steps))
  expect(after.findLast(({ uses }) => uses === GATE)).toEqual({ uses: GATE, if: ALWAYS, ...expected })
})

describe('a job that only may run SpotBugs', () => {
  const withParent = (content) =>
    pom('core', { parent: { groupId: 'a', artifactId: 'b', version: 1 }, ...content })
  test.each([
    [
      'a parent POM outside the checkout',
      'mvn verify',
      { 'pom.xml': withParent({ properties: { 'spotbugs.effort': 'Max' } }) },
    ],
    ['a skip flag of unknown value', 'mvn verify -Dspotbugs.skip=$A', maven()],
    [
      'a script with branches',
      './run.sh a',
      { ...maven(), 'run.sh': 'if [ "$1" = b ]; then\n mvn verify\nfi' },
    ],
  ])('through %s is listed, and patched only with --job', async (_, command, files) => {
    expect(await patchedJob(files, running('ls', command))).toMatchObject({
      order: '..',
      stdout: expect.stringContaining('init --patch --job ci.yml:build'),
    })
    expect((await patchedJob(files, running('ls', command), {}, '--job', 'ci.yml:build')).order).toBe('.C.G')
  })

  test('with no sign of SpotBugs at all gets a strict gate after its build with --job', async () => {
    const job = await patchedJob(
      { 'pom.xml': withParent() },
      running('mvn verify', 'ls'),
      {},
      '--job',
      `${CI}:build`,
    )
    expect([job.order, job.gate]).toEqual(['C..G', { uses: GATE, if: ALWAYS }])
  })
})

test.each([[[]], [['--job', 'ci.yml:build']]])(
  'a pull_request_target workflow is never patched (%j)',
  async (args) => {
    expect(
      await patchedJob(maven(), running('mvn verify'), { on: ['push', 'pull_request_target'] }, ...args),
    ).toMatchObject({
      order: '.',
      stdout: expect.stringContaining('pull_request_target'),
    })
  },
)

describe('unusual YAML', () => {
  const workflowWith = (lines) => `on: push\njobs:\n  build:\n${lines}\n      - run: mvn verify\n`
  const manyAliases = Array.from({ length: 150 }, (_, index) => `      B${index}: *a`).join('\n')
  test.each([
    ['over 100 aliases', `    env:\n      A: &a x\n${manyAliases}\n    steps:`],
    ['an empty matrix', '    strategy:\n      matrix:\n    steps:'],
    ['an empty step', '    steps:\n      -'],
    [
      'a comment in a flow mapping',
      '    permissions: {\n      contents: read, # To check out\n      checks: none\n    }\n    steps:',
    ],
  ])('with %s is patched, and keeps its comments', async (_, lines) => {
    const project = new Project({ ...maven(), [CI]: workflowWith(lines) })
    expect((await project.cli('init', '--patch')).code).toBe(0)
    expect(project.read(CI)).toContain(`- uses: ${CAPTURE}\n      - run: mvn verify\n      - uses: ${GATE}`)
    expect(project.read(CI).match(/#.*/g)).toEqual(lines.match(/#.*/g))
  })

  test('with an unresolved alias is named and left', async () => {
    const text = workflowWith('    env: *lost\n    steps:')
    const project = new Project({ ...maven(), [CI]: text })
    const { code, stderr } = await project.cli('init', '--patch')
    expect([code, stderr, project.read(CI)]).toEqual([
      0,
      expect.stringMatching(/ci.yml.*not read.*lost/),
      text,
    ])
  })
})

describe('of several jobs', () => {
  const CODE_QL = running({ uses: 'github/codeql-action/init@v4' }, 'mvn verify')
  const [BUILD, NO_BUILD] = [running('mvn verify'), running('ls')]
  const [CORE, WEB] = ['core', 'web'].map((module) => running(`cd ${module} && mvn verify`))

  /** `gates` has the check name of each job that got a gate, by `file:job`. */
  async function initOn(workflows, ...args) {
    const pathOf = (name) => `.github/workflows/${name}`
    const project = new Project({
      'pom.xml': aggregator('top', ['core', 'web'], declared({}, CHECK)),
      'core/pom.xml': pom('core'),
      'web/pom.xml': pom('web'),
    })
    for (const [name, { on = 'push', permissions = 'write-all', ...jobs }] of Object.entries(workflows)) {
      project.write({
        [pathOf(name)]: stringify({ on, permissions, jobs }, { aliasDuplicateObjects: false }),
      })
    }
    const result = await project.cli('init', ...args)
    const gates = {}
    for (const name of Object.keys(workflows)) {
      for (const [id, { steps = [] }] of Object.entries(parse(project.read(pathOf(name))).jobs)) {
        const gate = steps.find(({ uses }) => uses === GATE)
        if (gate) gates[`${name}:${id}`] = gate.with?.name ?? 'SpotBugs'
      }
    }
    return { ...result, gates }
  }

  test.each([
    [
      'files that are no workflows',
      { 'a.yml': { x: NO_BUILD, y: BUILD, z: { uses: 'b.yml' } }, 'b.yml.off': { x: BUILD } },
      { 'a.yml:y': 'SpotBugs' },
    ],
    [
      'the same analysis, on pushes and on pull requests',
      { 'a.yml': { x: BUILD, y: BUILD }, 'b.yaml': { on: 'pull_request', x: BUILD } },
      { 'b.yaml:x': 'SpotBugs' },
    ],
    [
      'one module each',
      { 'a.yml': { x: CORE, y: WEB } },
      { 'a.yml:x': 'SpotBugs (x)', 'a.yml:y': 'SpotBugs (y)' },
    ],
    [
      'one module each, under one ID',
      { 'a.yml': { x: CORE }, 'b.yml': { x: WEB } },
      { 'a.yml:x': 'SpotBugs (a / x)', 'b.yml:x': 'SpotBugs (b / x)' },
    ],
    ['one module, and all of them', { 'a.yml': { x: CORE, y: BUILD } }, { 'a.yml:y': 'SpotBugs' }],
    [
      'one that has the hooks already',
      { 'a.yml': { x: running({ uses: CAPTURE }, 'mvn verify'), y: BUILD } },
      {},
    ],
    [
      'a reusable workflow',
      { 'a.yml': { on: { workflow_call: { inputs: { java: {} } } }, x: BUILD } },
      { 'a.yml:x': 'SpotBugs (${{ inputs.java }})' },
    ],
    ['one for CodeQL', { 'a.yml': { analyze: CODE_QL, y: BUILD } }, { 'a.yml:y': 'SpotBugs' }],
  ])('with %s, each distinct analysis gets one gate', async (_, workflows, expected) => {
    expect((await initOn(workflows, '--patch')).gates).toEqual(expected)
  })

  test('--job picks the job, and says which there are when it names none', async () => {
    const workflows = { 'a.yml': { x: BUILD, y: BUILD } }
    expect((await initOn(workflows, '--patch', '--job', 'a.yml:y')).gates).toEqual({ 'a.yml:y': 'SpotBugs' })
    expect(await initOn(workflows, '--patch', '--job', 'y')).toMatchObject({
      code: 2,
      gates: {},
      stderr: expect.stringContaining('a.yml:x, a.yml:y'),
    })
  })

  test.each([
    [{ x: BUILD }, [], /add --patch/],
    [{ x: BUILD }, ['--patch'], /Wrote .github\/workflows\/a.yml/],
    [{ on: 'pull_request', x: running('mvn spotbugs:spotbugs') }, [], /run the workflow on pushes/],
    [
      { x: NO_BUILD },
      ['--patch'],
      /around that step:\n {2}- uses: org\/findbugs-filter\/capture@v1[^]*init --write/,
    ],
  ])('%j with %j is told what to do next, on one screen', async (workflow, args, expected) => {
    const { stdout } = await initOn({ 'a.yml': workflow }, ...args)
    expect(stdout).toMatch(expected)
    expect(stdout.split('\n').length).toBeLessThan(25)
  })
})

test('a workflow that is not in UTF-8 gets the lines to paste', async () => {
  const text = Buffer.from('# José\non: push\njobs:\n a:\n  steps:\n  - run: mvn verify\n', 'latin1')
  const project = new Project({ ...maven(), [CI]: text })
  const { stdout } = await project.cli('init')
  expect(stdout).toContain(`After step 1, with the permission checks: write, add:\n- uses: ${GATE}`)
  expect(stdout).not.toMatch(/--patch|^\+\+\+/m)
})

test.each([
  [['core'], maven(), /no bare argument/],
  [['--patch', '--write'], maven(), /not both/],
  [[], {}, /No Maven, Gradle or Ant build could be read here\. Run init/],
  [[], { 'pom.xml': '<project>' }, /could be read here\. \S.* Run init/],
])('init %j is refused (%#)', async (args, files, message) => {
  expect(await new Project(files).cli('init', ...args)).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(message),
  })
})

describe('a workflow of its own', () => {
  async function written(project) {
    const { stdout } = await project.cli('init', '--write')
    const { on, jobs } = parse(project.read(OWN))
    return { stdout, branches: on.push.branches, steps: jobs.spotbugs.steps.slice(1) }
  }
  const alone = (name, content) => pom(name, { parent: undefined, ...content })
  const ant = (output) =>
    `<project><target name="bugs"><spotbugs output="${output}" outputFile="bugs.out"/></target></project>`
  const JAVA_21 = { properties: { 'my.java': 21, 'maven.compiler.release': '${my.java}', a: '${lost}' } }

  test.each([
    [{ 'a/deep/pom.xml': alone('a'), 'b/pom.xml': alone('b'), 'c/deep/pom.xml': alone('c') }, /^17 S b$/],
    [
      {
        'a/pom.xml': alone('a'),
        'b/pom.xml': alone('b', declared({})),
        'c/pom.xml': alone('c', declared({})),
      },
      /^17 S b c$/,
    ],
    [{ 'pom.xml': pom('top', JAVA_21) }, /^21 S \.$/],
    [{ 'build.xml': ant('xml') }, /^17 S \. ant$/],
    [{ 'a/build.xml': ant('xml'), 'b/pom.xml': alone('b', declared({})) }, /^17 S [ab] [ab] ant$/],
  ])('runs the builds that have SpotBugs, or the outermost (%#)', async (files, expected) => {
    const { stdout, steps } = await written(new Project(files))
    const parts = [
      ...steps
        .slice(0, -1)
        .map((step) => step.with?.['java-version'] ?? (step.run ? (step['working-directory'] ?? '.') : 'S')),
      ...(stdout.includes('your Ant target') ? ['ant'] : []),
    ]
    expect(parts.join(' ')).toMatch(expected)
  })

  test('turns on the profile of each module, and gates as the check in it', async () => {
    const strict = {
      executions: { execution: { ...CHECK.executions.execution, configuration: { failThreshold: 'High' } } },
    }
    const project = new Project({
      'pom.xml': aggregator('top', ['core', 'web']),
      'core/pom.xml': pom('core', profile('a', undefined, declared({}, strict))),
      'web/pom.xml': pom('web', profile('b', undefined, declared({}))),
    })
    expect((await written(project)).steps.slice(2)).toEqual([
      { run: expect.stringMatching(/-Pa -Pb$/) },
      { uses: GATE, if: ALWAYS, with: { 'fail-confidence': 'high' } },
    ])
  })

  test('runs on pushes to the default branch', async () => {
    const project = new Project(maven())
    const branches = async (...args) => {
      project.git(...args)
      const branchesWritten = (await written(project)).branches
      project.write({ [OWN]: null })
      return branchesWritten
    }
    project.commit({})
    expect([
      await branches('branch', '-m', 'develop'),
      await branches('branch', 'trunk'),
      await branches('symbolic-ref', 'refs/remotes/origin/HEAD', 'refs/remotes/origin/next'),
    ]).toEqual([['main'], ['trunk'], ['next']])
  })
})

test('a job that is named for SpotBugs is preferred to a Checkstyle job that runs it too', async () => {
  const jobs = { checkstyle: running('mvn verify'), spotbugs: running('mvn verify') }
  const project = new Project({
    ...maven(),
    [CI]: stringify({ on: ['push'], permissions: 'write-all', jobs }),
  })
  await project.cli('init', '--patch')
  expect(Object.values(parse(project.read(CI)).jobs).map(({ steps }) => steps.length)).toEqual([1, 3])
})
