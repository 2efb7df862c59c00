import { type Bug, getStoredModule, findPrimary } from '../report/bug.js'
import { getIdentity, isFromXdocs } from '../report/identity.js'
import type { Located } from '../sources/locate.js'
import { lazy } from '../util/collections.js'
import { type CodeSignature, getCodeSignature, type StoredName } from './code-signature.js'
import { type Fingerprint, readFingerprint } from './fingerprint.js'
import { type Position, listPositions } from './position.js'

/** One occurrence that an entry allows. */
export interface KnownOccurrence extends Position {
  fingerprint?: Fingerprint
}

/** A known bug, from a file or from a run's record. */
export interface Entry {
  type: string
  /** Equal to `getExactKey` of the very same bug. Undefined without a hash. */
  exactKey: string | undefined
  module: string | undefined
  /** False when the module is only where the entry's class seems to be now. */
  isModuleSure: boolean
  knownOccurrences: readonly KnownOccurrence[]
  getSignature(): CodeSignature
  /** Undefined where an older baseline does not say. */
  priority?: number
  rank?: number
  /** The entry as a baseline file has it. A record keeps too little for this. */
  located?: Located
}

export interface Baseline {
  entries: readonly Entry[]
  toStoredName: StoredName
  getExactKey(bug: Bug): string | undefined
  /** Whether the entries' line numbers fit the commit that the diff starts from. */
  hasLinesOfBase: boolean
}

/** A record keeps only a part of the hash, so the class and method must agree too. */
export function createRecordKey(
  type: string,
  hash: string,
  { packageName, outer, method }: CodeSignature,
): string {
  return [type, hash, packageName, outer, method].join(' ')
}

/** A record keeps 0 for a line that is not known. */
export function createRecordEntry(
  type: string,
  hash: string,
  module: string,
  signature: CodeSignature,
  lines: readonly number[],
): Entry {
  return {
    type,
    exactKey: createRecordKey(type, hash, signature),
    module,
    isModuleSure: true,
    knownOccurrences: lines.map((line) => ({ line: line || undefined })),
    getSignature: () => signature,
  }
}

const createHashKey = ({ type, hash }: Bug): string | undefined => hash && `${type} ${hash}`

/** `guessModule` is for the entries of a plain report, which do not name their modules. */
export function createBaselineFromFiles(
  bugs: readonly Located[],
  guessModule: (entry: Located) => Pick<Entry, 'module' | 'isModuleSure'>,
): Baseline {
  const entries = bugs.map((located): Entry => {
    const { bug } = located
    return {
      type: bug.type,
      exactKey: createHashKey(bug),
      ...(bug.baselineAttributes
        ? { module: getStoredModule(bug), isModuleSure: true }
        : guessModule(located)),
      knownOccurrences: listKnownOccurrences(bug),
      getSignature: lazy(() => getCodeSignature(bug, bug.baselineAttributes?.within)),
      priority: bug.priority,
      rank: bug.rank,
      located,
    }
  })
  return { entries, toStoredName: (name) => name, getExactKey: createHashKey, hasLinesOfBase: false }
}

/** Our baseline files have a fingerprint for each occurrence, and a plain report has a position. */
export function listKnownOccurrences(bug: Bug): KnownOccurrence[] {
  if (!bug.baselineAttributes) return listPositions(bug)
  const { occurrences = '' } = bug.baselineAttributes
  return occurrences
    .trim()
    .split(/\s+/)
    .map((written) => ({ fingerprint: readFingerprint(written) }))
}

/** If only the hashes differ, the two bugs differ in something that the report does not show. */
export function differsOnlyInHash({ located }: Entry, bug: Bug): boolean {
  return located !== undefined && getIdentity(located.bug) === getIdentity(bug)
}

export function isXdocsEntry({ located }: Entry): boolean {
  return located !== undefined && isFromXdocs(located.bug)
}

export function getClassEnd(bug: Bug): number | undefined {
  const end = findPrimary(bug.classes)?.source?.end
  return end !== undefined && end >= 1 ? end : undefined
}
