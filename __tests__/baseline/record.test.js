import { brotliCompressSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { digest } from '../../src/util/digest.ts'
import { decodeRecord, encodeRecord } from '../../src/baseline/record.ts'
import { reviewOf } from '../support/change.js'
import { Project } from '../support/project.js'
import { bug, java, tag } from '../support/xml.js'

async function recordOf(bugs) {
  const { findings, toRecord } = await reviewOf(
    Project.withBugs(bugs, {
      'src/main/java/a/A.java': java(99, 'a'),
      'src/main/java/b/B.java': java(400, 'b'),
    }),
  )
  return { ...toRecord(), findings }
}

test('a record gives back its bugs by class and line, whatever their order', async () => {
  const local = tag('LocalVariable', { name: 'size' })
  const { text, isWhole, findings } = await recordOf([
    bug({ className: 'b.B', method: 'lambda$a$0', line: 300, instanceHash: 'x' }),
    bug({ className: 'a.A', method: 'b', line: 20, more: local }),
    bug({ className: 'a.A', method: 'c', line: 30 }),
    bug({ className: 'a.A', method: 'a', line: 10 }),
    bug({ className: 'b.Lost', method: 'c', line: null }),
  ])
  const { entries, toStoredName, getExactKey, covers } = decodeRecord(text, true)
  expect([isWhole, covers, toStoredName('')]).toEqual([
    true,
    {
      modules: [['', true]],
      isWhole: true,
      versions: ['4.10.4'],
      plugins: [],
      settings: [{ modules: '.', sourceSet: 'main', version: '4.10.4', plugins: '' }],
    },
    '',
  ])
  expect(
    entries.map(({ knownOccurrences, getSignature, exactKey, isModuleSure }) => [
      findings.findIndex((finding) => getExactKey(finding.bug) === exactKey),
      knownOccurrences[0].line,
      getSignature().isNumbered,
      getSignature().locals,
      isModuleSure,
    ]),
  ).toEqual([
    [3, 10, false, [], true],
    [1, 20, false, [toStoredName('size')], true],
    [2, 30, false, [], true],
    [0, 300, true, [], true],
    [4, undefined, false, [], true],
  ])
})

test('a record that cannot be read says why', async () => {
  const { text } = await recordOf([bug()])
  const sealed = (packed) => `2:${packed}:${digest(packed)}`
  const packed = (content) => sealed(brotliCompressSync(content).toString('base64'))
  const damaged = [
    ...['', '0', 'x2', '2x', '+3', '3.0'].map((format) => text.replace('2', format)),
    `${text}1`,
    sealed('AAAA'),
    packed('{"count":1,"types":[],"columns":[]}\n'),
  ]
  expect(damaged.map((damagedText) => decodeRecord(damagedText).problem)).toEqual(
    damaged.map(() => 'is damaged'),
  )
  const overflow = encodeRecord(Array(12_001))
  expect([
    overflow.isWhole,
    ...[overflow.text, '3:a', '12:a'].map((recordText) => decodeRecord(recordText).problem),
  ]).toEqual([
    false,
    ...[/too many bugs to record/, /newer release/, /newer release/].map((words) =>
      expect.stringMatching(words),
    ),
  ])
})
