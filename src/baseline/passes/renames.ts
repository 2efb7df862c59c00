import { primaryClassName, topLevelClass } from '../../report/bug.js'
import { typeNames } from '../../report/descriptors.js'
import type { Declaration } from '../../sources/declaration.js'
import type { Locator } from '../../sources/locate.js'
import { ownLinesOf, subjectsOf } from '../../sources/marks.js'
import { holdsLine, innerName, type Outline } from '../../sources/outline.js'
import { fileOfClass, sourceFileOf } from '../../sources/source-file.js'
import { overlap } from '../../sources/statements.js'
import { append, cached, groupBy, lazy } from '../../util/collections.js'
import type { CodeSignature } from '../code-signature.js'
import { type Baseline, differsOnlyInHash, type Entry } from '../entry.js'
import type { Evidence, Occurrence } from '../occurrence.js'
import { outermostMemberAt } from '../position.js'
import { type Pair, sameLine } from './same-line.js'

/** How one part of a bug, such as its class or its method, compares with the same part of an entry. */
type Comparison = { kind: 'same' } | { kind: 'edited'; phrase: string } | { kind: 'other code' }

const SAME: Comparison = { kind: 'same' }
const OTHER_CODE: Comparison = { kind: 'other code' }
const edited = (phrase: string): Comparison => ({ kind: 'edited', phrase })

export interface Similarity {
  because: string
  /** Whether no other line could fit as well. */
  isSure: boolean
  editCount: number
}

const SIMILAR_BODY = 0.5
/** Before a class's path from its top-level class, so that it is never taken for a name. */
const NESTED = '\n'

/** Its class, its nested class and its method, each with all that holds it. */
function placesOf({ packageName, outer, inner, method, parameters, isNumbered }: CodeSignature): string[] {
  const top = `${packageName}.${outer}`
  return [
    top,
    inner.includes('$') && isNumbered ? '' : `${top} ${inner}`,
    isNumbered ? '' : `${top} ${inner} ${method}(${parameters})`,
  ]
}

/** Whether a bug is an entry's after an everyday edit. Each part that differs needs evidence of its own. */
export class Renames {
  private readonly knownPlaces = lazy(
    () => new Set(this.baseline.entries.flatMap((entry) => placesOf(entry.codeSignature()))),
  )
  private readonly declaredNames = new Map<string, Set<string>>()
  private readonly byName = new WeakMap<Outline, Map<string, Declaration[]>>()

  constructor(
    private readonly baseline: Baseline,
    private readonly evidence: Evidence,
    private readonly locator: Locator,
  ) {}

  classRemains(entry: Entry): boolean {
    return this.evidence.classRemains(entry)
  }

  /** Undefined if the occurrence is other code than the entry's. */
  compare(pair: Pair): Similarity | undefined {
    const { entry, occurrence } = pair
    const [old, now] = [entry.codeSignature(), occurrence.codeSignature]
    if (
      old.fixed !== now.fixed ||
      old.names.length !== now.names.length ||
      old.locals.length !== now.locals.length
    ) {
      return undefined
    }
    if (this.wasKnownApart(old, now)) return undefined
    const parts = this.compareParts(pair, old, now)
    if (!parts) return undefined
    const edits = Object.values(parts).flatMap((part) => (part.kind === 'edited' ? part.phrase : []))
    const isNumbered = old.isNumbered || now.isNumbered
    const { bug } = occurrence.located
    const alike = (isSure: boolean, ...phrases: string[]): Similarity => ({
      because: phrases.join(', and '),
      isSure,
      editCount: edits.length + Number(old.isNumbered !== now.isNumbered),
    })
    if (!isNumbered && entry.located && edits.length === 0) {
      return differsOnlyInHash(entry, bug)
        ? undefined
        : alike(false, 'only a signature that it names changed')
    }
    if (!isNumbered && edits.length === 1 && old.method === now.method && parts.method.kind === 'edited') {
      return alike(false, parts.method.phrase)
    }

    const isRenamed = old.method !== now.method || parts.host.kind === 'edited'
    // With no diff, a method that only changed its signature would pass for one that is gone.
    const keepsName =
      old.method !== now.method && this.named(this.outlineOf(occurrence), old.method).length > 0
    if (keepsName && edits.length > 1 && !occurrence.oldLines) return undefined
    // With no diff, a class under another name is known only by the names in it, and `run` of some class says nothing.
    const isNameless =
      isRenamed ||
      old.isNumbered !== now.isNumbered ||
      (old.inner !== '' && old.isNumbered && old.within === '')
    if (old.outer !== now.outer && isNameless && !occurrence.oldLines) return undefined
    const line = sameLine(
      pair,
      {
        inPlace: isRenamed || parts.names.kind === 'edited',
        asWritten:
          isRenamed && edits.length === 1 && ownLinesOf(bug).length > 0 && !this.isOnDeclaration(occurrence),
        sameLength: isRenamed || old.outer !== now.outer,
      },
      this.baseline,
      this.evidence,
    )
    const said =
      edits.length === 0 && isNumbered ? ['the compiler may have renumbered its lambda or class'] : edits
    return line && alike(line.isSure, ...said, line.because)
  }

  /** Undefined as soon as one part shows that the two are other code. */
  private compareParts(
    pair: Pair,
    old: CodeSignature,
    now: CodeSignature,
  ): Record<'outerClass' | 'innerClass' | 'host' | 'method' | 'locals' | 'names', Comparison> | undefined {
    const outerClass = this.compareOuterClass(pair, old, now)
    const innerClass = this.compareInnerClass(pair, old, now)
    const host = this.compareHost(pair, old, now)
    if ([outerClass, innerClass, host].includes(OTHER_CODE)) return undefined

    const method = this.compareMethod(pair, old, now)
    if (method === OTHER_CODE) return undefined
    const locals = this.compareLocals(pair, old, now)
    const names = this.compareNames(pair, old, now)
    return [locals, names].includes(OTHER_CODE)
      ? undefined
      : { outerClass, innerClass, host, method, locals, names }
  }

  /** Whether an anonymous class with the entry's very number is in another method than the entry's was. */
  isInOtherHost(pair: Pair): boolean {
    const { entry, knownOccurrence, occurrence } = pair
    const [old, now] = [entry.codeSignature(), occurrence.codeSignature]
    const file = occurrence.editedFile
    if (
      old.within !== '' ||
      !file ||
      knownOccurrence.line === undefined ||
      occurrence.oldLines?.some(({ isInPlace }) => isInPlace) !== false
    ) {
      return this.compareHost(pair, old, now) === OTHER_CODE
    }
    const within = outermostMemberAt(file.oldOutline(), knownOccurrence.line)
    return this.compareHost(pair, { ...old, within: this.evidence.storedName(within) }, now) === OTHER_CODE
  }

  /** A class or method that has entries of its own was there already, so it is no other's new name. */
  private wasKnownApart(old: CodeSignature, now: CodeSignature): boolean {
    const [oldPlaces, places] = [placesOf(old), placesOf(now)]
    const differing = places.find((place, index) => place !== oldPlaces[index])
    return Boolean(differing) && this.knownPlaces().has(differing ?? '')
  }

  private isOnDeclaration(occurrence: Occurrence): boolean {
    const line = occurrence.line ?? -1
    return this.outlineOf(occurrence)?.memberAround(line)?.line === line
  }

  private outlineOf({ located: { source } }: Occurrence): Outline | undefined {
    return source.path === undefined ? undefined : this.evidence.code.outlineOf(source.path)
  }

  /** `name` is as the baseline stores it. */
  private named(outline: Outline | undefined, name: string): readonly Declaration[] {
    if (!outline) return []
    let index = this.byName.get(outline)
    if (!index) {
      const { storedName } = this.evidence
      index = groupBy(outline.all, (declaration) => storedName(declaration.name))
      for (const declaration of outline.all) {
        if (declaration.kind === 'class') {
          append(index, NESTED + storedName(innerName(declaration)), declaration)
        }
      }
      this.byName.set(outline, index)
    }
    return index.get(name) ?? []
  }

  /** Whether the base had the old declaration, and the bug's line did not come from it: two were there side by side. */
  private wasBeside({ oldLines = [] }: Occurrence, old: readonly Declaration[]): boolean {
    return (
      old.length > 0 && !old.some((declaration) => oldLines.some(({ line }) => holdsLine(declaration, line)))
    )
  }

  private compareOuterClass({ entry, occurrence }: Pair, old: CodeSignature, now: CodeSignature): Comparison {
    const { storedName, view } = this.evidence
    const isElsewhere = entry.isModuleSure && entry.module !== storedName(occurrence.located.module)
    if (old.packageName === now.packageName && old.outer === now.outer && !isElsewhere) return SAME
    const oldIn = (outline: Outline | undefined): Declaration[] =>
      this.named(outline, old.outer).filter(({ kind }) => kind === 'class')
    const file = occurrence.editedFile
    const outline = this.outlineOf(occurrence)
    const isStillDeclared =
      old.outer !== now.outer &&
      (oldIn(outline).length > 0 || this.evidence.classesIn(old.packageName).has(old.outer))
    if (
      !outline ||
      isStillDeclared ||
      this.classRemains(entry) ||
      this.wasBeside(occurrence, oldIn(file?.oldOutline()))
    ) {
      return OTHER_CODE
    }

    // A class that the change removes or renames can only have become a file that it adds or renames.
    const isRemovedNow = view?.goneStems().some((stem) => storedName(stem) === old.outer)
    const cameFromIt =
      file !== undefined && (file.oldLines().length === 0 || oldIn(file.oldOutline()).length > 0)
    return cameFromIt || !(isRemovedNow || this.baseline.hasLinesOfBase)
      ? edited('its class was renamed or moved')
      : OTHER_CODE
  }

  private compareInnerClass({ occurrence }: Pair, old: CodeSignature, now: CodeSignature): Comparison {
    if (old.inner === now.inner) return SAME
    const oldIn = (outline: Outline | undefined): readonly Declaration[] =>
      this.named(outline, NESTED + old.inner)
    const outline = this.outlineOf(occurrence)
    if (!outline || oldIn(outline).length > 0) return OTHER_CODE
    return this.wasBeside(occurrence, oldIn(occurrence.editedFile?.oldOutline()))
      ? OTHER_CODE
      : edited('its class was renamed')
  }

  private compareHost({ occurrence }: Pair, old: CodeSignature, now: CodeSignature): Comparison {
    if (old.within === now.within || old.within === '' || now.within === '') return SAME
    const oldIn = (outline: Outline | undefined): Declaration[] =>
      this.named(outline, old.within).filter(({ kind }) => kind !== 'class')
    const outline = this.outlineOf(occurrence)
    const isGone =
      outline &&
      oldIn(outline).length === 0 &&
      !this.wasBeside(occurrence, oldIn(occurrence.editedFile?.oldOutline()))
    return isGone ? edited('the method around its class was renamed') : OTHER_CODE
  }

  private compareMethod({ occurrence }: Pair, old: CodeSignature, now: CodeSignature): Comparison {
    const isNumbered = old.isNumbered || now.isNumbered
    // Some compilers leave the method out of a lambda's name.
    if (isNumbered && old.isNumbered === now.isNumbered && (old.method === '' || now.method === '')) {
      return SAME
    }
    if (
      old.method === now.method &&
      (old.parameters === now.parameters || old.isNumbered !== now.isNumbered)
    ) {
      return SAME
    }
    const outline = this.outlineOf(occurrence)
    const { bug } = occurrence.located
    const declaration =
      outline && (subjectsOf(bug, outline).method ?? outline.memberAround(occurrence.line ?? -1))
    if (!outline || !declaration || old.method === '' || now.method === '') return OTHER_CODE

    const { storedName } = this.evidence
    const owner = declaration.parent && innerName(declaration.parent)
    const isOwnClassMethod = ({ kind, parent }: Declaration): boolean =>
      kind === 'method' && parent !== undefined && innerName(parent) === owner
    // Erasure and the compiler's own parameters keep some signatures from being read off the source.
    const mayBeOld = (other: Declaration): boolean =>
      isOwnClassMethod(other) &&
      (isNumbered ||
        storedName(other.parameters.join()) === old.parameters ||
        other.parameters.some((type) => /^[A-Z]\d?(?:\[|$)/.test(type)) ||
        !occurrence.located.source.path?.endsWith('.java') ||
        (other.name === '<init>' && (owner !== '' || /\benum$/.test(other.parent?.modifiers ?? ''))))
    // Initializers have no declaration that could be gone.
    const cannotBeGone =
      old.method !== now.method &&
      ['<init>', '<clinit>'].some((name) => [old.method, now.method].includes(storedName(name)))
    if (
      cannotBeGone ||
      this.named(outline, old.method).some(
        (other) => other !== declaration && other.parent === declaration.parent && mayBeOld(other),
      )
    ) {
      return OTHER_CODE
    }
    const before = occurrence.editedFile?.oldOutline()
    const former = this.named(before, old.method).filter(mayBeOld)
    const isSoleOfName = [before, outline].every((side) => this.named(side, old.method).length === 1)
    if (!(old.method === now.method && isSoleOfName) && this.wasBeside(occurrence, former)) return OTHER_CODE
    const wasThereToo = former.some((other) =>
      this.named(before, storedName(declaration.name)).some(
        (sibling) =>
          sibling !== other && sibling.parent === other.parent && sibling.header === declaration.header,
      ),
    )
    if (wasThereToo) return OTHER_CODE
    if (old.method === now.method) return edited('its method has another signature, and the old one is gone')

    const isAlike = (other: Declaration): boolean =>
      overlap(before?.wordsOf(other) ?? [], outline.wordsOf(declaration)) >= SIMILAR_BODY
    return former.length === 0 || former.some(isAlike)
      ? edited("the entry's method is gone from the source")
      : OTHER_CODE
  }

  private compareLocals({ occurrence }: Pair, old: CodeSignature, now: CodeSignature): Comparison {
    const renamed = old.locals.filter((name, index) => name !== now.locals[index])
    if (renamed.length === 0) return SAME
    const outline = this.outlineOf(occurrence)
    const member = outline?.memberAround(occurrence.line ?? -1)
    if (!outline || !member) return OTHER_CODE
    const words = outline.wordsOf(member)
    const variables = words
      .filter((_word, at) => words[at - 1] !== '.' && words[at + 1] !== '(')
      .map(this.evidence.storedName)
    return renamed.some((name) => variables.includes(name))
      ? OTHER_CODE
      : edited("the entry's variable is gone from the method")
  }

  /** A class or member is renamed when the project declares the new name where it does not declare the old. */
  private compareNames({ occurrence }: Pair, old: CodeSignature, now: CodeSignature): Comparison {
    const changed = old.names.flatMap((name, index) => (name === now.names[index] ? [] : [index]))
    if (changed.length === 0) return SAME
    const { bug, source } = occurrence.located
    const owners = [
      ...[...bug.classes, ...bug.methods, ...bug.fields].map(({ className }) => className),
      ...bug.types
        .flatMap(({ descriptor }) => typeNames(descriptor))
        .map((type) => type.replace(/[[\]]/g, '')),
    ].filter(
      (name) =>
        ![primaryClassName(bug), sourceFileOf(bug).className]
          .map(topLevelClass)
          .includes(topLevelClass(name)),
    )
    const declared = [
      source.path,
      ...owners.map((name) => this.locator.locate(fileOfClass(name), bug.report).path),
    ]
      .filter((path) => path !== undefined)
      .map((path) => this.namesDeclaredIn(path))
    const isDeclared = (name = ''): boolean => declared.some((names) => names.has(name))
    const isRename = (index: number): boolean => {
      const oldName = old.names[index] ?? ''
      return isDeclared(now.names[index]) && !isDeclared(oldName) && !this.evidence.hasFileOfClass(oldName)
    }
    return changed.every(isRename) ? edited('a field, method or class that it names was renamed') : OTHER_CODE
  }

  private namesDeclaredIn(path: string): Set<string> {
    const { code, storedName } = this.evidence
    return cached(
      this.declaredNames,
      path,
      () => new Set(code.outlineOf(path).all.map(({ kind, name }) => storedName(`${kind} ${name}`))),
    )
  }
}
