import { type Bug, getPrimaryClassName } from '../../report/bug.js'
import { NO_NAME } from '../../report/synthetic-names.js'
import { getStem } from '../../workspace/paths.js'
import type { CodeFacts } from '../code-facts.js'
import { getClassEnd } from '../entry.js'
import { fingerprintText, fingerprintLine, hasFingerprint } from '../fingerprint.js'
import type { Occurrence } from '../occurrence.js'
import type { Pair } from '../pairing.js'
import { findOutermostMember } from '../position.js'

/** Why an occurrence is taken for the code of an entry. */
export interface SameLine {
  because: string
  /** Whether no other line could fit as well. */
  isSure: boolean
}

/** The more of a bug's names changed, the more is demanded of its line. */
interface Demands {
  /** The line has not moved within its file. */
  inPlace: boolean
  /** No name on the line changed. */
  asWritten: boolean
  /** Where the line's position is all there is to go by, the method is as long as it was. */
  sameLength: boolean
}

/** Undefined unless something shows that the occurrence is on the line that the entry was made from. */
export function checkSameLine(pair: Pair, demands: Demands, facts: CodeFacts): SameLine | undefined {
  const { knownOccurrence, occurrence } = pair
  if (occurrence.isTraced) return checkByDiff(pair, demands, facts)
  if (!knownOccurrence.fingerprint || occurrence.fingerprints.length === 0) {
    return checkByPosition(pair, demands)
  }

  if (hasFingerprint(occurrence.fingerprints, knownOccurrence, 'text')) {
    return { because: 'its statement reads the same', isSure: true }
  }
  if (demands.asWritten || !hasFingerprint(occurrence.fingerprints, knownOccurrence, 'shape')) {
    return undefined
  }
  return { because: 'its statement differs only in names', isSure: false }
}

function checkByDiff(pair: Pair, demands: Demands, facts: CodeFacts): SameLine | undefined {
  const { knownOccurrence, occurrence } = pair
  const oldLines = occurrence.oldLines
    .filter(({ isInPlace, line }) => isInPlace || (!demands.inPlace && staysInMember(occurrence, line)))
    .map(({ line }) => line)
  if (oldLines.length === 0) return checkRemovedFile(pair, facts)

  const because = `the diff shows its statement ${occurrence.isChanged ? 'edited' : 'unchanged'}`
  const file = occurrence.editedFile
  const oldFingerprints = file
    ? oldLines.flatMap((line) =>
        fingerprintLine(
          file.getOldLines()[line - 1] ?? '',
          file.getOldOutline().listStatementsOn(line, line),
        ),
      )
    : occurrence.fingerprints
  if (
    oldLines.some((line) => line === knownOccurrence.line) ||
    hasFingerprint(oldFingerprints, knownOccurrence, 'text')
  ) {
    return { because, isSure: true }
  }

  const likelyMatch = { because, isSure: false }
  if (knownOccurrence.fingerprint) {
    return hasFingerprint(oldFingerprints, knownOccurrence, 'shape') ? likelyMatch : undefined
  }

  // A plain report has no line for a bug on a field or class, and its other lines may be older than the base.
  if (facts.baseline.hasLinesOfBase || wasFixedElsewhere(pair, oldLines)) return undefined
  return !occurrence.codeSignature.isNumbered || hasSameOffset(pair) ? likelyMatch : undefined
}

/** A method may move within its file, but a line that moves to another method belongs to that method. */
function staysInMember({ editedFile, line }: Occurrence, oldLine: number): boolean {
  return (
    editedFile !== undefined &&
    findOutermostMember(editedFile.getOldOutline(), oldLine) ===
      findOutermostMember(editedFile.getOutline(), line)
  )
}

function hasSameOffset({ knownOccurrence: { fromStart, offset }, occurrence: { position } }: Pair): boolean {
  return fromStart === position.fromStart || (offset !== undefined && offset === position.offset)
}

/** Whether the diff took out a similar line from where the entry says that its bug was. */
function wasFixedElsewhere(
  { knownOccurrence: { line }, occurrence: { editedFile } }: Pair,
  oldLines: readonly number[],
): boolean {
  if (!editedFile || line === undefined) return false
  const isRemoved = editedFile.edits.some(({ oldStart, removed }) => removed[line - oldStart] !== undefined)
  const getShape = (oldLine: number): string =>
    fingerprintText(editedFile.getOldLines()[oldLine - 1] ?? '').shape
  return isRemoved && oldLines.map(getShape).includes(getShape(line))
}

/** For a class that moved without git seeing a rename, the line must be in the file that was removed. */
function checkRemovedFile(
  { entry, occurrence }: Pair,
  { view, toStoredName }: CodeFacts,
): SameLine | undefined {
  if (occurrence.editedFile?.getOldLines().length !== 0) return undefined
  const lineShape = occurrence.fingerprints.at(-1)?.shape
  const wasThere = view
    ?.listRemovedFiles()
    .filter(({ path }) => toStoredName(getStem(path)) === entry.getSignature().outer)
    .some(({ lines }) => lines.some((line) => fingerprintText(line).shape === lineShape))
  return wasThere ? { because: 'the file that the diff removes had its line', isSure: false } : undefined
}

/** With no diff and no fingerprint, only the position in the method is left to go by. */
function checkByPosition(pair: Pair, { sameLength }: Demands): SameLine | undefined {
  const { entry, knownOccurrence, occurrence } = pair
  const { position } = occurrence
  const oldBug = entry.located?.bug
  const isExact =
    knownOccurrence.fromStart === position.fromStart && knownOccurrence.fromEnd === position.fromEnd
  if (!oldBug || !(sameLength ? isExact : hasSameOffset(pair))) return undefined

  const isRenumbered = occurrence.codeSignature.isNumbered && oldBug.hash !== occurrence.bug.hash
  if (isRenumbered && !couldBeRenumbered(pair, oldBug)) return undefined
  return {
    because: 'it is at the same place in its method',
    isSure: isExact && knownOccurrence.offset === position.offset,
  }
}

function couldBeRenumbered({ entry, knownOccurrence, occurrence }: Pair, oldBug: Bug): boolean {
  const { bug, position, outline } = occurrence
  const oldNumber = /\$(\d+)$/.exec(getPrimaryClassName(oldBug))?.[1]

  // A lambda can have moved only as far as its class grew or shrank.
  if (oldNumber === undefined) {
    const [oldEnd, end] = [getClassEnd(oldBug), getClassEnd(bug)]
    if (oldEnd === undefined || end === undefined) return true
    const distance = (position.line ?? 0) - (knownOccurrence.line ?? 0)
    return Math.min(0, end - oldEnd) <= distance && distance <= Math.max(0, end - oldEnd)
  }
  if (getPrimaryClassName(bug).endsWith(`$${oldNumber}`)) return true
  if (!outline) return false

  // The anonymous class that has the entry's number now must not be one that the entry could be about.
  const heir = outline.findClassesNamed(getPrimaryClassName(bug))[Number(oldNumber) - 1]
  const { method } = entry.getSignature()
  return !heir || (method !== NO_NAME && !heir.children.some(({ name }) => name === method))
}
