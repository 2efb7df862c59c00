import { matchesBugPattern } from '../audit/annotation-use.js'
import {
  type Bug,
  hasLineNumber,
  type Member,
  findPrimary,
  findPrimaryLine,
  REPEAT_ROLE,
  type SourceLine,
} from '../report/bug.js'
import { isAboutWholeMethod } from '../report/identity.js'
import { isComponent, NO_NAME } from '../report/synthetic-names.js'
import { listBugLines, type Place } from '../sources/bug-lines.js'
import { findInlinedCaller } from '../sources/compiled-elsewhere.js'
import { type Declaration, listWithEnclosing } from '../sources/declaration.js'
import type { Outline } from '../sources/outline.js'
import { getSourceFile } from '../sources/source-file.js'
import { type Subjects, findSubjects } from '../sources/subjects.js'
import type { SuppressionAnnotation } from '../sources/suppression-annotations.js'
import { countWhere, findFirst } from '../util/collections.js'
import type { Range } from '../util/range.js'
import { describeAddedInterfaces } from './added-interfaces.js'
import { couldCause, findRelevantMembers, mayNeedGuard, type RelationToBug } from './declaration-rules.js'
import type { EditedFile, Touch } from './edited-file.js'

/** Why a bug is in scope. */
export type Reason = {
  /** The line to annotate, if it is not the bug's usual line. */
  at?: Place
} &
  /** The change wrote the bug's statement. */
  (
    | { kind: 'changed'; why?: string }
    /** `near`: the change may have caused the bug from elsewhere. `unknown`: the diff does not say what changed. */
    | { kind: 'near' | 'unknown'; why: string }
  )

const STRONGEST_FIRST = ['changed', 'near', 'unknown']

/** The change wrote the line that the bug is usually annotated on. */
export const CHANGED: Reason = { kind: 'changed' }

export function pickStrongest(reasons: readonly (Reason | undefined)[]): Reason | undefined {
  return findFirst(STRONGEST_FIRST, (kind) => reasons.find((reason) => reason?.kind === kind))
}

export const keepAsNear = (why: string): Reason => ({ kind: 'near', why })
export const keepAsUnknown = (why: string): Reason => ({ kind: 'unknown', why })

/** Finds the edit in a bug's file that brings the bug into scope. */
export class Causes {
  private readonly outline: Outline
  private readonly subjects: Subjects
  /** For each of the lines, the method or field that holds it. */
  private readonly members: (Declaration | undefined)[]

  /** `lines` are the bug's lines in this file, with the line to annotate first. */
  constructor(
    private readonly bug: Bug,
    private readonly file: EditedFile,
    private readonly lines: readonly SourceLine[],
    private readonly isInlined: boolean,
  ) {
    const outline = file.getOutline()
    this.outline = outline
    this.subjects = findSubjects(bug, outline)
    this.members = lines.map(({ start }) => outline.findMemberAround(start))
  }

  find(): Reason | undefined {
    const directCause = this.checkStatements() ?? this.checkHeaders()
    if (directCause) return directCause
    if (this.isInlined) return this.checkBody()
    if (this.lines.length > 0) return this.checkDeletions()
    return this.checkOtherMembers() ?? this.checkBody()
  }

  /** Counts only edits to code. An edit to a header counts only if it could cause the bug, which checkHeaders decides. */
  private touchCode(start: number, end: number): Touch {
    return this.file.findStatementChange(start, Math.max(start, end), (statement) => {
      const declaration = this.outline.findHeadedBy(statement)
      if (!declaration || declaration.kind === 'field') return true
      if (this.outline.isJava) return false
      // A Kotlin header may hold code: default values, and the arguments for a superclass.
      if (declaration.kind === 'class') return this.subjects.field?.parent !== declaration
      return statement.words.slice(0, -1).includes('=')
    })
  }

  private checkStatements(): Reason | undefined {
    const { file, lines, bug } = this
    const [mainLine] = listBugLines(bug)
    const touchedLines = lines.filter(({ start, end }) => this.touchCode(start, end))
    const occurrences = lines.filter((line) => line === mainLine || line.role === REPEAT_ROLE)

    // If one of these statements is unchanged, the method had the bug before the change.
    if (isAboutWholeMethod(bug.type) && occurrences.some((line) => !touchedLines.includes(line))) {
      return undefined
    }

    const touchedLine = touchedLines.find((line) => occurrences.includes(line))
    if (!touchedLine) {
      return touchedLines[0] && keepAsNear(`its statement on line ${touchedLines[0].start} changed`)
    }

    // The usual line is not always the report's: a generated accessor is annotated on its field.
    const isUsualLine =
      touchedLine === mainLine && lines[0] === mainLine && lines.every(({ role }) => role !== REPEAT_ROLE)
    return {
      kind: 'changed',
      at: isUsualLine ? undefined : { path: file.path, line: touchedLine.start },
      why: file.findLineChange(touchedLine.start, touchedLine.start)
        ? undefined
        : 'another line of its statement changed',
    }
  }

  private checkHeaders(): Reason | undefined {
    const { bug, subjects, file } = this
    const relations = this.listRelations()
    const isGenerated =
      bug.methods.length > 0 && !subjects.method && this.members.every((member) => member?.kind !== 'method')

    for (const [declaration, relation] of relations) {
      if (!declaration || !this.mayBeCausedBy(declaration, relation, isGenerated)) continue
      const isAnnotated =
        this.lines.length === 0 && declaration === (subjects.method ?? subjects.field ?? subjects.class)
      if (isAnnotated && file.findLineChange(declaration.line, declaration.line)) return CHANGED
      return keepAsNear(`the declaration of ${describeName(declaration)} changed`)
    }

    const unsuppressedDeclaration = [...relations.keys()]
      .flatMap(listWithEnclosing)
      .find((declaration) => this.hasLostSuppression(declaration))
    return (
      unsuppressedDeclaration &&
      keepAsNear(`a suppression was taken off ${describeName(unsuppressedDeclaration)}`)
    )
  }

  /** The declarations in this file that the bug depends on. A later relation replaces an earlier, weaker one. */
  private listRelations(): Map<Declaration | undefined, RelationToBug> {
    const { bug, outline, subjects, lines } = this
    const { className } = getSourceFile(bug)
    const isInClass = (member: Member): boolean => member.className === className
    const hasLines = lines.length > 0
    const words = lines
      .flatMap(({ start }) => outline.listStatementsOn(start, start))
      .flatMap((statement) => statement.words)
    const asSubject: RelationToBug = { kind: hasLines ? 'names' : 'about' }

    const relations = new Map<Declaration | undefined, RelationToBug>()
    for (const method of bug.methods.filter(isInClass)) {
      relations.set(outline.findMethod(method), { kind: 'names' })
    }
    for (const member of [...this.members, subjects.method]) {
      relations.set(member, hasLines && member?.kind === 'method' ? { kind: 'holds', words } : asSubject)
    }
    for (const { name } of bug.fields.filter(isInClass)) {
      relations.set(outline.findField(className, name), asSubject)
    }
    relations.set(subjects.field, asSubject)
    return relations.set(subjects.class, { kind: !hasLines && this.isAboutWholeClass() ? 'about' : 'class' })
  }

  private isAboutWholeClass(): boolean {
    return this.bug.methods.length + this.bug.fields.length === 0
  }

  /** True for a declaration that is new. */
  private mayBeCausedBy(declaration: Declaration, relation: RelationToBug, isGenerated = false): boolean {
    const former = this.file.findOldDeclaration(declaration)
    if (!former) return true
    const old = this.file.getOldOutline().getHeader(former)
    const now = this.outline.getHeader(declaration)
    const renamedTo = former.name === declaration.name ? undefined : declaration.name
    const addedInterfaces =
      declaration.kind === 'class' ? describeAddedInterfaces(old, now, this.file.code) : undefined
    return couldCause(this.bug, relation, { old, now, renamedTo, addedInterfaces }, isGenerated)
  }

  /** Whether the change took a pattern that may hide the bug out of the declaration's suppression annotations. */
  private hasLostSuppression(declaration: Declaration): boolean {
    const { file, bug } = this
    const listHidingPatterns = (
      annotations: readonly SuppressionAnnotation[],
      target: Declaration | undefined,
    ): string[] =>
      annotations
        .filter((annotation) => annotation.target === target && matchesBugPattern(annotation, bug))
        .flatMap((annotation) => {
          const patterns = annotation.patterns.filter((pattern) =>
            matchesBugPattern({ ...annotation, patterns: [pattern] }, bug),
          )
          const texts = patterns.length === 0 ? ['every bug'] : patterns.map(({ text }) => text)
          return texts.map((text) => [annotation.parameter, annotation.matchType, text].join())
        })
    const remainingPatterns = listHidingPatterns(file.listSuppressions(), declaration)
    return listHidingPatterns(file.listOldSuppressions(), file.findOldDeclaration(declaration)).some(
      (pattern) => !remainingPatterns.includes(pattern),
    )
  }

  /** For example, deleting `hashCode` causes a bug that is reported on `equals`. */
  private checkOtherMembers(): Reason | undefined {
    const owner = this.subjects.class
    const relevantNames = findRelevantMembers(this.bug)
    if (!owner || !relevantNames) return undefined

    const isRelevant = ({ name }: Declaration): boolean => relevantNames.test(name)
    const members = owner.children.filter(isRelevant)
    const changedMember = members.find((member) => this.mayBeCausedBy(member, { kind: 'about' }))
    if (changedMember) return keepAsNear(`the declaration of ${describeName(changedMember)} changed`)

    const oldCount = countWhere(this.file.findOldDeclaration(owner)?.children ?? [], isRelevant)
    return oldCount > members.length ? keepAsNear('a member of its class was deleted') : undefined
  }

  /** For a bug with no line of its own, checks the whole method or field, or else the range that the report gives. */
  private checkBody(): Reason | undefined {
    const { bug, file, subjects, isInlined } = this
    const isAboutField = bug.methods.every(({ name }) => isComponent(name))
    const member = subjects.method ?? (isAboutField ? subjects.field : undefined)
    if (member) return this.checkRange(member)
    if (subjects.class && !isInlined && this.isAboutWholeClass()) return undefined
    if (findInlinedCaller(getSourceFile(bug).className)) {
      return keepAsUnknown('it was inlined into a file that changed, and its calling method was not found')
    }

    const range = (isInlined ? findPrimary(bug.methods)?.source : undefined) ?? findPrimaryLine(bug)
    if (!range || !hasLineNumber(range)) {
      const hasChanged = file.diffStatements().removed.size > 0 || file.findStatementChange(1, Infinity)
      return hasChanged ? keepAsUnknown('its file changed, and the report gives it no line') : undefined
    }

    const reason = this.checkRange(range)
    // The class's declaration was not found, but must be somewhere above its first statement.
    if (reason || subjects.class || !file.findStatementChange(1, range.start)) return reason
    return keepAsUnknown('its file changed, and its declaration was not found')
  }

  private checkRange({ start, end }: Range): Reason | undefined {
    const touch = this.touchCode(start, end)
    return touch && keepAsNear(touch === 'written' ? 'code inside it changed' : 'code was deleted inside it')
  }

  /** For example a null check, deleted from between where a value is null and where it is used. */
  private checkDeletions(): Reason | undefined {
    const { lines, members, file } = this
    const [mainMember] = members
    const linesInMember = lines
      .filter(({ role }, index) => role !== REPEAT_ROLE && mainMember && members[index] === mainMember)
      .map(({ start }) => start)
    if (file.hasGapBetween(Math.min(...linesInMember), Math.max(...linesInMember))) {
      return keepAsNear('code was deleted from between its lines')
    }

    const isUnguarded = mayNeedGuard(this.bug) && lines.some(({ start }) => file.hasLostGuard(start))
    return isUnguarded ? keepAsNear('a block around it was taken away') : undefined
  }
}

function describeName({ name, kind }: Declaration): string {
  if (name === '<init>') return 'a constructor'
  const hasWrittenName = name !== NO_NAME && !name.startsWith('<')
  return hasWrittenName ? name : `its ${kind}`
}
