import { createTwoFilesPatch } from 'diff'
import { decode } from '../xml/decode.js'
import { createBufferSource } from '../xml/source.js'

/** An edit to an XML file, as the lines of a unified diff. */
export function diffLines(name: string, before: Buffer, after: Buffer): string[] {
  const readText = (bytes: Buffer): string =>
    Array.from(decode(createBufferSource(bytes, name, 'filter')), ({ text }) => text).join('')
  return formatTextDiff(name, readText(before), readText(after))
}

export function formatTextDiff(name: string, before: string, after: string): string[] {
  return createTwoFilesPatch(`a/${name}`, `b/${name}`, before, after, undefined, undefined, { context: 2 })
    .trimEnd()
    .split(/\r?\n/)
    .filter((line) => !line.startsWith('====='))
}
