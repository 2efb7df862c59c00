import { existsSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { parse, stringify } from 'yaml'
import { aggregator, declared, pom, profile } from '../support/builds.js'
import { snapshot } from '../support/job.js'
import { Project } from '../support/project.js'

const [OWN, CI] = ['spotbugs', 'ci'].map((name) => `.github/workflows/${name}.yml`)
const [SETUP, GATE] = ['org/findbugs-filter/setup@v1', 'org/findbugs-filter@v1']
const CHECK = { executions: { execution: { goals: { goal: 'check' } } } }
const maven = (configuration, plugin = CHECK) => ({ 'pom.xml': pom('top', declared(configuration, plugin)) })
const gradle = (lines = '') => ({ 'build.gradle': `plugins { id 'com.github.spotbugs' }\n${lines}` })

async function patchedJob(files, job, top) {
  const workflow = { on: ['push'], permissions: 'write-all', ...top, jobs: { build: job } }
  const project = new Project({ ...files, [CI]: stringify(workflow) })
  const { stdout } = await project.cli('init', '--patch')
  const patched = parse(project.read(CI)).jobs.build
  const order = patched.steps.map(({ uses }) => ({ [SETUP]: 'S', [GATE]: 'G' })[uses] ?? '.').join('')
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
      ...(added ? [`        - uses: ${SETUP}`, ''] : []),
      ...[
        '        # Builds it',
        '        -',
        '            run: |',
        '                mvn \\',
        '                  verify',
      ],
      ...(added ? ['', `        - uses: ${GATE}`] : []),
      ...['', '        # Later', '        - { run: ls }'],
    ]
      .join('\r\n')
      .replace('checks: read', added ? 'checks: write' : '$&')
  const project = new Project({ ...maven(), [CI]: lines(false) })
  expect((await project.cli('init')).stdout).toContain(`+        - uses: ${SETUP}`)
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
    ['./run.sh back', maven(), true],
    ['bash run.sh front', maven(), false],
    ['make', maven(), true],
    ['make docs', maven(), false],
    [{ uses: './.github/actions/build' }, maven(), true],
    [{ uses: './.github/actions/build', with: { goal: 'test' } }, maven(), false],
    [{ uses: 'gradle/gradle-build-action@v2', with: { arguments: 'check' } }, gradle(), true],
  ])('%j (%#)', async (step, files, isFound) => {
    expect((await patchedJob({ ...SCRIPTS, ...files }, running('ls', step, 'ls'))).order).toBe(
      isFound ? '.S.G.' : '...',
    )
  })
})

test.each([
  [['mvn verify', 'mvn verify -Pother', 'ls'], 'S..G.'],
  [['mvn verify', 'docker push shop', 'mvn verify'], 'S.G..'],
  [['mvn verify', { uses: GATE }], 'S.G'],
  [['mvn deploy'], '.', /also publishes/],
  [['docker run maven mvn verify'], '.', /in a container/],
])('the steps %j become %s', async (steps, order, advice = /./) => {
  expect(await patchedJob(maven(), running(...steps))).toMatchObject({
    order,
    stdout: expect.stringMatching(advice),
  })
})

test.each([
  ['a check', maven(), 'mvn verify', undefined],
  [
    'its limits',
    maven({ failThreshold: 'High', maxAllowedViolations: 3 }),
    'mvn verify',
    { 'fail-confidence': 'high', 'max-bugs': 3 },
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
])('the gate of a build with %s does as it did', async (_, files, command, inputs) => {
  expect((await patchedJob(files, running(command))).gate).toEqual({ uses: GATE, with: inputs })
})

test.each([
  [
    { java: [17, 21], os: ['linux'] },
    { run: 'mvn verify' },
    { with: { name: 'SpotBugs (${{ matrix.java }})' } },
  ],
  [
    { goal: ['test', 'verify'] },
    { run: 'mvn ${{ matrix.goal }}' },
    { with: { name: 'SpotBugs (${{ matrix.goal }})', 'if-no-reports': 'warn' } },
  ],
  [
    { java: [{ v: 17 }, { v: 21 }] },
    { run: 'mvn verify', if: 'matrix.java.v == 17' },
    { if: 'matrix.java.v == 17', with: { name: 'SpotBugs (${{ strategy.job-index }})' } },
  ],
])('each leg of %j has its own check, and none is red for skipping SpotBugs', async (matrix, step, gate) => {
  expect((await patchedJob(maven(), { strategy: { matrix }, steps: [step] })).gate).toEqual({
    uses: GATE,
    ...gate,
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
  [{ permissions: {}, on: 'workflow_call' }, undefined, /each that calls it/],
])('under %j no step loses a permission', async (top, permissions, advice = /./) => {
  const job = await patchedJob(maven(), running('mvn verify'), top)
  expect([job.order, job.permissions, job.stdout]).toEqual([
    'S.G',
    permissions,
    expect.stringMatching(advice),
  ])
})

test.each([
  [
    'on: push\njobs:\n  a:\n    steps: [{ run: mvn verify }]\n',
    /Before step 1, add:\n- uses: org\/findbugs-filter\/setup@v1/,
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
  const GOAL = 'mvn -B test-compile com.github.spotbugs:spotbugs-maven-plugin:spotbugs'
  test.each([
    [maven({ failThreshold: 'High' }), 17, { run: GOAL }, { 'fail-confidence': 'high' }],
    [maven({}, { version: '4.2.0', ...CHECK }), 11, { run: GOAL }, undefined],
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
      [{ uses: SETUP }, build, { uses: GATE, with: inputs }],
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
])('a workflow on %j judges changes: %s', async (on, isPatched) => {
  expect((await patchedJob(maven(), running('mvn verify'), { on })).order).toBe(isPatched ? 'S.G' : '.')
})

const VERIFY = { run: 'mvn verify' }
const MAY_LACK_REPORTS = { with: { 'if-no-reports': 'warn' } }
test.each([
  [[{ ...VERIFY, if: 'a' }, 'ls', { ...VERIFY, if: 'a' }], { if: 'a' }],
  [[{ ...VERIFY, if: 'a' }, VERIFY], {}],
  [
    [
      { ...VERIFY, if: 'a' },
      { ...VERIFY, if: 'b' },
    ],
    MAY_LACK_REPORTS,
  ],
  [[{ ...VERIFY, if: 'a' }, 'npm publish', VERIFY], { if: 'a' }],
  [[{ uses: GATE }, VERIFY], {}],
  [[{ ...VERIFY, 'continue-on-error': true }], { with: { 'baseline-from': 'base-run' } }],
  [['mvn verify -Dspotbugs.skip=$A'], MAY_LACK_REPORTS],
  [['mvn verify -Dspotbugs.skip=$A; mvn spotbugs:spotbugs'], { with: { 'baseline-from': 'base-run' } }],
])('the gate after %j has %j', async (steps, expected) => {
  const { steps: after } = await patchedJob(maven(), running(...steps))
  expect(after.findLast(({ uses }) => uses === GATE)).toEqual({ uses: GATE, ...expected })
})

test.each([
  ['ls; mvn clean deploy -Dspotbugs.skip', true],
  ['./gradlew publishToMavenLocal -x publish -Pa:publish', false],
  ['./gradlew -Pa publish', true],
  ['./gradlew a-x publish', true],
  [{ uses: 'a/publish@v1' }, true],
  [{ uses: 'a/publish-test-results-deploy@v1' }, false],
])('the gate comes before %j: %s', async (step, isBefore) => {
  const { order } = await patchedJob(maven(), running('docker push a', 'mvn verify', step, 'mvn verify'))
  expect(order).toBe(isBefore ? '.S.G..' : '.S...G')
})

const WITH_PARENT = (content) =>
  pom('core', { parent: { groupId: 'a', artifactId: 'b', version: 1 }, ...content })
test.each([
  ['mvn verify', { 'pom.xml': WITH_PARENT() }, '.'],
  ['mvn verify', { 'pom.xml': WITH_PARENT(), 'spotbugs-exclude.xml': '<FindBugsFilter/>' }, 'S.G'],
  ['mvn verify', { 'pom.xml': WITH_PARENT({ properties: { 'spotbugs.effort': 'Max' } }) }, 'S.G'],
  ['mvn verify', { 'pom.xml': WITH_PARENT(), 'notes.md': 'spotbugs-maven' }, '.'],
  ['docker run a mvn verify; ./in-docker mvn verify', maven(), 'S.G'],
  ['./prepare; podman run a mvn verify', maven(), '.'],
])('%s may run SpotBugs where the hooks reach it (%#)', async (command, files, order) => {
  expect((await patchedJob(files, running(command))).order).toBe(order)
})

describe('of several jobs', () => {
  const CODE_QL = running({ uses: 'github/codeql-action/init@v4' }, 'mvn verify')
  const [BUILD, IDLE] = [running('mvn verify'), running('ls')]
  async function initOn(workflows, ...args) {
    const pathOf = (name) => `.github/workflows/${name}`
    const project = new Project(maven())
    for (const [name, { on = 'push', permissions = 'write-all', ...jobs }] of Object.entries(workflows)) {
      project.write({
        [pathOf(name)]: stringify({ on, permissions, jobs }, { aliasDuplicateObjects: false }),
      })
    }
    const { stdout } = await project.cli('init', ...args)
    const names = Object.keys(workflows)
      .flatMap((name) => Object.values(parse(project.read(pathOf(name))).jobs))
      .flatMap(({ steps = [] }) => steps.filter(({ uses }) => uses === GATE))
      .map((gate) => gate.with?.name?.slice('SpotBugs '.length) ?? '()')
    return { stdout, names: names.join(' ') }
  }

  test.each([
    [
      {
        'a.yml': { x: BUILD, y: IDLE, z: { uses: 'b.yml' } },
        'b.yml.off': { x: BUILD },
        'c/d.yml': { x: BUILD },
      },
      '()',
    ],
    [{ 'a.yml': { x: BUILD, y: BUILD }, 'b.yaml': { x: BUILD } }, '(a / x) (y) (b / x)'],
    [{ 'a.yml': { x: running({ uses: SETUP }, 'ls'), y: BUILD } }, '(y)'],
    [{ 'a.yml': { on: { workflow_call: { inputs: { java: {} } } }, x: BUILD } }, '(${{ inputs.java }})'],
    ...[{ 'a b': [1, 2] }, { a: [1, { b: 2 }] }].map((matrix) => [
      { 'a.yml': { x: { strategy: { matrix }, ...BUILD } } },
      '(${{ strategy.job-index }})',
    ]),
    [{ 'codeql.yml': { x: CODE_QL, y: BUILD } }, '(y)'],
    [{ 'a.yml': { analyze: CODE_QL, analyzer: CODE_QL, reanalyse: CODE_QL } }, '(analyzer) (reanalyse)'],
  ])('each check has a name of its own (%#)', async (workflows, expected) => {
    expect((await initOn(workflows, '--patch')).names).toBe(expected)
  })

  const SAYINGS = {
    build: 'What the build does\n',
    hint: 'add --patch',
    wrote: 'Wrote .github/workflows/a.yml',
    pushes: 'run the workflow on pushes',
    paste: `around that step:\n\n- uses: ${SETUP}\n- uses: ${GATE}`,
    own: 'A workflow of its own',
    write: 'use --write',
    ant: "Leave the task's filters out",
    byHand: 'edited safely',
    block: 'permissions: { contents: read, checks: write, pull-requests: read }',
  }
  const REPORTS = running('mvn spotbugs:spotbugs')
  const ENOUGH = { contents: 'write', checks: 'write', 'pull-requests': 'read' }
  test.each([
    [{ x: BUILD }, [], 'build hint'],
    [{ x: REPORTS }, ['--patch'], 'build wrote'],
    [{ on: 'pull_request', x: BUILD }, [], 'build hint'],
    [{ on: 'pull_request', x: REPORTS }, [], 'build hint pushes'],
    [{ on: 'workflow_call', permissions: {}, x: BUILD }, [], 'build hint block'],
    [{ on: 'workflow_call', permissions: ENOUGH, x: BUILD }, [], 'build hint'],
    [{ x: IDLE }, ['--patch'], 'build paste own write'],
  ])('%j with %j is told of %s', async (workflow, args, expected) => {
    const { stdout } = await initOn({ 'a.yml': workflow }, ...args)
    expect(
      Object.keys(SAYINGS)
        .filter((key) => stdout.includes(SAYINGS[key]))
        .join(' '),
    ).toBe(expected)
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
    [{ 'build.xml': ant('xml') }, /^17 \. ant$/],
    [{ 'build.xml': ant('html') }, /^17 \. ant xml$/],
    [{ 'a/build.xml': ant('xml'), 'b/pom.xml': alone('b', declared({})) }, /^17 S [ab] [ab] ant$/],
  ])('runs the builds that have SpotBugs, or the outermost (%#)', async (files, expected) => {
    const { stdout, steps } = await written(new Project(files))
    const parts = [
      ...steps
        .slice(0, -1)
        .map((own) => own.with?.['java-version'] ?? (own.run ? (own['working-directory'] ?? '.') : 'S')),
      ...(stdout.includes("Leave the task's filters out") ? ['ant'] : []),
      ...(/output="xml/.test(stdout) ? ['xml'] : []),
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
      { uses: GATE, with: { 'fail-confidence': 'high' } },
    ])
  })

  test('runs on pushes to the default branch', async () => {
    const project = new Project(maven())
    const branches = async (...args) => {
      project.git(...args)
      const own = (await written(project)).branches
      project.write({ [OWN]: null })
      return own
    }
    project.commit({})
    expect([
      await branches('branch', '-m', 'develop'),
      await branches('branch', 'trunk'),
      await branches('symbolic-ref', 'refs/remotes/origin/HEAD', 'refs/remotes/origin/next'),
    ]).toEqual([['main'], ['trunk'], ['next']])
  })
})
