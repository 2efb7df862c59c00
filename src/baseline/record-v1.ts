import { NO_NAME } from '../report/synthetic-names.js'
import { type CodeSignature, fillNameParts, NAME_PARTS, type NamePart } from './code-signature.js'
import { digest } from '../util/digest.js'
import { createRecordEntry, type Entry } from './entry.js'

/** Reads the run record of format 1, which kept names in 16 bits and did not say what it covered. */

const COLUMNS = ['type', 'module', 'hash', 'counts', 'line', 'name', ...NAME_PARTS] as const
type Column = (typeof COLUMNS)[number]

const toStoredNumber = (number: number): string => (number === 0 ? NO_NAME : String(number))

export function toStoredNameV1(name: string): string {
  return name === NO_NAME ? name : String(1 + (digest(name) % 0xffff))
}

export function decodeEntriesV1(bytes: Buffer): Entry[] {
  const headerEnd = bytes.indexOf('\n')
  const { types, lengths } = JSON.parse(bytes.toString('utf8', 0, headerEnd)) as {
    types: string[]
    lengths: number[]
  }
  const starts = new Map(
    COLUMNS.map((column, index) => [
      column,
      headerEnd + 1 + 2 * lengths.slice(0, index).reduce((a, b) => a + b, 0),
    ]),
  )
  const readNext = (column: Column): number => {
    const at = starts.get(column) as number
    starts.set(column, at + 2)
    return bytes.readUInt16LE(at)
  }
  const readSeveral = (count: number, column: Column): number[] =>
    Array.from({ length: count }, () => readNext(column))
  // These two columns hold the difference from the previous row.
  const previous = { packageName: 0, outer: 0 }
  const readName = (part: NamePart): string => {
    if (part !== 'packageName' && part !== 'outer') return toStoredNumber(readNext(part))
    previous[part] = (previous[part] + readNext(part)) & 0xffff
    return toStoredNumber(previous[part])
  }

  return Array.from({ length: lengths[0] ?? 0 }, (): Entry => {
    const type = String(types[readNext('type')])
    const [lineCount = 0, locals = 0, names = 0] = readSeveral(3, 'counts')
    const codeSignature: CodeSignature = {
      ...fillNameParts(readName),
      isNumbered: locals % 2 === 1,
      locals: readSeveral(locals >>> 1, 'name').map(toStoredNumber),
      names: readSeveral(names, 'name').map(toStoredNumber),
    }
    const lines = readSeveral(lineCount, 'line')
    return createRecordEntry(
      type,
      toStoredNumber(readNext('hash')),
      toStoredNumber(readNext('module')),
      codeSignature,
      lines,
    )
  })
}
