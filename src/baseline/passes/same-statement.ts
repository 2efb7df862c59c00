import { type Bug, findPrimary } from '../../report/bug.js'
import { getIdentity, isFromXdocs } from '../../report/identity.js'
import { isComponent, isNumbered } from '../../report/synthetic-names.js'
import { listBugLines } from '../../sources/bug-lines.js'
import { holdsLine } from '../../sources/outline.js'
import { findSubjects } from '../../sources/subjects.js'
import { countWhere, groupBy, isSameList, lazy } from '../../util/collections.js'
import type { CodeFacts } from '../code-facts.js'
import { type CodeSignature, haveSameShape } from '../code-signature.js'
import { type Entry, isXdocsEntry } from '../entry.js'
import type { Occurrence } from '../occurrence.js'
import type { StatementOrigin } from '../origins.js'
import { createOriginKey, listOriginKeys, wasInMemberOf } from './origin-keys.js'
import { type EntrySlot, type Pair, SAME_HASH } from '../pairing.js'
import type { PairCandidate } from './by-candidates.js'

const MAX_COMPONENTS = 100

/** Finds the entries that had the same pattern on an occurrence's statement. */
export class SameStatement {
  private readonly groupByOrigin = lazy(() => groupBy(this.slots, createOriginKey))
  private readonly groupBySubject = lazy(() =>
    groupBy(this.slots, ({ entry }) => createSubjectKey(entry.type, entry.getSignature())),
  )
  private readonly groupBySubjectAndFingerprint = lazy(() =>
    groupBy(this.slots, ({ entry, knownOccurrence }) =>
      [createSubjectKey(entry.type, entry.getSignature()), knownOccurrence.fingerprint?.text].join(),
    ),
  )
  private readonly groupByIdentityWithoutValues = lazy(() =>
    groupBy(this.slots, ({ entry }) => entry.located && identifyWithoutValues(entry.located.bug)),
  )
  private readonly knownPatterns: Set<string>

  constructor(
    private readonly slots: readonly EntrySlot[],
    private readonly facts: CodeFacts,
  ) {
    this.knownPatterns = new Set(slots.map(({ entry }) => entry.type))
  }

  /** Follows the diff, for the statements that came about in one way. */
  findByDiff(occurrence: Occurrence, way: StatementOrigin['how']): PairCandidate[] {
    const { facts } = this
    const { bug } = occurrence
    if (!occurrence.editedFile || !this.knownPatterns.has(bug.type) || isFromXdocs(bug)) return []

    const findSlots = (origin: StatementOrigin): EntrySlot[] =>
      listOriginKeys(bug.type, origin, facts.toStoredName)
        .flatMap((key) => this.groupByOrigin().get(key) ?? [])
        .filter(
          (slot) => this.fits({ ...slot, occurrence }, origin) && wasInMemberOf(slot.entry, origin, facts),
        )
    const hasSameHash = ({ entry }: EntrySlot): boolean => facts.hasSameHash(entry, bug)

    // One statement may have several bugs of a pattern, so each bug goes to the entry that differs least.
    return occurrence.origins
      .filter(({ how }) => how === way)
      .flatMap(findSlots)
      .sort(
        (a, b) =>
          Number(hasSameHash(b)) - Number(hasSameHash(a)) ||
          countDifferences(a.entry, occurrence) - countDifferences(b.entry, occurrence),
      )
      .map((slot) => ({
        slot,
        because: hasSameHash(slot) ? SAME_HASH : `the diff shows its statement ${way}`,
      }))
  }

  /** A method that a compiler or Lombok writes follows its field, whatever its signature and number. */
  findByField(occurrence: Occurrence): PairCandidate[] {
    const { bug } = occurrence
    const method = findPrimary(bug.methods)
    if (!method || isNumbered(method.name) || bug.fields.length === 0 || !this.knownPatterns.has(bug.type)) {
      return []
    }

    const { outline, line, codeSignature } = occurrence
    if (!outline || !findSubjects(bug, outline).field) return []
    if (
      outline.findOverloads(method.className, method.name).some((declaration) => holdsLine(declaration, line))
    ) {
      return []
    }

    // Kotlin numbers the accessors of a data class by position: component1, component2 and so on.
    const methodNames = isComponent(method.name)
      ? Array.from({ length: MAX_COMPONENTS }, (_, index) => this.facts.toStoredName(`component${index + 1}`))
      : [codeSignature.method]
    return (this.groupBySubject().get(createSubjectKey(bug.type, codeSignature)) ?? [])
      .filter(({ entry }) => this.isInSameModule(entry, occurrence))
      .filter(
        ({ entry }) =>
          entry.getSignature().inner === codeSignature.inner &&
          methodNames.includes(entry.getSignature().method),
      )
      .map((slot) => ({ slot, because: 'its method is generated for the same field' }))
  }

  /** For an edit that no diff shows, because it was merged after the baseline was written. */
  findByFingerprint(occurrence: Occurrence): PairCandidate[] {
    const { bug } = occurrence
    if (
      !this.knownPatterns.has(bug.type) ||
      isFromXdocs(bug) ||
      occurrence.isChanged ||
      occurrence.hasRemovedTwin
    ) {
      return []
    }

    const candidates: PairCandidate[] = []
    const addCandidates = (slots: readonly EntrySlot[] = [], because: string): void => {
      for (const slot of slots) candidates.push({ slot, because })
    }
    const subject = createSubjectKey(bug.type, occurrence.codeSignature)
    for (const { text } of listBugLines(bug).length > 0 ? occurrence.fingerprints : []) {
      addCandidates(
        this.groupBySubjectAndFingerprint().get([subject, text].join()),
        'its statement reads the same',
      )
    }
    if (occurrence.isTraced && !occurrence.editedFile && bug.values.length > 0) {
      addCandidates(
        this.groupByIdentityWithoutValues().get(identifyWithoutValues(bug)),
        'only a constant differs, and its file did not change',
      )
    }
    return candidates.filter(
      ({ slot: { entry } }) =>
        this.isInSameModule(entry, occurrence) &&
        (occurrence.isTraced || this.isExtracted(entry, occurrence)),
    )
  }

  /** Whether the entry's method now calls the method that has the bug. */
  private isExtracted(entry: Entry, { outline, member }: Occurrence): boolean {
    if (!outline || !member) return false
    return this.facts
      .findDeclarations(outline, entry.getSignature().method)
      .some((caller) => caller.name !== member.name && outline.calls(caller, member))
  }

  private isInSameModule({ module }: Entry, { located }: Occurrence): boolean {
    return module === undefined || module === this.facts.toStoredName(located.module)
  }

  private fits({ entry, knownOccurrence, occurrence }: Pair, origin: StatementOrigin): boolean {
    const { bug, editedFile } = occurrence
    const { toStoredName, hasLinesOfBase } = this.facts.baseline
    const [old, current] = [entry.getSignature(), occurrence.codeSignature]
    if (isXdocsEntry(entry)) return false
    if (origin.file.oldPath === occurrence.path && !this.isInSameModule(entry, occurrence)) return false

    // Equal tokens elsewhere may be about other things, and a plain report's lines may be older than the base.
    const isPlaceReliable =
      hasLinesOfBase || knownOccurrence.fingerprint !== undefined || old.method === current.method
    const isSure = origin.how === 'unchanged' || (origin.how === 'edited' && isPlaceReliable)
    if (!isSure && !haveSameShape(old, current)) return false

    // A bug about another field is another bug, unless the field was only renamed.
    const field = editedFile === origin.file ? findSubjects(bug, editedFile.getOutline()).field : undefined
    if (field) {
      return old.names.includes(toStoredName(`field ${origin.file.findOldDeclaration(field)?.name ?? ''}`))
    }

    const hasPlace = knownOccurrence.line !== undefined || knownOccurrence.fingerprint !== undefined
    return (hasPlace && bug.fields.length === 0) || isSameList(old.names, current.names)
  }
}

function countDifferences(entry: Entry, { codeSignature }: Occurrence): number {
  const parts = ['fixed', 'names', 'locals', 'method', 'isNumbered'] as const
  return countWhere(parts, (part) => String(entry.getSignature()[part]) !== String(codeSignature[part]))
}

/** A bug's pattern and class, and everything that the bug names except its method. */
function createSubjectKey(type: string, { packageName, outer, fixed, names }: CodeSignature): string {
  return [type, packageName, outer, fixed, ...names].join('\n')
}

function identifyWithoutValues(bug: Bug): string {
  return getIdentity({ ...bug, values: [] })
}
