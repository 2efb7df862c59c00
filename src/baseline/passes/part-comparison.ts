import { getPrimaryClassName, getTopLevelClass } from '../../report/bug.js'
import { parseTypeNames } from '../../report/descriptors.js'
import { NO_NAME } from '../../report/synthetic-names.js'
import type { Declaration } from '../../sources/declaration.js'
import { holdsLine, getInnerName, type Outline } from '../../sources/outline.js'
import { guessFileOfClass, getSourceFile } from '../../sources/source-file.js'
import { findSubjects } from '../../sources/subjects.js'
import { isDefined, isSameList } from '../../util/collections.js'
import type { RepositoryPath } from '../../workspace/paths.js'
import type { CodeFacts } from '../code-facts.js'
import type { CodeSignature } from '../code-signature.js'
import type { Occurrence } from '../occurrence.js'
import type { Pair } from '../pairing.js'
import { findOutermostMember } from '../position.js'

/** How one part of a bug, such as its class or its method, compares with the same part of an entry. */
type PartVerdict = { kind: 'same' } | { kind: 'edited'; phrase: string } | { kind: 'other code' }

type PartVerdicts = Record<'outerClass' | 'innerClass' | 'host' | 'method' | 'locals' | 'names', PartVerdict>

const SAME: PartVerdict = { kind: 'same' }
const OTHER_CODE: PartVerdict = { kind: 'other code' }
const describeEdit = (phrase: string): PartVerdict => ({ kind: 'edited', phrase })

const TYPE_VARIABLE = /^[A-Z]\d?(?:\[|$)/

/** Compares an occurrence with an entry, part by part. A part counts as renamed only if its old name is gone. */
export class PartComparison {
  private readonly occurrence: Occurrence
  private readonly old: CodeSignature
  private readonly now: CodeSignature

  constructor(
    private readonly pair: Pair,
    private readonly facts: CodeFacts,
  ) {
    this.occurrence = pair.occurrence
    this.old = pair.entry.getSignature()
    this.now = pair.occurrence.codeSignature
  }

  /** Undefined as soon as one part shows that the two are other code. */
  compareAll(): PartVerdicts | undefined {
    const classParts = {
      outerClass: this.compareOuterClass(),
      innerClass: this.compareInnerClass(),
      host: this.compareHost(this.old.within),
    }
    if (Object.values(classParts).includes(OTHER_CODE)) return undefined
    const method = this.compareMethod()
    if (method === OTHER_CODE) return undefined
    const parts = { ...classParts, method, locals: this.compareLocals(), names: this.compareNames() }
    return Object.values(parts).includes(OTHER_CODE) ? undefined : parts
  }

  /** Whether an anonymous class with the entry's very number is in another method than the entry's class was. */
  isInOtherHost(): boolean {
    const { editedFile, isTraced, oldLines } = this.occurrence
    const { line } = this.pair.knownOccurrence
    let oldHost = this.old.within

    // A plain report does not name the method around a class. For code that moved or is new, the entry's line tells.
    if (
      oldHost === NO_NAME &&
      editedFile &&
      line !== undefined &&
      isTraced &&
      !oldLines.some(({ isInPlace }) => isInPlace)
    ) {
      oldHost = this.facts.toStoredName(findOutermostMember(editedFile.getOldOutline(), line))
    }
    return this.compareHost(oldHost) === OTHER_CODE
  }

  private get oldOutline(): Outline | undefined {
    return this.occurrence.editedFile?.getOldOutline()
  }

  /** Whether the file no longer has a declaration, and the bug's line came from that declaration if the base had it. */
  private isReplaced(findOld: (outline: Outline | undefined) => readonly Declaration[]): boolean {
    const { outline } = this.occurrence
    return outline !== undefined && findOld(outline).length === 0 && !this.wasBeside(findOld(this.oldOutline))
  }

  /** Whether the base had one of these declarations, and the bug's line was outside them all. */
  private wasBeside(declarations: readonly Declaration[]): boolean {
    const { oldLines } = this.occurrence
    return (
      declarations.length > 0 &&
      !declarations.some((declaration) => oldLines.some(({ line }) => holdsLine(declaration, line)))
    )
  }

  private compareOuterClass(): PartVerdict {
    const { old, now, facts, occurrence } = this
    const { entry } = this.pair
    const isInOtherModule =
      entry.isModuleSure && entry.module !== facts.toStoredName(occurrence.located.module)
    if (old.packageName === now.packageName && old.outer === now.outer && !isInOtherModule) return SAME

    const findOldClass = (outline: Outline | undefined): Declaration[] =>
      facts.findDeclarations(outline, old.outer).filter(({ kind }) => kind === 'class')
    const { outline, editedFile } = occurrence
    if (!outline || facts.hasClassOf(entry) || this.wasBeside(findOldClass(this.oldOutline))) {
      return OTHER_CODE
    }
    if (old.outer !== now.outer && (findOldClass(outline).length > 0 || facts.isDeclaredInPackage(old))) {
      return OTHER_CODE
    }

    // A class that this change removes or renames can only have become a file that the change adds or renames.
    const isGoneByThisChange =
      facts.baseline.hasLinesOfBase || facts.view?.listGoneStems().map(facts.toStoredName).includes(old.outer)
    const isAddedOrRenamed =
      editedFile?.getOldLines().length === 0 || findOldClass(this.oldOutline).length > 0
    return isGoneByThisChange && !isAddedOrRenamed
      ? OTHER_CODE
      : describeEdit('its class was renamed or moved')
  }

  private compareInnerClass(): PartVerdict {
    const { old, now, facts } = this
    if (old.inner === now.inner) return SAME
    const isOldClass = (declaration: Declaration): boolean =>
      declaration.kind === 'class' && facts.toStoredName(getInnerName(declaration)) === old.inner
    return this.isReplaced((outline) => outline?.all.filter(isOldClass) ?? [])
      ? describeEdit('its class was renamed')
      : OTHER_CODE
  }

  /** The host is the method or field that holds an anonymous class. */
  private compareHost(oldHost: string): PartVerdict {
    const host = this.now.within
    if (oldHost === host || oldHost === NO_NAME || host === NO_NAME) return SAME
    const isRenamed = this.isReplaced((outline) =>
      this.facts.findDeclarations(outline, oldHost).filter(({ kind }) => kind !== 'class'),
    )
    return isRenamed ? describeEdit('the method around its class was renamed') : OTHER_CODE
  }

  private compareMethod(): PartVerdict {
    const { old, now, facts, occurrence } = this
    const hasSameName = old.method === now.method
    const lacksName = old.method === NO_NAME || now.method === NO_NAME

    // Some compilers leave the method out of a lambda's name.
    if (lacksName && old.isNumbered && now.isNumbered) return SAME
    // Code that moves into a lambda, or out of one, keeps the method's name and loses its parameters.
    if (hasSameName && (old.parameters === now.parameters || old.isNumbered !== now.isNumbered)) return SAME
    // A constructor or initializer has no declaration that could be gone.
    if (lacksName || (!hasSameName && [old.method, now.method].some((name) => facts.isInitializer(name)))) {
      return OTHER_CODE
    }

    const { outline } = occurrence
    const method = outline && (findSubjects(occurrence.bug, outline).method ?? occurrence.member)
    if (!outline || !method) return OTHER_CODE

    const withOldName = facts.findDeclarations(outline, old.method)
    const isStillThere = withOldName.some(
      (other) => other !== method && other.parent === method.parent && this.mayBeEntryMethod(other, method),
    )
    if (isStillThere) return OTHER_CODE

    const withOldNameInBase = facts.findDeclarations(this.oldOutline, old.method)
    const oldMethods = withOldNameInBase.filter((other) => this.mayBeEntryMethod(other, method))
    const isOnlyOfItsName = hasSameName && withOldName.length === 1 && withOldNameInBase.length === 1
    if (!isOnlyOfItsName && this.wasBeside(oldMethods)) return OTHER_CODE

    // If the base had the entry's method, the diff must show that it became the bug's method.
    const formerMethod = occurrence.editedFile?.findOldDeclaration(method)
    if (oldMethods.length > 0 && !oldMethods.some((other) => other === formerMethod)) return OTHER_CODE

    return describeEdit(
      hasSameName
        ? 'its method has another signature, and the old one is gone'
        : "the entry's method is gone from the source",
    )
  }

  /** Whether a declaration with the name of the entry's method may be that very overload. */
  private mayBeEntryMethod({ kind, name, parent, parameters }: Declaration, bugMethod: Declaration): boolean {
    const { old, now } = this
    if (
      kind !== 'method' ||
      !parent ||
      !bugMethod.parent ||
      getInnerName(parent) !== getInnerName(bugMethod.parent)
    ) {
      return false
    }
    if (old.isNumbered || now.isNumbered || this.facts.toStoredName(parameters.join()) === old.parameters) {
      return true
    }

    // Erasure, Kotlin and the compiler's own parameters keep some signatures from being read off the source.
    const hasHiddenParameters =
      name === '<init>' && (getInnerName(parent) !== NO_NAME || /\benum$/.test(parent.modifiers))
    return (
      hasHiddenParameters ||
      parameters.some((type) => TYPE_VARIABLE.test(type)) ||
      !this.occurrence.path?.endsWith('.java')
    )
  }

  private compareLocals(): PartVerdict {
    const oldNames = this.old.locals.filter((name, index) => name !== this.now.locals[index])
    if (oldNames.length === 0) return SAME
    const { outline, member } = this.occurrence
    if (!outline || !member) return OTHER_CODE

    const words = outline.listWords(member)
    const variables = words
      .filter((_word, at) => words[at - 1] !== '.' && words[at + 1] !== '(')
      .map(this.facts.toStoredName)
    return oldNames.some((name) => variables.includes(name))
      ? OTHER_CODE
      : describeEdit("the entry's variable is gone from the method")
  }

  /** A class or member is renamed when the project declares the new name, and no longer declares the old name. */
  private compareNames(): PartVerdict {
    const { old, now, facts } = this
    if (isSameList(old.names, now.names)) return SAME

    const paths = this.listMentionedFiles()
    const isDeclared = (name: string): boolean => paths.some((path) => facts.isDeclaredInFile(name, path))
    const isSameOrRenamed = old.names.every((oldName, index) => {
      const name = now.names[index] ?? oldName
      return name === oldName || (isDeclared(name) && !isDeclared(oldName) && !facts.hasFileOfClass(oldName))
    })
    return isSameOrRenamed ? describeEdit('a field, method or class that it names was renamed') : OTHER_CODE
  }

  /** The bug's file, and the files of the other classes that the bug mentions. */
  private listMentionedFiles(): RepositoryPath[] {
    const { bug, path } = this.occurrence
    const classesOfFile = [getPrimaryClassName(bug), getSourceFile(bug).className].map(getTopLevelClass)
    const otherPaths = [
      ...[...bug.classes, ...bug.methods, ...bug.fields].map(({ className }) => className),
      ...bug.types
        .flatMap(({ descriptor }) => parseTypeNames(descriptor))
        .map((type) => type.replaceAll('[]', '')),
    ]
      .filter((className) => !classesOfFile.includes(getTopLevelClass(className)))
      .map((className) => this.facts.sources.locator.locate(guessFileOfClass(className), bug.report).path)
    return [path, ...otherPaths].filter(isDefined)
  }
}
