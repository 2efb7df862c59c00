import { expect, test } from 'vitest'
import { stringify } from 'yaml'
import { eventsOf, isWorkflow, JobCommands, legsOf } from '../../src/cli/init/workflow.ts'

const withJobs = (...jobs) => ({ on: 'push', jobs: { ...jobs } })

test.each([
  [withJobs({ uses: 'other.yml' }, { steps: [{ run: 'a' }, { uses: 'b' }] }), true],
  [withJobs({ steps: [{ run: 'a' }, { uses: 1 }] }), false],
  [withJobs({ steps: ['a'] }), false],
  [withJobs({ steps: 'a' }), false],
  [withJobs({}, null), false],
  [withJobs({}, 'a'), false],
  [{ jobs: {} }, false],
  [null, false],
])('%j is a workflow: %s', (value, expected) => {
  expect(isWorkflow(value)).toBe(expected)
})

test.each(['push', ['push'], { push: null }])('%j runs on pushes', (on) => {
  expect([eventsOf({ on }), eventsOf({})]).toEqual([['push'], []])
})

test.each([
  ['${{ fromJSON(a) }}', [{}]],
  [{ a: [1, 2], b: '${{ b }}', exclude: [{ a: 1 }] }, [{ a: 1 }, { a: 2 }]],
  [{ a: [1], include: [{ b: 2 }] }, [{ a: 1 }, { a: 1, b: 2 }]],
  [{ include: [{ a: 1 }, { b: 2 }] }, [{ a: 1 }, { b: 2 }]],
  [Object.fromEntries([...'abcdefg'].map((axis) => [axis, [1, 2]])), Array(64).fill(expect.anything())],
])('the legs of %j', (matrix, expected) => {
  expect(legsOf({ strategy: { matrix } })).toEqual(expected)
})

const FILES = {
  'x.sh': 'inner',
  'outer/action.yaml': stringify({
    inputs: { a: { default: 1 }, b: null },
    runs: { steps: [{ uses: './inner', with: { c: '${{ inputs.a }}${{ inputs.b }}' }, env: { E: 'e' } }] },
  }),
  'inner/action.yml': stringify({ runs: { steps: [{ run: 'run ${{ inputs.c }} $E' }] } }),
  'loop/action.yml': stringify({ runs: { steps: [{ run: 'a' }, { uses: './loop' }] } }),
  'node/action.yml': stringify({ name: 'No steps' }),
}
const inFolder = (folder) => ({ defaults: { run: { 'working-directory': folder } } })
const checkouts = (...all) => ({
  steps: [
    { uses: 'actions/cache@v4', with: { path: 'cache' } },
    ...all.map((own) => ({ uses: 'actions/checkout@v7', with: own })),
  ],
})
const OTHER = { repository: 'a/b', path: 'other' }

test.each([
  [{ run: 'a' }, {}, inFolder('w'), 'w> a'],
  [{ run: 'a' }, inFolder('j'), inFolder('w'), 'j> a'],
  [{ run: 'a' }, { defaults: {} }, { defaults: {} }, '> a'],
  [{ run: 'a', 'working-directory': '${{github.workspace}}/s' }, inFolder('j'), {}, 's> a'],
  [{ run: 'a', 'working-directory': 'x/${{ github.workspace }}' }, {}, {}, '?> a'],
  [{ run: 'a', 'working-directory': '${{ steps.a.outputs.b }}' }, {}, {}, '?> a'],
  [
    { run: 'a $S $J ${{  env.W  }} ${{ env.LOST }}', env: { S: '${{ matrix.n }}' } },
    { env: { S: 'no', J: true } },
    { env: { J: 'no', W: 'w' } },
    '> a 17 true w ${{ env.LOST }}',
  ],
  [{ run: 'a x${{ matrix.lost }}' }, {}, {}, '> a x'],
  [{ run: 'a ${{ matrix.n }}' }, { leg: {} }, {}, '> a ${{ matrix.n }}'],
  [
    { run: 'cd app/core; ../x.sh' },
    checkouts(OTHER, { path: '${{ env.P }}' }),
    { env: { P: 'app' } },
    'core> inner',
  ],
  [{ run: 'a; cd app; b' }, checkouts({ repository: '${{ a }}', path: 'app' }), {}, '?> a, > b'],
  [{ run: 'a; cd other; b; cd x; c' }, checkouts(undefined, OTHER), {}, '> a'],
  [{ run: 'cd app; a' }, checkouts({ path: 'app' }, { repository: 'a/b' }), {}, '> a'],
  [{ run: 'cd other; a' }, checkouts({ path: 'other' }, OTHER), {}, '> a'],
  [{ uses: './outer' }, {}, {}, '> run 1 e'],
  [{ uses: './loop' }, {}, {}, Array(5).fill('> a').join(', ')],
  [{ uses: './node' }, {}, {}, ''],
  [{ uses: './lost' }, {}, {}, ''],
  [{ uses: 'a/gradle', with: { arguments: 'b\nc', 'build-root-directory': 'd' } }, {}, {}, 'd> gradle b c'],
  [{ uses: 'a/gradle' }, {}, {}, ''],
  [{ uses: 'a/other', with: { arguments: 'b' } }, {}, {}, ''],
  [{ uses: 'a/xvfb', with: { run: 'a', 'working-directory': 'd' } }, inFolder('j'), {}, 'd> a'],
  [{ uses: 'a/retry', with: { command: 'a' } }, {}, {}, '> a'],
  [{ uses: 'a/emulator', with: { script: 'a' } }, {}, {}, '> a'],
  [{ uses: 'actions/github-script', with: { script: 'a' } }, {}, {}, ''],
  [{ name: 'Nothing' }, {}, {}, ''],
])('the step %j in %j of %j runs %j', (step, { leg = { n: 17 }, ...job }, workflow, expected) => {
  const commands = new JobCommands(workflow, job, { read: (path) => FILES[path] }).of(step, leg)
  expect(commands.map(({ folder = '?', words }) => `${folder}> ${words.join(' ')}`).join(', ')).toBe(expected)
})
