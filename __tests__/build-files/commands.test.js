import { expect, test } from 'vitest'
import { Build } from '../../src/build-files/build.ts'
import { listGradleRuns } from '../../src/build-files/gradle/command.ts'
import { listMavenRuns } from '../../src/build-files/maven/command.ts'
import { readMavenFlags } from '../../src/build-files/maven/flags.ts'
import { aggregator, declared, managed, pom, profile } from '../support/builds.js'
import { folderWith } from '../support/files.js'

/** Each run as what it does about bugs, with `?` where it may not take place. */
const told = (runs) =>
  runs
    .map(
      ({ isSure, failsOnBugs, allowed }) =>
        `${failsOnBugs ? 'fails' : 'reports'}${allowed || ''}${isSure ? '' : '?'}`,
    )
    .join()

const bound = (execution, settings) => declared(settings, { executions: { execution } })
const goal = (name, more) => ({ goals: { goal: name }, ...more })
const CHECK = bound(goal('check'))
const BY_DEFAULT = { build: { defaultGoal: 'spotbugs:check' } }
const OUTSIDE = { parent: { groupId: 'other', artifactId: 'parent', version: 1 } }
const profiles = (...all) => ({
  profiles: { profile: all.map(([id, activation, settings]) => ({ id, activation, ...settings })) },
})

test.each([
  ['clean verify', CHECK, 'fails'],
  ['test', bound(goal('check', { phase: 'compile' })), 'fails'],
  ['verify', bound(goal('check', { phase: 'none' })), ''],
  ['verify', bound(goal('spotbugs')), ''],
  ['verify', bound(goal('spotbugs', { phase: 'test' })), 'reports'],
  ['verify', bound(goal(['gui', 'recheck', 'checked'])), ''],
  [
    'verify',
    bound([1, 2].map((id) => goal('check', { id, configuration: { maxAllowedViolations: id } }))),
    'fails1,fails2',
  ],
  ['verify', managed({}, { executions: { execution: goal('check') } }), ''],
  ['verify', bound(goal('check'), { skip: '${env.SKIP}' }), 'fails?'],
  ...['-P', '-pl', '--projects'].map((flag) => [`test ${flag} verify`, CHECK, '']),
  ...['-v', '--version', '-version', '--help'].map((flag) => [flag, BY_DEFAULT, '']),
  ['-V --show-version', BY_DEFAULT, 'fails'],
  ['-fae verify', CHECK, 'fails'],
  ['x-P verify', CHECK, 'fails'],
  ['$GOALS', { build: { defaultGoal: 'test\n spotbugs:spotbugs' } }, 'reports'],
  ['verify', profile('a', { jdk: 17 }, CHECK), 'fails?'],
  ['verify', profiles(['a', { os: { family: 'mac' } }, CHECK], ['b', undefined, {}]), 'fails?'],
  ['verify', profile('a', { property: { name: 'env.STRICT' } }, CHECK), 'fails?'],
  ['verify', profile('a', { property: { name: 'strict' } }, CHECK), ''],
  [
    'verify',
    profiles(['a', undefined, CHECK], ['b', { jdk: 11 }, {}], ['c', { property: { name: 'env.A' } }, {}]),
    '',
  ],
  ['verify', OUTSIDE, 'fails?', true],
  ['verify', OUTSIDE, ''],
  ['verify', { ...OUTSIDE, ...profile('a', undefined, CHECK) }, '', true],
  ['verify', { ...OUTSIDE, ...profile('a', undefined, declared({})) }, 'fails?', true],
  ['test', OUTSIDE, '', true],
  ['verify', {}, '', true],
  ['verify -Dspotbugs.skip', OUTSIDE, '', true],
  ['verify', { ...OUTSIDE, ...bound(goal('gui')) }, '', true],
])('mvn %s with %j: %s', (command, content, expected, isHinted = false) => {
  expect(
    told(listMavenRuns(folderWith({ 'pom.xml': pom('top', content) }), command.split(' '), '', isHinted)),
  ).toBe(expected)
})

test.each([
  ['verify', '', 'fails1,fails2'],
  ['package', '', 'fails2'],
  ['verify', 'web', 'fails2'],
  ['verify -f core/pom.xml', '', 'fails1'],
  ['--file ../core verify', 'web', 'fails1'],
  ['-fae core verify x-f web', '', 'fails1,fails2'],
  ['verify -f core', undefined, 'fails1,fails2'],
  ['verify -N', '', ''],
  ['verify --non-recursive', 'web', 'fails2'],
])('mvn %s in the folder %j of a reactor: %s', (command, folder, expected) => {
  const files = folderWith({
    'pom.xml': aggregator('top', ['core', 'web'], bound(goal('check', { id: 'a', phase: 'verify' }))),
    'core/pom.xml': pom('core', bound({ id: 'a' }, { maxAllowedViolations: 1 })),
    'web/pom.xml': pom('web', bound({ id: 'a', phase: 'test' }, { maxAllowedViolations: 2 })),
    'web/draft.xml': pom('draft', CHECK),
  })
  expect(told(listMavenRuns(files, command.split(' '), folder, false))).toBe(expected)
})

const PLUGIN = "plugins { id 'com.github.spotbugs' }\n"
const LENIENT = `${PLUGIN}spotbugs { ignoreFailures = true }`
const modules = (core, web) => ({
  'settings.gradle': "include 'core', 'web'",
  'core/build.gradle': core,
  'web/build.gradle': web,
})

test.each([
  ['clean check', PLUGIN, 'fails'],
  ['clean :a-b:spotbugsMain', '', 'fails'],
  ...['build --dry-run', '-m spotbugsMain', 'help --task check'].map((command) => [command, PLUGIN, '']),
  ['--version', `${PLUGIN}defaultTasks 'check'`, ''],
  ['check --show-version', PLUGIN, 'fails'],
  ['check', '', ''],
  ['check', '', 'fails?', true],
  ['check', `  // ${PLUGIN}`, ''],
  ['check', `// ${PLUGIN}`, ''],
  ['check', `url 'http://a'; ${PLUGIN}`, 'fails'],
  ['check', "compileOnly 'com.github.spotbugs:spotbugs-annotations'", ''],
  ['check', { 'build.gradle': '', 'gradle/libs.versions.toml': 'id = "com.github.spotbugs"' }, 'fails?'],
  ['check', { 'build.gradle': '', 'a.gradle.bak': PLUGIN, 'a.versions.toml.bak': PLUGIN }, ''],
  ...['spotbugs{}', 'spotbugsMain  {}'].map((text) => [
    'check',
    { 'build.gradle': '', 'a.gradle': text },
    'fails?',
  ]),
  ['build --exclude-task check', PLUGIN, ''],
  ['build -xy check a-x check', PLUGIN, 'fails'],
  ['$TASKS', `${PLUGIN}defaultTasks 'clean', 'check'`, 'fails'],
  ['--scan', `${PLUGIN}defaultTasks()`, ''],
  ['--scan', PLUGIN, ''],
  ['clean ci', `${PLUGIN}task ci { dependsOn spotbugsMain }`, 'fails'],
  ['c.i (ci ci(', `${PLUGIN}task cxi { dependsOn check }`, ''],
  ['check', modules(LENIENT, PLUGIN), 'fails'],
  ['check', modules(LENIENT, ''), 'reports'],
  ['check', { 'build.gradle': LENIENT, 'app/pom.xml': pom('top', CHECK) }, 'reports'],
  ['check', { 'build.gradle': '', 'app/pom.xml': pom('top', CHECK) }, 'fails?', true],
])('gradle %s with %j: %s', (command, script, expected, isHinted = false) => {
  const files = folderWith(typeof script === 'string' ? { 'build.gradle': script } : script)
  expect(told(listGradleRuns(files, new Build(files), command.split(' '), '', isHinted))).toBe(expected)
})

test('Maven flags end at no # within a line, and may lack their value', () => {
  expect(readMavenFlags('  # -Pa\n-Db=#1 -P "c, +d,-e,?f,!?g,h-i" -D')).toEqual({
    properties: new Map([
      ['b', { value: '#1', line: 2 }],
      ['', { value: 'true', line: 2 }],
    ]),
    profiles: ['c', 'd', '!e', 'f', '!g', 'h-i'],
  })
})
