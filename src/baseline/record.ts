import { brotliCompressSync, brotliDecompressSync, constants } from 'node:zlib'
import { type Bug, packageOf, primaryClassName, simpleName, topLevelClass } from '../report/bug.js'
import { identity } from '../report/identity.js'
import type { Code } from '../sources/code.js'
import type { ModuleBug } from '../sources/locate.js'
import { cached, compareText } from '../util/collections.js'
import { digest } from './digest.js'
import type { Baseline, Entry } from './entry.js'
import { NO_POSITION, positionsOf, sourceLineOf, traitsInSource } from './position.js'
import { type Traits, traitsOf, withStoredNames } from './traits.js'

const FORMAT = 1
/** GitHub takes 65,535 bytes of text, of which the envelope needs some. */
const MAX_LENGTH = 65_000
/** More than this never fit, so the work is not begun. */
const MAX_BUGS = 12_000
const MAX_UNPACKED_BYTES = 4 * 1024 * 1024
const OVERFLOWED = 'overflowed'
const NAMED_TRAITS = ['packageName', 'outer', 'inner', 'method', 'parameters', 'within', 'fixed'] as const
/** Like values lie together, as they compress better so. */
const COLUMNS = ['type', 'module', 'hash', 'counts', 'line', 'name', ...NAMED_TRAITS] as const
type Column = (typeof COLUMNS)[number]

/** Every name is kept as 16 bits. A wrong match needs them all to agree, and '' stays ''. */
const numberOf = (name: string): number => (name === '' ? 0 : 1 + (digest(name) % 0xffff))
const storedNumber = (number: number): string => (number === 0 ? '' : String(number))
const storedName = (name: string): string => storedNumber(numberOf(name))
const hashOf = (bug: Bug): string => bug.hash ?? identity(bug)
const exactKey = (type: string, ...parts: string[]): string => `${type} ${parts.join(' ')}`

/** All the bugs of a run, in about 16 bytes each, as text that is safe in an HTML comment. */
export function encodeRecord(bugs: readonly ModuleBug[], code: Code): { text: string; isWhole: boolean } {
  const overflow = { text: `${FORMAT}:${OVERFLOWED}`, isWhole: false }
  if (bugs.length > MAX_BUGS) return overflow
  const rows = bugs
    .map((located) => ({
      located,
      traits: withStoredNames(traitsInSource(located, code), storedName),
      lines: positionsOf(located.bug).map((position) =>
        Math.min(0xffff, sourceLineOf(located, position, code) ?? 0),
      ),
    }))
    .map((row) => ({
      ...row,
      order: [storedName(row.located.module), row.traits.packageName, row.traits.outer]
        .map((part) => part.padStart(5))
        .join(),
    }))
    .sort((a, b) => compareText(a.order, b.order) || (a.lines[0] ?? 0) - (b.lines[0] ?? 0))

  const types = new Map<string, number>()
  const columns = new Map<Column, number[]>()
  const put = (column: Column, ...values: number[]): void =>
    void cached(columns, column, () => []).push(...values)
  let previous = { packageName: 0, outer: 0 }
  for (const { located, traits, lines } of rows) {
    const { bug, module } = located
    put(
      'type',
      cached(types, bug.type, () => types.size),
    )
    put('module', numberOf(module))
    put('hash', numberOf(hashOf(bug)))
    put(
      'counts',
      Math.min(lines.length, 0xffff),
      traits.locals.length * 2 + Number(traits.isNumbered),
      traits.names.length,
    )
    for (const line of lines.slice(0, 0xffff)) put('line', line)
    put('name', ...[...traits.locals, ...traits.names].map(Number))
    const sorted = { packageName: Number(traits.packageName), outer: Number(traits.outer) }
    // The rows are in the order of these two, so the step from the last row is small.
    for (const key of NAMED_TRAITS) {
      put(
        key,
        key === 'packageName' || key === 'outer'
          ? (sorted[key] - previous[key]) & 0xffff
          : Number(traits[key]),
      )
    }
    previous = sorted
  }
  const parts = COLUMNS.map((column) => columns.get(column) ?? [])
  const header = JSON.stringify({ types: [...types.keys()], lengths: parts.map(({ length }) => length) })
  const bytes = Buffer.concat([
    Buffer.from(`${header}\n`),
    ...parts.map((part) => Buffer.from(part.flatMap((value) => [value & 0xff, value >>> 8]))),
  ])
  const packed = brotliCompressSync(bytes, { params: { [constants.BROTLI_PARAM_QUALITY]: 10 } }).toString(
    'base64',
  )
  const text = `${FORMAT}:${packed}:${digest(packed)}`
  return text.length <= MAX_LENGTH ? { text, isWhole: true } : overflow
}

/** The bugs of a record, or a phrase for what is wrong with it. */
export function decodeRecord(text: string, hasLinesOfBase: boolean): Baseline | string {
  const [format = '', packed = '', check] = text.split(':')
  if (/^\d+$/.test(format) && Number(format) > FORMAT) return 'is from a newer release of findbugs-filter'
  if (packed === OVERFLOWED) return 'overflowed, as that run had too many bugs'
  if (format !== String(FORMAT) || check !== String(digest(packed))) return 'is damaged'
  try {
    const entries = entriesOf(
      brotliDecompressSync(Buffer.from(packed, 'base64'), { maxOutputLength: MAX_UNPACKED_BYTES }),
    )
    const exactKeyOf = (bug: Bug): string => {
      const top = topLevelClass(primaryClassName(bug))
      const { method } = traitsOf(bug, '')
      return exactKey(bug.type, ...[hashOf(bug), packageOf(top), simpleName(top), method].map(storedName))
    }
    return { entries, storedName, exactKeyOf, hasLinesOfBase }
  } catch {
    return 'is damaged'
  }
}

function entriesOf(bytes: Buffer): Entry[] {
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
  const running = { packageName: 0, outer: 0 }
  const named = (key: (typeof NAMED_TRAITS)[number]): string =>
    storedNumber(
      key === 'packageName' || key === 'outer'
        ? (running[key] = (running[key] + next(key)) & 0xffff)
        : next(key),
    )

  return Array.from({ length: lengths[0] ?? 0 }, (): Entry => {
    const type = String(types[next('type')])
    const [lineCount = 0, locals = 0, names = 0] = several(3, 'counts')
    const traits: Traits = {
      ...(Object.fromEntries(NAMED_TRAITS.map((key) => [key, named(key)])) as Record<
        (typeof NAMED_TRAITS)[number],
        string
      >),
      isNumbered: locals % 2 === 1,
      locals: several(locals >>> 1, 'name').map(storedNumber),
      names: several(names, 'name').map(storedNumber),
    }
    return {
      type,
      exactKey: exactKey(type, storedNumber(next('hash')), traits.packageName, traits.outer, traits.method),
      module: storedNumber(next('module')),
      isModuleSure: true,
      slots: several(lineCount, 'line').map((line) => ({
        ...NO_POSITION,
        line: line || undefined,
        print: undefined,
      })),
      traits: () => traits,
      located: undefined,
    }
  })
}
