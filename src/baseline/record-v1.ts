import { type CodeSignature, fillNameParts, NAME_PARTS, type NamePart } from './code-signature.js'
import { digest } from './digest.js'
import { type Entry, recordKey } from './entry.js'
import { NO_POSITION } from './position.js'

/** Reads the run record of format 1, which kept names in 16 bits and did not say what it covered. */

const COLUMNS = ['type', 'module', 'hash', 'counts', 'line', 'name', ...NAME_PARTS] as const
type Column = (typeof COLUMNS)[number]

const storedNumber = (number: number): string => (number === 0 ? '' : String(number))

export function storedNameV1(name: string): string {
  return name === '' ? '' : String(1 + (digest(name) % 0xffff))
}

export function entriesV1(bytes: Buffer): Entry[] {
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
  const next = (column: Column): number => {
    const at = starts.get(column) as number
    starts.set(column, at + 2)
    return bytes.readUInt16LE(at)
  }
  const several = (count: number, column: Column): number[] =>
    Array.from({ length: count }, () => next(column))
  // These two columns hold the difference from the previous row.
  const previous = { packageName: 0, outer: 0 }
  const readName = (part: NamePart): string => {
    if (part !== 'packageName' && part !== 'outer') return storedNumber(next(part))
    previous[part] = (previous[part] + next(part)) & 0xffff
    return storedNumber(previous[part])
  }

  return Array.from({ length: lengths[0] ?? 0 }, (): Entry => {
    const type = String(types[next('type')])
    const [lineCount = 0, locals = 0, names = 0] = several(3, 'counts')
    const codeSignature: CodeSignature = {
      ...fillNameParts(readName),
      isNumbered: locals % 2 === 1,
      locals: several(locals >>> 1, 'name').map(storedNumber),
      names: several(names, 'name').map(storedNumber),
    }
    return {
      type,
      exactKey: recordKey(type, storedNumber(next('hash')), codeSignature),
      module: storedNumber(next('module')),
      isModuleSure: true,
      knownOccurrences: several(lineCount, 'line').map((line) => ({
        ...NO_POSITION,
        line: line || undefined,
      })),
      codeSignature: () => codeSignature,
      located: undefined,
    }
  })
}
