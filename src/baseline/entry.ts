import { type Bug, primary } from '../report/bug.js'
import { identity, isRough } from '../report/identity.js'
import type { Located } from '../sources/locate.js'
import { lazy } from '../util/collections.js'
import { type CodeSignature, codeSignatureOf, type StoredName } from './code-signature.js'
import { type Fingerprint, readFingerprint } from './fingerprint.js'
import { NO_POSITION, type Position, positionsOf } from './position.js'

/** One occurrence that an entry allows. */
export interface KnownOccurrence extends Position {
  fingerprint: Fingerprint | undefined
}

/** A known bug, from a file or from a run's record. */
export interface Entry {
  type: string
  /** Equal to `exactKeyOf` of the very same bug. Undefined without a hash. */
  exactKey: string | undefined
  module: string | undefined
  /** False when the module is only where its class seems to be now. */
  isModuleSure: boolean
  knownOccurrences: readonly KnownOccurrence[]
  codeSignature(): CodeSignature
  /** As its file has it. A record keeps too little for this. */
  located: Located | undefined
}

export interface Baseline {
  entries: readonly Entry[]
  storedName: StoredName
  exactKeyOf(bug: Bug): string | undefined
  /** Whether the entries' line numbers fit the commit that the diff starts from. */
  hasLinesOfBase: boolean
}

/** A record keeps only a part of the hash, so the class and method must agree too. */
export function recordKey(
  type: string,
  hash: string,
  { packageName, outer, method }: Pick<CodeSignature, 'packageName' | 'outer' | 'method'>,
): string {
  return [type, hash, packageName, outer, method].join(' ')
}

const hashKey = ({ type, hash }: Bug): string | undefined => hash && `${type} ${hash}`

/** `moduleOf` gives the module of an entry whose baseline does not name one. */
export function baselineOfFiles(
  bugs: readonly Located[],
  moduleOf: (entry: Located) => Pick<Entry, 'module' | 'isModuleSure'>,
): Baseline {
  const entries = bugs.map((located): Entry => {
    const { bug } = located
    const { recorded } = bug
    const { module, isModuleSure } = recorded
      ? { module: recorded.module ?? '', isModuleSure: true }
      : moduleOf(located)
    return {
      type: bug.type,
      exactKey: hashKey(bug),
      module,
      isModuleSure,
      knownOccurrences: recorded
        ? (recorded.occurrences ?? '-')
            .trim()
            .split(/\s+/)
            .map((fingerprint) => ({ ...NO_POSITION, fingerprint: readFingerprint(fingerprint) }))
        : positionsOf(bug).map(({ line, fromStart, fromEnd, offset }) => ({
            line,
            fromStart,
            fromEnd,
            offset,
            fingerprint: undefined,
          })),
      codeSignature: lazy(() => codeSignatureOf(bug, recorded?.within ?? '')),
      located,
    }
  })
  return { entries, storedName: (name) => name, exactKeyOf: hashKey, hasLinesOfBase: false }
}

/** If only the hashes differ, the two bugs differ in something that the report does not show. */
export function differsOnlyInHash({ located }: Entry, bug: Bug): boolean {
  return located !== undefined && identity(located.bug) === identity(bug)
}

export function isRoughEntry({ located }: Entry): boolean {
  return located !== undefined && isRough(located.bug)
}

export function classEndOf(bug: Bug | undefined): number | undefined {
  const end = bug && primary(bug.classes)?.source?.end
  return end !== undefined && end >= 1 ? end : undefined
}
