import {
  type Bug,
  type Member,
  toPackagePath,
  findPrimary,
  getPrimaryClassName,
  findPrimaryLine,
  STILL_PRESENT,
} from '../report/bug.js'
import { isDefined } from '../util/collections.js'
import { type AbsolutePath, getBaseName } from '../workspace/paths.js'
import { type Clause, RELATIONS } from './clause.js'

/** What a clause needs and a report does not carry. */
export type Gap = 'rank' | 'confidence' | 'code' | 'category' | 'members' | 'annotations'

/**
 * A gap means that the report lacks what a clause needs. It never hides a bug, not even under `Not` or in an
 * include filter.
 */
type ClauseVerdict = boolean | Gap

/** A bug, with the absolute path of its source file if that was found. */
export interface Subject {
  bug: Bug
  absolutePath: AbsolutePath | undefined
}

/** Reports name Java annotations from SpotBugs 4.8 on. */
const VERSION_WITHOUT_ANNOTATIONS = /^(?:[0-3]\.|4\.[0-7]\.)/

export function evaluate(clause: Clause, subject: Subject): ClauseVerdict {
  const { bug } = subject
  switch (clause.kind) {
    case 'and':
      return combine(clause.children, subject, false)
    case 'or':
      return combine(clause.children, subject, true)
    case 'not': {
      const verdict = clause.children[0] ? evaluate(clause.children[0], subject) : true
      return typeof verdict === 'boolean' ? !verdict : verdict
    }
    case 'bug': {
      const { patterns, codes, categories } = clause
      if (
        patterns.has(bug.type) ||
        (bug.code && codes.has(bug.code)) ||
        (bug.category && categories.has(bug.category))
      ) {
        return true
      }
      if (bug.code === undefined && codes.size > 0) return 'code'
      return bug.category === undefined && categories.size > 0 ? 'category' : false
    }
    case 'class':
      return clause.name.matches(findClassName(clause.role, bug))
    case 'method':
    case 'field': {
      if (lacksMembers(bug)) return 'members'
      const member = findMember(clause.kind, clause.role, bug)
      return (
        member !== undefined &&
        clause.name.matches(member.name) &&
        (clause.signature?.matches(member.signature) ?? true)
      )
    }
    case 'type': {
      if (lacksMembers(bug)) return 'members'
      const type = findWithRole(bug.types, clause.role, 'TYPE_DEFAULT') ?? findPrimary(bug.types)
      if (!type || !clause.name.matches(type.descriptor)) return false
      return clause.typeParameters === undefined || clause.typeParameters === type.typeParameters
    }
    case 'local':
      return lacksMembers(bug) ? 'members' : bug.locals[0] !== undefined && clause.name.matches(bug.locals[0])
    case 'source':
      if (listSourceNames(subject).some((name) => clause.name.matches(name))) return true
      return lacksMembers(bug) && subject.absolutePath === undefined ? 'members' : false
    case 'annotation': {
      const isAnnotated = (member: Member): boolean =>
        member.annotations.some((name) => clause.name.matches(name))
      if (bug.classes.some(isAnnotated) || bug.methods.some(isAnnotated) || bug.fields.some(isAnnotated)) {
        return true
      }
      if (lacksMembers(bug)) return 'members'
      return VERSION_WITHOUT_ANNOTATIONS.test(bug.report.version ?? '') ? 'annotations' : false
    }
    case 'confidence':
      return bug.priority === undefined ? 'confidence' : bug.priority === clause.value
    case 'rank':
      return bug.rank === undefined ? 'rank' : bug.rank >= clause.value
    case 'firstVersion':
      return RELATIONS[clause.relation](bug.firstVersion, clause.value)
    case 'lastVersion':
      // A bug with any other last version was fixed, and is not counted.
      return RELATIONS[clause.relation](STILL_PRESENT, clause.value)
  }
}

/** One child with the `decisive` verdict settles the whole: false for `And`, true for `Or`. */
function combine(children: readonly Clause[], subject: Subject, decisive: boolean): ClauseVerdict {
  let result: ClauseVerdict = !decisive
  for (const child of children) {
    const verdict = evaluate(child, subject)
    if (verdict === decisive) return decisive
    if (typeof verdict !== 'boolean') result = verdict
  }
  return result
}

/** The class that a clause with this role looks at. */
export function findClassName(role: string | undefined, bug: Bug): string {
  return findWithRole(bug.classes, role, 'CLASS_DEFAULT')?.className ?? getPrimaryClassName(bug)
}

/** The method or field that a clause with this role looks at. */
export function findMember(kind: 'method' | 'field', role: string | undefined, bug: Bug): Member | undefined {
  const [members, usualRole] =
    kind === 'method' ? [bug.methods, 'METHOD_DEFAULT'] : [bug.fields, 'FIELD_DEFAULT']
  return role === undefined ? findPrimary(members) : findWithRole(members, role, usualRole)
}

function findWithRole<T extends { role: string | undefined }>(
  items: readonly T[],
  role: string | undefined,
  usualRole: string,
): T | undefined {
  return role === undefined ? undefined : items.find((item) => (item.role ?? usualRole) === role)
}

export const lacksMembers = (bug: Bug): boolean => bug.report.format === 'xdocs'

/** What `<Source>` is tried on: the class's file name, then the primary line's package path and full path. */
export function listSourceNames({ bug, absolutePath }: Subject): string[] {
  const lineFile = findPrimaryLine(bug)?.file
  const className = getPrimaryClassName(bug)
  const locatedName = absolutePath === undefined ? undefined : getBaseName(absolutePath)
  const lineFileName = lineFile?.name ?? locatedName
  const sameClass = (lineFile?.className ?? className) === className
  return [
    findPrimary(bug.classes)?.source?.file.name ?? (sameClass ? lineFileName : undefined),
    lineFileName === undefined ? undefined : toPackagePath(lineFile?.className ?? className, lineFileName),
    absolutePath,
  ].filter(isDefined)
}
