import { type Bug, type Member, primary, primaryLine, REPEAT_ROLE, type SourceLine } from '../report/bug.js'
import { countsOnce } from '../report/identity.js'
import { isComponent } from '../report/synthetic-names.js'
import { inlinedCaller } from '../sources/compiled-elsewhere.js'
import { type Declaration, withEnclosing } from '../sources/declaration.js'
import { ownLinesOf, type Place, subjectsOf } from '../sources/marks.js'
import type { Outline } from '../sources/outline.js'
import { sourceFileOf } from '../sources/source-file.js'
import type { Statement } from '../sources/statements.js'
import { describeAddedInterfaces } from './added-interfaces.js'
import {
  couldCause,
  type HeaderEdit,
  liftsSuppression,
  mayNeedGuard,
  membersThatMatter,
  type Role,
} from './declaration-rules.js'
import type { EditedFile, Touch } from './edited-file.js'

/**
 * Why a bug is in scope. `changed`: the change wrote its statement, which is on the line `at`. `near`: the change may
 * have caused it from elsewhere. `unknown`: it cannot be told whether its code changed.
 */
export type Reason =
  | { kind: 'changed'; at: Place | undefined; why?: string }
  | { kind: 'near' | 'unknown'; why: string; at?: Place }

const STRONGEST_FIRST = ['changed', 'near', 'unknown']

export function strongest(reasons: readonly (Reason | undefined)[]): Reason | undefined {
  return STRONGEST_FIRST.map((kind) => reasons.find((reason) => reason?.kind === kind)).find(Boolean)
}

const near = (why: string): Reason => ({ kind: 'near', why })

function inBody(touch: Touch): Reason | undefined {
  return touch && near(touch === 'written' ? 'code inside it changed' : 'code was deleted inside it')
}

/** What in the edits of a bug's own file brings it in. `lines` are its own, the one to mark first. */
export class Causes {
  private readonly outline: Outline
  private readonly subjects: ReturnType<typeof subjectsOf>

  constructor(
    private readonly bug: Bug,
    private readonly file: EditedFile,
    private readonly lines: readonly SourceLine[],
    private readonly isInlined: boolean,
  ) {
    this.outline = file.outline()
    this.subjects = subjectsOf(bug, this.outline)
  }

  find(): Reason | undefined {
    const around = this.lines.map(({ start }) => this.outline.memberAround(start))
    return (
      this.byStatements() ??
      this.byHeaders(around) ??
      this.byOtherMembers() ??
      (this.lines.length === 0 || this.isInlined ? this.byBody() : this.byGap(around))
    )
  }

  /** An edit to a header counts only if it could cause the bug. Kotlin's may hold code, unless the bug is about a property in it. */
  private readonly isCode = (statement: Statement): boolean => {
    const declaration = this.outline.headedBy(statement)
    if (!declaration || declaration.kind === 'field') return true
    if (
      this.outline.isJava ||
      (declaration.kind === 'class' && this.subjects.field?.parent === declaration)
    ) {
      return false
    }
    return declaration.kind === 'class' || statement.words.slice(0, -1).includes('=')
  }

  private byStatements(): Reason | undefined {
    const { file, lines, bug } = this
    const [main] = ownLinesOf(bug)
    const touched = lines.filter(({ start, end }) => file.touch(start, Math.max(start, end), this.isCode))
    // If one of these statements is unchanged, the method had the bug before the change.
    const occurrences = lines.filter((line) => line === main || line.role === REPEAT_ROLE)
    if (countsOnce(bug.type) && occurrences.some((line) => !touched.includes(line))) return undefined
    const touchedOccurrence = touched.find((line) => occurrences.includes(line))
    if (!touchedOccurrence) return touched[0] && near(`its statement on line ${touched[0].start} changed`)
    // A generated accessor is marked on its field.
    const at =
      touchedOccurrence === main && lines[0] === main && lines.every(({ role }) => role !== REPEAT_ROLE)
        ? undefined
        : { path: file.path, line: touchedOccurrence.start }
    const isOnOtherLine = file.lineTouch(touchedOccurrence.start, touchedOccurrence.start) === undefined
    return { kind: 'changed', at, why: isOnOtherLine ? 'another line of its statement changed' : undefined }
  }

  private byHeaders(around: readonly (Declaration | undefined)[]): Reason | undefined {
    const { bug, outline, subjects, lines } = this
    const { className } = sourceFileOf(bug)
    const isOwn = (member: Member): boolean => member.className === className
    const words = lines.flatMap(({ start }) =>
      outline.statementsOn(start, start).flatMap((statement) => statement.words),
    )
    const subject: Role = { kind: lines.length > 0 ? 'names' : 'about' }
    const roles = new Map<Declaration | undefined, Role>()
    for (const method of bug.methods.filter(isOwn)) roles.set(outline.methodOf(method), { kind: 'names' })
    for (const member of [...around, subjects.method]) {
      roles.set(member, lines.length > 0 && member?.kind === 'method' ? { kind: 'holds', words } : subject)
    }
    for (const { name } of bug.fields.filter(isOwn)) {
      roles.set(outline.fieldOf(className, name), subject)
    }
    roles.set(subjects.field, subject)
    const isAboutClass = lines.length + bug.methods.length + bug.fields.length === 0
    roles.set(subjects.class, { kind: isAboutClass ? 'about' : 'class' })

    const isGenerated =
      bug.methods.length > 0 && !subjects.method && around.every((member) => member?.kind !== 'method')
    for (const [declaration, role] of roles) {
      const edit = declaration && this.headerEdit(declaration)
      if (declaration && (!edit || couldCause(bug, role, edit, isGenerated))) {
        return this.onHeader(declaration)
      }
    }
    for (const declaration of roles.keys()) {
      for (const outer of withEnclosing(declaration)) {
        const edit = this.headerEdit(outer)
        if (edit && liftsSuppression(bug, edit)) return near(`a suppression was taken off ${nameOf(outer)}`)
      }
    }
    return undefined
  }

  /** Undefined for a declaration that is new. */
  private headerEdit(declaration: Declaration): HeaderEdit | undefined {
    const former = this.file.formerSelf(declaration)
    if (!former) return undefined
    const old = this.file.oldOutline().headerOf(former)
    const now = this.outline.headerOf(declaration)
    return {
      old,
      now,
      renamedTo: former.name === declaration.name ? undefined : declaration.name,
      addedInterfaces:
        declaration.kind === 'class' ? describeAddedInterfaces(old, now, this.file.code) : undefined,
    }
  }

  private onHeader(declaration: Declaration): Reason {
    const { method, field, class: owner } = this.subjects
    const isMarked = declaration === (this.lines.length === 0 ? (method ?? field ?? owner) : undefined)
    return isMarked && this.file.lineTouch(declaration.line, declaration.line)
      ? { kind: 'changed', at: undefined }
      : near(`the declaration of ${nameOf(declaration)} changed`)
  }

  private byOtherMembers(): Reason | undefined {
    const owner = this.subjects.class
    const names = membersThatMatter(this.bug, this.lines.length > 0 || this.isInlined)
    if (!owner || !names) return undefined
    const members = owner.children.filter(({ name }) => names.test(name))
    const changed = members.find((member) => {
      const edit = this.headerEdit(member)
      return !edit || couldCause(this.bug, { kind: 'about' }, edit, false)
    })
    if (changed) return near(`the declaration of ${nameOf(changed)} changed`)
    const before = this.file.formerSelf(owner)?.children.filter(({ name }) => names.test(name)) ?? []
    return before.length > members.length ? near('a member of its class was deleted') : undefined
  }

  /** For a bug with no line of its own: the whole method or field, else the range that the report gives. */
  private byBody(): Reason | undefined {
    const { bug, file, subjects, isInlined } = this
    const isAboutField = bug.methods.every(({ name }) => isComponent(name))
    const member = subjects.method ?? (isAboutField ? subjects.field : undefined)
    if (member) return inBody(file.touch(member.start, member.end, this.isCode))
    if (subjects.class && !isInlined && bug.methods.length + bug.fields.length === 0) return undefined
    if (inlinedCaller(sourceFileOf(bug).className)) {
      return {
        kind: 'unknown',
        why: 'it was inlined into a file that changed, and its calling method was not found',
      }
    }
    const range = (isInlined ? primary(bug.methods)?.source : undefined) ?? primaryLine(bug)
    if (!range || range.start < 1) {
      const { removed } = file.statements()
      const hasChanged = removed.size > 0 || file.touch(1, Infinity) !== undefined
      return hasChanged
        ? { kind: 'unknown', why: 'its file changed, and the report gives it no line' }
        : undefined
    }
    // The class's declaration was not found, but must be somewhere above its first statement.
    const mayBeAbove = !subjects.class && file.touch(1, range.start) !== undefined
    return (
      inBody(file.touch(range.start, Math.max(range.start, range.end), this.isCode)) ??
      (mayBeAbove
        ? { kind: 'unknown', why: 'its file changed, and its declaration was not found' }
        : undefined)
    )
  }

  /** Such as a null check, deleted from between where a value is null and where it is used. */
  private byGap(around: readonly (Declaration | undefined)[]): Reason | undefined {
    const lines = this.lines
      .filter(({ role }, index) => role !== REPEAT_ROLE && around[index] && around[index] === around[0])
      .map(({ start }) => start)
    const hasGap = this.file.hasGapBetween(Math.min(...lines), Math.max(...lines))
    if (hasGap) return near('code was deleted from between its lines')
    const isUnguarded = mayNeedGuard(this.bug) && this.lines.some(({ start }) => this.file.lostGuard(start))
    return isUnguarded ? near('a block around it was taken away') : undefined
  }
}

function nameOf({ name, kind }: Declaration): string {
  if (name === '<init>') return 'a constructor'
  const hasWrittenName = name !== '' && !name.startsWith('<')
  return hasWrittenName ? name : `its ${kind}`
}
