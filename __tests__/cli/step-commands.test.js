import { describe, expect, test } from 'vitest'
import { stringify } from 'yaml'
import { listMatrixEntries, selectEntry } from '../../src/cli/init/matrix.ts'
import { StepCommands } from '../../src/cli/init/step-commands.ts'
import { folderWith } from '../support/files.js'

describe('the entries of a matrix', () => {
  test.each([
    ['built by an expression', '${{ fromJSON(a) }}', [{}]],
    ['left empty', null, [{}]],
    ['with exclude', { a: [1, 2], b: [3], exclude: [{ a: 1 }] }, [{ a: 2, b: 3 }]],
    [
      'with an include that extends one',
      { a: [1, 2], include: [{ a: 2, b: 3 }] },
      [{ a: 1 }, { a: 2, b: 3 }],
    ],
    ['with an include that adds one', { a: [1], include: [{ a: 2 }] }, [{ a: 1 }, { a: 2 }]],
    ['with only includes', { include: [{ a: 1 }, { b: 2 }] }, [{ a: 1 }, { b: 2 }]],
    ['with nested values', { java: [{ version: 17 }] }, [{ 'java.version': 17 }]],
  ])('%s', (_, matrix, expected) => {
    expect(listMatrixEntries({ strategy: { matrix } })).toEqual(expected)
  })

  test.each([
    [
      [
        { a: 1, b: 1 },
        { a: 2, b: 2 },
      ],
      'matrix.a == 1',
    ],
    [
      [
        { a: "it's", b: true },
        { a: 'x', b: true },
        { a: "it's", b: false },
      ],
      "matrix.a == 'it''s' && matrix.b == true",
    ],
    [[{}, { 'a b': 1 }], "matrix['a b'] == null"],
    [[{ a: [1] }, { a: [2] }], 'strategy.job-index == 0'],
  ])('the first of %j is selected by %s', (entries, expected) => {
    expect(selectEntry(entries[0], entries)).toBe(expected)
  })
})

const openScripts = () =>
  folderWith({
    'build.sh': '#!/bin/sh\n# mvn deploy\n"$(dirname "$0")/inner.sh"\n',
    'inner.sh': 'mvn verify',
    'pick.sh': 'case "$1" in\n  back) mvn verify ;;\nesac',
    'self.sh': './self.sh\nmvn verify',
    Makefile: 'MVN ?= ./mvnw\ntest:\n\t@$(MVN) verify\n',
    'outer/action.yaml': stringify({
      inputs: { goal: { default: 'verify' }, more: null },
      runs: { steps: [{ run: 'mvn ${{ inputs.goal }}${{ inputs.more }}' }] },
    }),
    'loop/action.yml': stringify({ runs: { steps: [{ uses: './loop' }] } }),
    'broken/action.yml': 'runs: *lost',
  })

/** Each command as `folder> tool arguments`, with "(maybe)" if the step may not reach it. */
function findCommands(step, { checkouts = [], ...job } = {}) {
  const steps = checkouts.map((inputs) => ({ uses: 'actions/checkout@v7', with: inputs }))
  return new StepCommands({ workflow: {}, job, steps }, openScripts())
    .find(typeof step === 'string' ? { run: step } : step, { java: 17 })
    .map(
      ({ folder = '?', tool, args, isReached }) =>
        `${folder}> ${[tool, ...args].join(' ')}${isReached ? '' : ' (maybe)'}`,
    )
}

test.each([
  ['./mvnw -B \\\n  verify # and more', ['> maven -B verify']],
  ['chmod +x gradlew && .\\gradlew.bat check | tee log', ['> gradle check']],
  ['echo mvn verify', []],
  ['(cd core; xvfb-run mvn "verify")', ['core> maven verify']],
  ['cd $SOMEWHERE; mvn verify', ['?> maven verify']],
  ['mvn -Pjava${{ matrix.java }} ${{ matrix.lost }} ${{ a && b }}', ['> maven -Pjava17 $UNKNOWN']],
  [{ run: 'mvn $GOAL', env: { GOAL: 'verify', MAVEN_ARGS: '-B' } }, ['> maven -B verify']],
  [{ run: 'mvn verify', 'working-directory': '${{github.workspace}}/core' }, ['core> maven verify']],
  ['bash -e build.sh', ['> maven verify']],
  ['./inner.sh --quick', ['> maven verify']],
  ['./pick.sh front', ['> maven verify (maybe)']],
  ['./self.sh', Array(3).fill('> maven verify')],
  ['make test', ['> maven verify', '> maven verify (maybe)']],
  ['make docs', ['> maven verify (maybe)']],
  [{ uses: './outer' }, ['> maven verify']],
  [{ uses: './outer', with: { goal: 'test' } }, ['> maven test']],
  [{ uses: './loop' }, []],
  [{ uses: './broken' }, []],
  [{ uses: './lost' }, []],
  [{ uses: 'a/gradle', with: { arguments: 'b\nc', 'build-root-directory': 'd' } }, ['d> gradle b c']],
  [{ uses: 'a/retry', with: { command: 'mvn verify' } }, ['> maven verify']],
  [{ uses: 'actions/github-script', with: { script: 'mvn verify' } }, []],
])('the step %j runs %j', (step, expected) => {
  expect(findCommands(step)).toEqual(expected)
})

test('folders start at the repository, and a checkout of another repository is left out', () => {
  const checkouts = [{ repository: 'a/b', path: 'other' }, { path: 'app' }]
  const job = { checkouts, defaults: { run: { 'working-directory': 'app/core' } } }
  expect(findCommands('../inner.sh; cd ../../other; mvn install', job)).toEqual(['core> maven verify'])
})
