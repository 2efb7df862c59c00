import { type Bug, primary } from '../../report/bug.js'
import { identity, isRough } from '../../report/identity.js'
import { isComponent, isNumbered } from '../../report/synthetic-names.js'
import { ownLinesOf, subjectsOf } from '../../sources/marks.js'
import { holdsLine } from '../../sources/outline.js'
import { groupBy, lazy } from '../../util/collections.js'
import type { CodeSignature } from '../code-signature.js'
import { type Baseline, type Entry, isRoughEntry } from '../entry.js'
import type { Evidence, Occurrence } from '../occurrence.js'
import type { StatementOrigin } from '../origins.js'
import { type Allowance, SAME_HASH } from '../pairing.js'
import type { FindCandidates } from './by-candidates.js'

const MAX_COMPONENTS = 100

/** Finds the entry that had the same pattern on an occurrence's statement. */
export class SameStatement {
  private readonly byOrigin = lazy(() =>
    groupBy(this.knownOccurrences, ({ entry, knownOccurrence }) =>
      this.evidence.origins?.keyOfKnownOccurrence(entry, knownOccurrence),
    ),
  )
  private readonly byClass = lazy(() =>
    groupBy(this.knownOccurrences, ({ entry }) => subjectKey(entry.type, entry.codeSignature())),
  )
  private readonly byPrint = lazy(() =>
    groupBy(
      this.knownOccurrences,
      ({ entry, knownOccurrence }) =>
        `${subjectKey(entry.type, entry.codeSignature())} ${knownOccurrence.fingerprint?.text ?? ''}`,
    ),
  )
  private readonly byWords = lazy(() =>
    groupBy(this.knownOccurrences, ({ entry }) => entry.located && withoutValues(entry.located.bug)),
  )
  private readonly types: Set<string>

  constructor(
    private readonly knownOccurrences: readonly Allowance[],
    private readonly baseline: Baseline,
    private readonly evidence: Evidence,
  ) {
    this.types = new Set(knownOccurrences.map(({ entry }) => entry.type))
  }

  /** By the diff, for statements that came about in that way. */
  byDiff(way: StatementOrigin['how']): FindCandidates {
    return (occurrence) => {
      const { origins } = this.evidence
      const { bug } = occurrence.located
      if (!origins || !occurrence.editedFile || !this.types.has(bug.type) || isRough(bug)) return []
      const found = occurrence.origins
        .filter(({ how }) => how === way)
        .flatMap((origin) =>
          origins
            .keysOf(bug.type, origin)
            .flatMap((key) => this.byOrigin().get(key) ?? [])
            .filter(
              (allowance) =>
                this.fits(allowance, occurrence, origin) && origins.isInMemberOf(allowance.entry, origin),
            )
            .map((allowance) => ({
              allowance,
              origin,
              differences: countDifferences(allowance.entry, occurrence),
            })),
        )
      return found
        .sort((a, b) => a.differences - b.differences)
        .map(({ allowance, origin }) => ({
          allowance,
          because: this.hasSameHash(allowance.entry, occurrence)
            ? SAME_HASH
            : `the diff shows its statement ${origin.how}`,
        }))
        .sort((a, b) => Number(b.because === SAME_HASH) - Number(a.because === SAME_HASH))
    }
  }

  /** A member that a compiler or Lombok writes follows its field, whatever its signature and number. */
  readonly byField: FindCandidates = (occurrence) => {
    const { bug, source } = occurrence.located
    const method = primary(bug.methods)
    if (!method || bug.fields.length === 0 || source.path === undefined || !this.types.has(bug.type)) {
      return []
    }
    const outline = this.evidence.code.outlineOf(source.path)
    const declared = outline.overloads(method.className, method.name)
    const isWritten = declared.some((declaration) => holdsLine(declaration, occurrence.line ?? -1))
    if (isWritten || isNumbered(method.name) || !subjectsOf(bug, outline).field) return []
    const { codeSignature } = occurrence
    const names = isComponent(method.name)
      ? Array.from({ length: MAX_COMPONENTS }, (_, index) =>
          this.baseline.storedName(`component${index + 1}`),
        )
      : [codeSignature.method]
    return (this.byClass().get(subjectKey(bug.type, codeSignature)) ?? [])
      .filter(({ entry }) => this.isInModule(entry, occurrence))
      .filter(
        ({ entry }) =>
          entry.codeSignature().inner === codeSignature.inner && names.includes(entry.codeSignature().method),
      )
      .map((allowance) => ({ allowance, because: 'its method is generated for the same field' }))
  }

  /** For an edit that no diff shows, as it was merged after the baseline was written. */
  readonly byFingerprint: FindCandidates = (occurrence) => {
    const { bug } = occurrence.located
    if (!this.types.has(bug.type) || isRough(bug) || occurrence.isChanged || occurrence.hasRemovedTwin) {
      return []
    }
    const key = subjectKey(bug.type, occurrence.codeSignature)
    const printed =
      ownLinesOf(bug).length > 0
        ? occurrence.fingerprints.flatMap(({ text }) => this.byPrint().get(`${key} ${text}`) ?? [])
        : []
    const isUntouched = occurrence.oldLines !== undefined && !occurrence.editedFile
    const reworded =
      isUntouched && bug.values.length > 0 ? (this.byWords().get(withoutValues(bug)) ?? []) : []
    return [
      ...printed.map((allowance) => ({ allowance, because: 'its statement reads the same' })),
      ...reworded.map((allowance) => ({
        allowance,
        because: 'only a constant differs, and its file did not change',
      })),
    ].filter(
      ({ allowance: { entry } }) =>
        this.isInModule(entry, occurrence) && (occurrence.oldLines ?? this.isExtracted(entry, occurrence)),
    )
  }

  /** Whether the entry's method now calls the one that has the bug. */
  private isExtracted(entry: Entry, { located: { source }, line }: Occurrence): boolean {
    const outline = this.evidence.code.outlineOf(source.path ?? '')
    const target = outline.memberAround(line ?? -1)
    const callers = outline.all.filter(
      ({ name }) => this.baseline.storedName(name) === entry.codeSignature().method,
    )
    return (
      target !== undefined &&
      callers.some((declaration) => declaration.name !== target.name && outline.calls(declaration, target))
    )
  }

  private isInModule({ module }: Entry, { located }: Occurrence): boolean {
    return module === undefined || module === this.baseline.storedName(located.module)
  }

  private fits(
    { entry, knownOccurrence }: Allowance,
    occurrence: Occurrence,
    origin: StatementOrigin,
  ): boolean {
    const { bug, source } = occurrence.located
    const { storedName, hasLinesOfBase } = this.baseline
    const [old, now] = [entry.codeSignature(), occurrence.codeSignature]
    const file = occurrence.editedFile
    if (isRoughEntry(entry) || (origin.file.oldPath === source.path && !this.isInModule(entry, occurrence))) {
      return false
    }
    // Equal tokens elsewhere may be about other things. A report's lines may be older than the base.
    const isSure =
      origin.how === 'unchanged' ||
      (origin.how === 'edited' &&
        (hasLinesOfBase || knownOccurrence.fingerprint !== undefined || old.method === now.method))
    if (!isSure && (old.fixed !== now.fixed || old.names.length !== now.names.length)) return false
    const field = file && subjectsOf(bug, file.outline()).field
    // Another field is another bug, and so is anything else where the entry has no place.
    const needsNames =
      bug.fields.length > 0 ||
      (knownOccurrence.line === undefined && knownOccurrence.fingerprint === undefined)
    if (!field || origin.file !== file) return !needsNames || old.names.join() === now.names.join()
    return old.names.includes(storedName(`field ${file.formerSelf(field)?.name ?? ''}`))
  }

  private hasSameHash({ exactKey }: Entry, { located }: Occurrence): boolean {
    return exactKey !== undefined && exactKey === this.baseline.exactKeyOf(located.bug)
  }
}

/** One statement may have several bugs of a pattern, so each goes to the entry that differs least. */
function countDifferences(entry: Entry, { codeSignature }: Occurrence): number {
  const parts = ['fixed', 'names', 'locals', 'method', 'isNumbered'] as const
  return parts.filter((part) => String(entry.codeSignature()[part]) !== String(codeSignature[part])).length
}

/** Its pattern and class, and all that it names but its method. */
function subjectKey(type: string, { packageName, outer, fixed, names }: CodeSignature): string {
  return [type, packageName, outer, fixed, ...names].join('\n')
}

function withoutValues(bug: Bug): string {
  return identity({ ...bug, values: [] })
}
