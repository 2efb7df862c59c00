import { primaryClassName } from '../../report/bug.js'
import { stemOf } from '../../workspace/paths.js'
import { type Baseline, classEndOf, type Entry, type KnownOccurrence } from '../entry.js'
import { fingerprintOf, fingerprintsOfLine, hasPrint } from '../fingerprint.js'
import type { Evidence, Occurrence, OldLine } from '../occurrence.js'
import { outermostMemberAt } from '../position.js'

/** Why an occurrence is taken for the code of an entry. `isSure` where no other line could fit as well. */
export interface SameLine {
  because: string
  isSure: boolean
}

export interface Pair {
  entry: Entry
  knownOccurrence: KnownOccurrence
  occurrence: Occurrence
}

/** What is asked of the line. */
export interface Demands {
  /** It has not moved within its file. */
  inPlace: boolean
  /** No name on it changed. */
  asWritten: boolean
  /** Where its place is all there is to go by, its method is as long as it was. */
  sameLength: boolean
}

/** Evidence that an occurrence is on the line that an entry was made from. Undefined when there is none, or some against. */
export function sameLine(
  pair: Pair,
  demands: Demands,
  baseline: Baseline,
  evidence: Evidence,
): SameLine | undefined {
  const { knownOccurrence, occurrence } = pair
  const { fingerprints } = occurrence
  const all = occurrence.oldLines
  if (all === undefined) {
    if (!knownOccurrence.fingerprint || fingerprints.length === 0) {
      return bySamePosition(pair, demands, evidence)
    }
    if (hasPrint(fingerprints, knownOccurrence, 'text')) {
      return { because: 'its statement reads the same', isSure: true }
    }
    const fits = hasPrint(fingerprints, knownOccurrence, 'shape') && !demands.asWritten
    return fits ? { because: 'its statement differs only in names', isSure: false } : undefined
  }
  const oldLines = all.filter(
    ({ isInPlace, line }) => isInPlace || (!demands.inPlace && staysInMember(occurrence, line, evidence)),
  )
  if (oldLines.length === 0) return byRemovedFile(pair, evidence)

  const because = `the diff shows its statement ${occurrence.isChanged ? 'edited' : 'unchanged'}`
  const file = occurrence.editedFile
  const oldFingerprints = file
    ? oldLines.flatMap(({ line }) =>
        fingerprintsOfLine(file.oldLines()[line - 1] ?? '', file.oldOutline().statementsOn(line, line)),
      )
    : fingerprints
  if (
    oldLines.some(({ line }) => line === knownOccurrence.line) ||
    hasPrint(oldFingerprints, knownOccurrence, 'text')
  ) {
    return { because, isSure: true }
  }
  // A report has no line for a bug on a field or class, and its other lines may be older than the base.
  const fits = knownOccurrence.fingerprint
    ? hasPrint(oldFingerprints, knownOccurrence, 'shape')
    : !baseline.hasLinesOfBase &&
      !wasFixedElsewhere(pair, oldLines) &&
      (!occurrence.codeSignature.isNumbered || hasSameOffset(pair))
  return fits ? { because, isSure: false } : undefined
}

/** A method may move within its file, but a line that moves to another method is that method's. */
function staysInMember({ editedFile, line }: Occurrence, oldLine: number, { code }: Evidence): boolean {
  return (
    editedFile !== undefined &&
    outermostMemberAt(editedFile.oldOutline(), oldLine) ===
      outermostMemberAt(code.outlineOf(editedFile.path), line ?? -1)
  )
}

function hasSameOffset({ knownOccurrence, occurrence: { position } }: Pair): boolean {
  return (
    knownOccurrence.fromStart === position.fromStart ||
    (knownOccurrence.offset !== undefined && knownOccurrence.offset === position.offset)
  )
}

/** Whether the diff took out a line like this one from where the entry says that its bug was. */
function wasFixedElsewhere(
  { knownOccurrence: { line }, occurrence }: Pair,
  oldLines: readonly OldLine[],
): boolean {
  const file = occurrence.editedFile
  if (!file || line === undefined) return false
  const isRemoved = file.edits.some(({ oldStart, removed }) => removed[line - oldStart] !== undefined)
  const shapeAt = (at: number): string => fingerprintOf(file.oldLines()[at - 1] ?? '').shape
  return isRemoved && oldLines.some((oldLine) => shapeAt(oldLine.line) === shapeAt(line))
}

/** A class that moved without git seeing a rename: its line must be in the file that was removed. */
function byRemovedFile({ entry, occurrence }: Pair, { view, storedName }: Evidence): SameLine | undefined {
  if (occurrence.editedFile?.oldLines().length !== 0) return undefined
  const wasThere = view
    ?.removedFiles()
    .filter(({ path }) => storedName(stemOf(path)) === entry.codeSignature().outer)
    .some(({ lines }) => lines.some((line) => fingerprintOf(line).shape === occurrence.linePrint?.shape))
  return wasThere ? { because: 'the file that the diff removes had its line', isSure: false } : undefined
}

/** With no diff and no fingerprint, only the place in the method is left to go by. */
function bySamePosition(pair: Pair, { sameLength }: Demands, { code }: Evidence): SameLine | undefined {
  const { entry, knownOccurrence, occurrence } = pair
  const { bug, source } = occurrence.located
  const old = entry.located?.bug
  const isExact = (['fromStart', 'fromEnd'] as const).every(
    (key) => knownOccurrence[key] === occurrence.position[key],
  )
  if (!old || !(sameLength ? isExact : hasSameOffset(pair))) return undefined
  const found = {
    because: 'it is at the same place in its method',
    isSure: isExact && knownOccurrence.offset === occurrence.position.offset,
  }
  if (!occurrence.codeSignature.isNumbered || old.hash === bug.hash) return found

  const number = /\$(\d+)$/.exec(primaryClassName(old))?.[1]
  if (number !== undefined && !primaryClassName(bug).endsWith(`$${number}`)) {
    // The class that has the entry's number now must not be one that the entry could be about.
    const outline = source.path === undefined ? undefined : code.outlineOf(source.path)
    const holder = outline?.classesNamed(primaryClassName(bug))[Number(number) - 1]
    const { method } = entry.codeSignature()
    const isRival =
      holder !== undefined && (method === '' || holder.children.some(({ name }) => name === method))
    return outline && !isRival ? found : undefined
  }
  if (number !== undefined) return found
  // A lambda can have moved only as far as its class grew or shrank.
  const moved = (occurrence.position.line ?? 0) - (knownOccurrence.line ?? 0)
  const grown = (classEndOf(bug) ?? NaN) - (classEndOf(old) ?? NaN)
  return moved < Math.min(0, grown) || moved > Math.max(0, grown) ? undefined : found
}
