import { NO_NAME } from '../../report/synthetic-names.js'
import { listBugLines } from '../../sources/bug-lines.js'
import { lazy } from '../../util/collections.js'
import type { CodeFacts } from '../code-facts.js'
import { type CodeSignature, haveSameShape } from '../code-signature.js'
import { differsOnlyInHash } from '../entry.js'
import type { Occurrence } from '../occurrence.js'
import { type Pair, SAME_HASH } from '../pairing.js'
import { PartComparison } from './part-comparison.js'
import { checkSameLine, type SameLine } from './same-line.js'

export interface Similarity extends SameLine {
  editCount: number
}

/** Decides whether a bug is an entry's bug after an everyday edit, such as a renamed class, method or variable. */
export class Renames {
  private readonly listPlacesWithEntries = lazy(
    () => new Set(this.facts.baseline.entries.flatMap((entry) => listPlaces(entry.getSignature()))),
  )

  constructor(private readonly facts: CodeFacts) {}

  /** Undefined if the occurrence is other code than the entry's. */
  compare(pair: Pair): Similarity | undefined {
    const { facts } = this
    const { entry, occurrence } = pair
    const [old, current] = [entry.getSignature(), occurrence.codeSignature]
    if (
      !haveSameShape(old, current) ||
      old.locals.length !== current.locals.length ||
      this.wasKnownApart(old, current)
    ) {
      return undefined
    }

    const parts = new PartComparison(pair, facts).compareAll()
    if (!parts) return undefined
    const edits = Object.values(parts).flatMap((part) => (part.kind === 'edited' ? part.phrase : []))
    const editCount = edits.length + Number(old.isNumbered !== current.isNumbered)
    const isNumbered = old.isNumbered || current.isNumbered

    // Within one named method, a changed signature needs no proof from the line.
    if (!isNumbered && edits.length === 0 && entry.located) {
      if (differsOnlyInHash(entry, occurrence.bug)) return undefined
      return { because: 'only a signature that it names changed', isSure: false, editCount }
    }
    if (
      !isNumbered &&
      edits.length === 1 &&
      old.method === current.method &&
      parts.method.kind === 'edited'
    ) {
      return { because: parts.method.phrase, isSure: false, editCount }
    }

    const isMethodRenamed = old.method !== current.method || parts.host.kind === 'edited'
    if (!occurrence.isTraced && this.needsDiff(old, occurrence, isMethodRenamed, edits.length)) {
      return undefined
    }

    const demands = {
      inPlace: isMethodRenamed || parts.names.kind === 'edited',
      asWritten:
        isMethodRenamed &&
        edits.length === 1 &&
        listBugLines(occurrence.bug).length > 0 &&
        !isOnDeclaration(occurrence),
      sameLength: isMethodRenamed || old.outer !== current.outer,
    }
    const line = checkSameLine(pair, demands, facts)
    if (!line) return undefined
    if (facts.hasSameHash(entry, occurrence.bug)) {
      return { because: SAME_HASH, isSure: line.isSure, editCount }
    }
    if (edits.length === 0 && isNumbered) edits.push('the compiler may have renumbered its lambda or class')
    return { because: [...edits, line.because].join(', and '), isSure: line.isSure, editCount }
  }

  /** Whether so much differs that names alone could fit other code. */
  private needsDiff(
    old: CodeSignature,
    { codeSignature: current, outline }: Occurrence,
    isMethodRenamed: boolean,
    editCount: number,
  ): boolean {
    // A method that only changed its signature would pass for a method that is gone.
    if (
      editCount > 1 &&
      old.method !== current.method &&
      this.facts.findDeclarations(outline, old.method).length > 0
    ) {
      return true
    }

    // A class under another name is known only by the names in it, and `run` of some anonymous class says nothing.
    const isInUnknownHost = old.inner !== NO_NAME && old.isNumbered && old.within === NO_NAME
    return (
      old.outer !== current.outer &&
      (isMethodRenamed || old.isNumbered !== current.isNumbered || isInUnknownHost)
    )
  }

  /** A class or method that the baseline already knows cannot be the new name of other code. */
  private wasKnownApart(old: CodeSignature, current: CodeSignature): boolean {
    const oldPlaces = listPlaces(old)
    const firstDifference = listPlaces(current).find((place, index) => place !== oldPlaces[index])
    return firstDifference !== undefined && this.listPlacesWithEntries().has(firstDifference)
  }
}

/** The top-level class, the nested class and the method, as far as these have lasting names. */
function listPlaces({ packageName, outer, inner, method, parameters, isNumbered }: CodeSignature): string[] {
  const topLevelClass = `${packageName}.${outer}`
  const nestedClass = `${topLevelClass} ${inner}`
  if (!isNumbered) return [topLevelClass, nestedClass, `${nestedClass} ${method}(${parameters})`]
  return inner.includes('$') ? [topLevelClass] : [topLevelClass, nestedClass]
}

function isOnDeclaration({ member, line }: Occurrence): boolean {
  return member !== undefined && member.line === line
}
