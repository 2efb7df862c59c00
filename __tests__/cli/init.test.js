import { existsSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { parse, stringify } from 'yaml'
import { declared, pom, profile } from '../support/builds.js'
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
