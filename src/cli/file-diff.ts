import { createTwoFilesPatch } from 'diff'
import { decode } from '../xml/decode.js'
import { bufferSource } from '../xml/source.js'

/** An edit to an XML file, as the lines of a unified diff. */
export function diffLines(name: string, before: Buffer, after: Buffer): string[] {
  const textOf = (bytes: Buffer): string =>
    Array.from(decode(bufferSource(bytes, name, 'filter')), ({ text }) => text).join('')
  const patch = createTwoFilesPatch(
    `a/${name}`,
    `b/${name}`,
    textOf(before),
    textOf(after),
    undefined,
    undefined,
    { context: 2 },
  )
  return patch
    .trimEnd()
    .split('\n')
    .filter((line) => !line.startsWith('====='))
}
