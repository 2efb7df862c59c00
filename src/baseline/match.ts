import type { ChangeView } from '../change/change-view.js'
import { packageOf, simpleName } from '../report/bug.js'
import { countsOnce, identity, isRough } from '../report/identity.js'
import type { Code } from '../sources/code.js'
import type { Locator, ModuleBug } from '../sources/locate.js'
import type { SourceClasses } from '../sources/source-classes.js'
import { append, compareText, countWhere, groupBy, lazy, uniqueBy } from '../util/collections.js'
import { moduleOfSource } from '../workspace/paths.js'
import { type Baseline, type Entry, isRoughEntry, type Slot } from './entry.js'
import { type ExactPass, exactPasses, pairByPlace } from './exact-passes.js'
import { candidateKeys, candidatesFor, lineKey, MAX_CANDIDATES, memberKey } from './like-entries.js'
import { Likeness } from './likeness.js'
import { Evidence, Occurrence } from './occurrence.js'
import { positionsOf } from './position.js'
import { hasPrint } from './print.js'
import { type Candidates, type OpenSlot, SAME_HASH, SameStatement } from './same-statement.js'
import { namesNumberedCode } from './traits.js'

/** The entry that covers a bug, and why it is taken for the same. */
export interface Cover {
  entry: Entry
  because: string
}

/**
 * `newLines` are the lines of the occurrences that no entry allows, where an entry allows others of the same bug.
 * `unjudged`: a run's record cannot tell, and the change does not touch its file.
 */
export type Match =
  | { kind: 'unjudged' }
  | { kind: 'covered'; cover: Cover }
  | { kind: 'repeated'; cover: Cover; known: number; newLines: number[] }

export interface Surroundings {
  code: Code
  locator: Locator
  classes: SourceClasses
  /** Undefined when there is no diff. */
  view: ChangeView | undefined
}

/**
 * Lets each occurrence that an entry allows cover one occurrence of a bug. Entries go first to bugs that are
 * not suppressed, on unchanged statements, and in the entry's module. `unmatched` are the entries that cover nothing.
 * `crowded` counts the bugs that are taken for new although not all like entries were tried.
 */
export function matchBaseline(
  bugs: { unsuppressed: readonly ModuleBug[]; suppressed: readonly ModuleBug[] },
  baseline: Baseline,
  surroundings: Surroundings,
): { matches: Map<ModuleBug, Match>; unmatched: Entry[]; crowded: number } {
  if (baseline.entries.length === 0) return { matches: new Map(), unmatched: [], crowded: 0 }
  const matcher = new Matcher(baseline, surroundings)
  // Between equal claims the first wins, so the order must not be that in which the reports were named.
  const occurrencesOf = (bugs: readonly ModuleBug[]): Occurrence[][] =>
    bugs
      .toSorted((a, b) => compareText(a.bug.report.name, b.bug.report.name))
      .map((located) => matcher.occurrencesOf(located))
  const own = occurrencesOf(bugs.unsuppressed)
  const byChange = groupBy(own.flat(), ({ isChanged }) => isChanged)
  // A suppressed bug still occurs, so its entry is not fixed.
  const tiers = [byChange.get(false) ?? [], byChange.get(true) ?? [], occurrencesOf(bugs.suppressed).flat()]
  for (const tier of tiers) matcher.matchInModule(tier)
  for (const tier of tiers) matcher.matchAcrossModules(tier)

  const matches = new Map<ModuleBug, Match>()
  for (const occurrences of own) {
    const covers = occurrences.flatMap((occurrence) => matcher.covers.get(occurrence) ?? [])
    const [cover] = covers
    if (!cover) continue
    const newLines = occurrences
      .filter((occurrence) => !matcher.covers.has(occurrence))
      .map(({ position }) => position.line ?? -1)
    matches.set(
      (occurrences[0] as Occurrence).located,
      newLines.length === 0
        ? { kind: 'covered', cover }
        : { kind: 'repeated', cover, known: covers.length, newLines },
    )
  }
  const used = new Set(Array.from(matcher.covers.values(), ({ entry }) => entry))
  const crowded = countWhere(own, (all) =>
    all.some((one) => matcher.crowded.has(one) && !matcher.covers.has(one)),
  )
  return { matches, unmatched: baseline.entries.filter((entry) => !used.has(entry)), crowded }
}

class Matcher {
  readonly covers = new Map<Occurrence, Cover>()
  readonly crowded = new Set<Occurrence>()
  private readonly open: Set<OpenSlot>
  private readonly slots = new Map<Occurrence, Slot>()
  private readonly sameStatement: SameStatement
  private readonly repeats = new Map<ModuleBug, Occurrence[]>()
  private readonly evidence: Evidence
  private readonly likeness: Likeness
  private readonly passes: ExactPass[]

  constructor(
    private readonly baseline: Baseline,
    { code, view, locator, classes }: Surroundings,
  ) {
    const { entries, storedName } = baseline
    this.open = new Set(
      entries.flatMap((entry) => counted(entry.type, entry.slots).map((slot) => ({ entry, slot }))),
    )
    this.evidence = new Evidence(code, view, storedName, classes)
    const remaining = lazy(
      () =>
        new Set(
          classes.all().flatMap(({ path, className }) => {
            const name = `${storedName(packageOf(className))} ${storedName(simpleName(className))}`
            return [name, `${storedName(moduleOfSource(path) ?? '')} ${name}`]
          }),
        ),
    )
    this.likeness = new Likeness(baseline, this.evidence, locator, (entry) => {
      const { packageName, outer } = entry.traits()
      return remaining().has(`${entry.isModuleSure ? `${entry.module ?? ''} ` : ''}${packageName} ${outer}`)
    })
    this.passes = exactPasses(baseline)
    this.sameStatement = new SameStatement([...this.open], baseline, this.evidence)
  }

  occurrencesOf(located: ModuleBug): Occurrence[] {
    const own = counted(located.bug.type, positionsOf(located.bug)).map(
      (position) => new Occurrence(located, position, this.evidence),
    )
    if (own.length > 1) this.repeats.set(located, own)
    return own
  }

  matchInModule(tier: readonly Occurrence[]): void {
    const { sameStatement } = this
    this.matchFirst(tier, sameStatement.byDiff('unchanged'))
    this.matchFirst(tier, sameStatement.byDiff('moved'))
    this.matchRewrapped(
      tier.filter(({ editedFile }) => editedFile),
      isSameByDiff,
    )
    // A number may have passed to other code, so there the line is heard before the hash.
    const numbered = tier.filter(({ located }) => namesNumberedCode(located.bug))
    const plain = tier.filter(({ located }) => !namesNumberedCode(located.bug))
    this.matchUnmoved(numbered)
    this.matchExactly(plain, 'own')
    this.matchAlike(numbered)
    this.matchExactly(numbered, 'own')
    this.matchExactly(tier, 'unknown')
    this.matchRewrapped(tier, isSameByPrint)
    this.matchFirst(tier, sameStatement.byField)
    this.matchFirst(tier, sameStatement.byDiff('edited'))
    this.matchAlike(plain)
    this.matchUncontested(tier, sameStatement.byPrintAlone)
    this.matchRewrapped(tier, isSameByPrint)
  }

  matchAcrossModules(tier: readonly Occurrence[]): void {
    this.matchExactly(tier, 'other')
  }

  private left(occurrences: readonly Occurrence[]): Occurrence[] {
    return occurrences.filter((occurrence) => !this.covers.has(occurrence))
  }

  private take(open: OpenSlot, occurrence: Occurrence, because: string): void {
    this.open.delete(open)
    this.slots.set(occurrence, open.slot)
    this.covers.set(occurrence, { entry: open.entry, because })
  }

  private matchFirst(occurrences: readonly Occurrence[], candidatesOf: Candidates): void {
    const all = this.left(occurrences).map((occurrence) => ({
      occurrence,
      candidates: candidatesOf(occurrence),
    }))
    // No bug may take the entry that another has by its hash.
    for (const needsHash of [true, false]) {
      for (const { occurrence, candidates } of all) {
        const found = candidates.find(
          ([open, because]) => this.open.has(open) && (because === SAME_HASH || !needsHash),
        )
        if (found && !this.covers.has(occurrence)) this.take(found[0], occurrence, found[1])
      }
    }
  }

  /** With more like bugs than entries, any of them could be the new one. */
  private matchUncontested(occurrences: readonly Occurrence[], candidatesOf: Candidates): void {
    const openFor = (occurrence: Occurrence): OpenSlot[] =>
      candidatesOf(occurrence).flatMap(([open]) => (this.open.has(open) ? open : []))
    for (const rivals of groupBy(this.left(occurrences), (occurrence) => openFor(occurrence)[0]).values()) {
      const statements = uniqueBy(rivals, (own) => own.statements[0]?.from)
      if (statements.length <= new Set(openFor(rivals[0] as Occurrence)).size) {
        this.matchFirst(statements, candidatesOf)
      }
    }
  }

  /** SpotBugs counts by lines, so a statement that is wrapped anew may seem to have more repeats. */
  private matchRewrapped(
    occurrences: readonly Occurrence[],
    isSame: (known: Occurrence, slot: Slot) => boolean,
  ): void {
    const types = new Set(
      this.left(occurrences).map(({ located }) => `${located.source.path ?? ''} ${located.bug.type}`),
    )
    const concerned = occurrences.filter(({ located }) =>
      types.has(`${located.source.path ?? ''} ${located.bug.type}`),
    )
    const keyOf = ({ located, statements }: Occurrence): string | undefined =>
      statements[0] &&
      [located.module, located.source.path, identity(located.bug), statements[0].from].join('\n')
    for (const [key, own] of groupBy(concerned, keyOf)) {
      const known = own.find((one) => {
        const slot = this.slots.get(one)
        return slot && isSame(one, slot)
      })
      const cover = known && this.covers.get(known)
      if (key === undefined || !cover) continue
      for (const other of this.left(own)) {
        if (other.line !== known.line && other.statements.length === 1) this.covers.set(other, cover)
      }
    }
  }

  /** The same hash on the same line, as in the run that wrote the baseline. */
  private matchUnmoved(occurrences: readonly Occurrence[]): void {
    const slots = lazy(() =>
      groupBy(this.open, ({ entry, slot }) => [entry.exactKey, slot.print?.text ?? slot.line].join()),
    )
    for (const occurrence of occurrences) {
      const key = this.baseline.exactKeyOf(occurrence.located.bug)
      if (key === undefined) continue
      const module = this.baseline.storedName(occurrence.located.module)
      const lines = (occurrence.oldLines ?? [occurrence.position]).map(({ line }) => line)
      const open = [...occurrence.prints.map(({ text }) => text), ...lines]
        .flatMap((mark) => slots().get([key, mark].join())?.slice(0, MAX_CANDIDATES) ?? [])
        .find((candidate) => this.open.has(candidate) && (candidate.entry.module ?? module) === module)
      if (open && !this.likeness.isInOtherHost({ ...open, occurrence })) {
        this.take(open, occurrence, SAME_HASH)
      }
    }
  }

  private matchExactly(occurrences: readonly Occurrence[], modules: 'own' | 'unknown' | 'other'): void {
    const mayCover = (entry: Entry): boolean =>
      modules === 'other'
        ? !entry.isModuleSure || !this.likeness.classRemains(entry)
        : (entry.module === undefined) === (modules === 'unknown')
    const keyIn = (module: string | undefined, key: string | undefined): string | undefined =>
      modules === 'own' && key !== undefined ? `${module ?? ''}\n${key}` : key
    for (const pass of this.passes) {
      const bugs = this.left(occurrences)
      if (bugs.length === 0) return
      const slots = groupBy(this.open, ({ entry }) =>
        mayCover(entry) ? keyIn(entry.module, pass.ofEntry(entry)) : undefined,
      )
      slots.delete(undefined)
      if (slots.size === 0) continue
      for (const [key, group] of groupBy(bugs, ({ located }) =>
        keyIn(this.baseline.storedName(located.module), pass.ofBug(located.bug)),
      )) {
        if (pass.isWhole) {
          this.matchWhole(slots.get(key) ?? [], group, pass.because)
          continue
        }
        for (const [open, occurrence] of pairByPlace(slots.get(key) ?? [], group)) {
          const isNumbered = namesNumberedCode(occurrence.located.bug)
          if (!isNumbered || !this.likeness.isInOtherHost({ ...open, occurrence })) {
            this.take(open, occurrence, pass.because)
          }
        }
      }
    }
  }

  private matchWhole(slots: readonly OpenSlot[], occurrences: readonly Occurrence[], because: string): void {
    const byEntry = groupBy(slots, ({ entry }) => entry)
    const firstSlots = uniqueBy(slots, ({ entry }) => entry)
    for (const [open, first] of pairByPlace(
      firstSlots,
      uniqueBy(occurrences, ({ located }) => located),
    )) {
      for (const own of byEntry.get(open.entry) ?? []) this.open.delete(own)
      for (const occurrence of this.repeats.get(first.located) ?? [first]) {
        this.take(open, occurrence, because)
      }
    }
  }

  private matchAlike(occurrences: readonly Occurrence[]): void {
    const bugs = this.left(occurrences).filter(({ located }) => !isRough(located.bug))
    if (bugs.length === 0) return
    const types = new Set(bugs.map(({ located }) => located.bug.type))
    const candidates = new Map<string, OpenSlot[]>()
    for (const open of this.open) {
      const { entry } = open
      if (!types.has(entry.type) || isRoughEntry(entry)) continue
      const keys = candidateKeys(entry.type, entry.traits())
      for (const key of this.likeness.classRemains(entry) ? keys.slice(0, 2) : keys) {
        append(candidates, key, open)
      }
      append(candidates, lineKey(keys, open.slot.print?.text ?? open.slot.line), open)
    }
    const pairs = bugs.flatMap((occurrence) => {
      const own = candidatesFor(occurrence, candidates, this.baseline.storedName)
      if (own.length === MAX_CANDIDATES) this.crowded.add(occurrence)
      return own.flatMap((open) => {
        const alike = this.likeness.of({ ...open, occurrence })
        return alike ? [{ open, occurrence, ...alike }] : []
      })
    })
    const contested = new Set<OpenSlot | Occurrence>()
    const isFree = ({ open, occurrence }: (typeof pairs)[number]): boolean =>
      this.open.has(open) &&
      !this.covers.has(occurrence) &&
      !contested.has(open) &&
      !contested.has(occurrence)
    for (const [, equals] of [...groupBy(pairs, ({ doubt }) => doubt)].sort(([a], [b]) => a - b)) {
      // With no diff to choose between two methods that fit as well, either could be the new one.
      const blind = equals.filter((pair) => isFree(pair) && !pair.occurrence.oldLines)
      for (const [open, rivals] of groupBy(blind, (pair) => pair.open)) {
        if (new Set(rivals.map(({ occurrence }) => memberKey(occurrence.traits))).size > 1) {
          contested.add(open)
        }
      }
      for (const pair of equals) if (isFree(pair)) this.take(pair.open, pair.occurrence, pair.because)
    }
  }
}

function isSameByDiff({ origins }: Occurrence): boolean {
  return origins[0]?.how === 'moved' || origins.every(({ how }) => how !== 'edited')
}

/** The last print is that of the line, which says nothing of the whole statement. */
function isSameByPrint({ prints }: Occurrence, slot: Slot): boolean {
  return hasPrint(prints.slice(0, -1), slot, 'text')
}

function counted<T>(type: string, occurrences: readonly T[]): readonly T[] {
  return countsOnce(type) ? occurrences.slice(0, 1) : occurrences
}
