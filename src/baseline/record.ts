import { brotliCompressSync, brotliDecompressSync, constants } from 'node:zlib'
import type { Analyses } from '../analysis/analyses.js'
import {
  type ModuleSettings,
  parseModuleSettings,
  type ProjectSettings,
  writeModuleSettings,
} from '../analysis/baseline-settings.js'
import type { SettingsText } from '../analysis/settings-text.js'
import { listModuleSettings } from '../analysis/weakenings.js'
import { type Bug, getPrimaryClassName } from '../report/bug.js'
import { getIdentity } from '../report/identity.js'
import { NO_NAME } from '../report/synthetic-names.js'
import type { Code } from '../sources/code.js'
import type { ModuleBug } from '../sources/locate.js'
import { getOrCreate, compareText } from '../util/collections.js'
import {
  type CodeSignature,
  getCodeSignature,
  fillNameParts,
  NAME_PARTS,
  applyStoredNames,
} from './code-signature.js'
import { ColumnReader, ColumnWriter, MAX_NUMBER } from './columns.js'
import { digest } from '../util/digest.js'
import { type Baseline, createRecordEntry, createRecordKey, type Entry } from './entry.js'
import { describeProject } from './file-settings.js'
import { readCodeSignature, listPositions, findSourceLine } from './position.js'
import { decodeEntriesV1, toStoredNameV1 } from './record-v1.js'

const FORMAT = 2
/** GitHub takes 65,535 bytes of text, of which the envelope needs some. */
const MAX_LENGTH = 65_000
/** More than this never fit, so the work is not begun. */
const MAX_BUGS = 12_000
const MAX_UNPACKED_BYTES = 4 * 1024 * 1024
const OVERFLOWED = 'overflowed'

/** What the run that left a record had analysed. */
interface Covers extends ProjectSettings {
  /** For each module, whether all of its code was analysed. */
  modules: [name: string, isWhole: boolean][]
  isWhole: boolean
  /** Records of earlier releases have none. */
  settings?: SettingsText[]
}

export interface RunRecord extends Baseline {
  /** Format 1 does not say. */
  covers?: Covers
  settings: ModuleSettings[]
}

interface RecordHeader extends Covers {
  count: number
  /** A pattern is listed once for each priority and rank that it occurs with. */
  types: string[]
  severities?: [priority: number, rank: number][]
  columns: [name: string, length: number][]
}

/** Every name is kept as 24 bits, and NO_NAME stays as it is. */
const toStoredName = (name: string): string =>
  name === NO_NAME ? name : String(1 + (digest(name) % 0xffffff))
/** The hash only has to tell apart the bugs of one method. */
const toStoredHash = (bug: Bug): string => toStoredNameV1(bug.hash ?? getIdentity(bug))

/** All the bugs of a run, in at most 16 bytes each, as text that is safe in an HTML comment. */
export function encodeRecord(
  bugs: readonly ModuleBug[],
  code: Code,
  covers: Covers,
): { text: string; isWhole: boolean } {
  const overflow = { text: `${FORMAT}:${OVERFLOWED}`, isWhole: false }
  if (bugs.length > MAX_BUGS) return overflow
  const rows = bugs
    .map((located) => ({
      located,
      codeSignature: applyStoredNames(readCodeSignature(located, code), toStoredName),
      lines: listPositions(located.bug)
        .slice(0, MAX_NUMBER)
        .map((position) => findSourceLine(located, position, code) ?? 0),
      order: `${located.module} ${getPrimaryClassName(located.bug)}`,
    }))
    .sort((a, b) => compareText(a.order, b.order) || (a.lines[0] ?? 0) - (b.lines[0] ?? 0))

  const types = new Map<string, number>()
  const writer = new ColumnWriter()
  for (const { located, codeSignature, lines } of rows) {
    writer.writeNumber(
      'type',
      getOrCreate(
        types,
        [located.bug.type, located.bug.priority, located.bug.rank].join(' '),
        () => types.size,
      ),
    )
    writer.writeNumber('hash', Number(toStoredHash(located.bug)))
    writer.writeName('module', toStoredName(located.module))
    for (const key of NAME_PARTS) writer.writeName(key, codeSignature[key])
    writer.writeNumber('isNumbered', Number(codeSignature.isNumbered))
    writer.writeNumber('lines', lines.length)
    for (const line of lines) writer.writeNumber('line', line)
    for (const key of ['locals', 'names'] as const) {
      writer.writeNumber(key, codeSignature[key].length)
      for (const name of codeSignature[key]) writer.writeName('name', name)
    }
  }
  const kinds = Array.from(types.keys(), (key) => key.split(' '))
  const header: RecordHeader = {
    ...covers,
    count: rows.length,
    types: kinds.map((kind) => kind.slice(0, -2).join(' ')),
    severities: kinds.map((kind) => [Number(kind.at(-2)), Number(kind.at(-1))]),
    columns: writer.listLengths(),
  }
  const bytes = Buffer.concat([Buffer.from(`${JSON.stringify(header)}\n`), writer.toBytes()])
  const packedText = brotliCompressSync(bytes, { params: { [constants.BROTLI_PARAM_QUALITY]: 10 } }).toString(
    'base64',
  )
  const text = `${FORMAT}:${packedText}:${digest(packedText)}`
  return text.length <= MAX_LENGTH ? { text, isWhole: true } : overflow
}

/** `problem` completes a sentence about the record, such as "is damaged". */
export function decodeRecord(text: string, hasLinesOfBase: boolean): RunRecord | { problem: string } {
  const [format = '', packedText = '', check] = text.split(':')
  if (/^\d+$/.test(format) && Number(format) > FORMAT) {
    return { problem: 'is from a newer release of findbugs-filter' }
  }
  if (packedText === OVERFLOWED) return { problem: 'is empty, because that run had too many bugs to record' }
  if (!/^[12]$/.test(format) || check !== String(digest(packedText))) return { problem: 'is damaged' }
  try {
    const bytes = brotliDecompressSync(Buffer.from(packedText, 'base64'), {
      maxOutputLength: MAX_UNPACKED_BYTES,
    })
    const content: Pick<RunRecord, 'entries' | 'toStoredName' | 'covers'> =
      format === '1' ? { entries: decodeEntriesV1(bytes), toStoredName: toStoredNameV1 } : unpack(bytes)
    const getExactKey = (bug: Bug): string =>
      createRecordKey(
        bug.type,
        toStoredHash(bug),
        applyStoredNames(getCodeSignature(bug), content.toStoredName),
      )
    const settings = content.covers?.settings?.flatMap(parseModuleSettings) ?? []
    return { ...content, settings, getExactKey, hasLinesOfBase }
  } catch {
    return { problem: 'is damaged' }
  }
}

function unpack(bytes: Buffer): Pick<RunRecord, 'entries' | 'toStoredName' | 'covers'> {
  const headerEnd = bytes.indexOf('\n')
  const { count, types, severities, columns, ...covers } = JSON.parse(
    bytes.toString('utf8', 0, headerEnd),
  ) as RecordHeader
  const reader = new ColumnReader(bytes.subarray(headerEnd + 1), columns)
  const readSeveral = <T>(column: string, readNext: () => T): T[] =>
    Array.from({ length: reader.readNumber(column) }, readNext)
  const entries = Array.from({ length: count }, (): Entry => {
    const kind = reader.readNumber('type')
    const [priority, rank] = severities?.[kind] ?? []
    const codeSignature: CodeSignature = {
      ...fillNameParts((part) => reader.readName(part)),
      isNumbered: reader.readNumber('isNumbered') === 1,
      locals: readSeveral('locals', () => reader.readName('name')),
      names: readSeveral('names', () => reader.readName('name')),
    }
    const lines = readSeveral('lines', () => reader.readNumber('line'))
    const entry = createRecordEntry(
      String(types[kind]),
      String(reader.readNumber('hash')),
      reader.readName('module'),
      codeSignature,
      lines,
    )
    return { ...entry, priority: priority || undefined, rank: rank || undefined }
  })
  return { entries, toStoredName, covers }
}

export function describeCoverage({ coverage, all }: Analyses, isWhole: boolean): Covers {
  const { versions, plugins } = describeProject(all.flatMap(({ report }) => report ?? []))
  return {
    modules: [...coverage.listAnalysedModules(all)],
    isWhole,
    versions,
    plugins,
    settings: writeModuleSettings(listModuleSettings(all)),
  }
}
