import { type Clause, listConjuncts, type Rule } from '../filter/clause.js'
import { evaluate } from '../filter/match.js'
import type { NameMatch } from '../filter/name-match.js'
import {
  type Bug,
  findPrimary,
  getPrimaryClassName,
  findPrimaryStartLine,
  getSimpleName,
  getTopLevelClass,
} from '../report/bug.js'
import { findHostOfLambda, isNumbered, removeNumbers } from '../report/synthetic-names.js'
import type { Code } from '../sources/code.js'
import { type Declaration, listWithEnclosing } from '../sources/declaration.js'
import type { Located } from '../sources/locate.js'
import { getOrCreate, groupBy, lazy } from '../util/collections.js'
import { writeStableName } from './snippet.js'

/** Finds a bug that an unused rule was plainly written for, and says what keeps the rule from matching it. */
export class NearMisses {
  private readonly groupByClass = lazy(() =>
    groupBy(this.bugs, ({ bug }) => getTopLevelClass(getPrimaryClassName(bug))),
  )
  private readonly groupBySimpleName = lazy(() =>
    groupBy(this.bugs, ({ bug }) => getSimpleName(getTopLevelClass(getPrimaryClassName(bug)))),
  )
  private readonly byMethodIn = new Map<string, Map<string | undefined, Located[]>>()
  private readonly listBugsInSyntheticCode = lazy(() =>
    this.bugs.filter(({ bug }) =>
      [...bug.classes, ...bug.methods].some(({ className, name }) => isNumbered(className + name)),
    ),
  )

  /** `bugs` are the bugs that no rule hides. */
  constructor(
    private readonly bugs: readonly Located[],
    private readonly code: Code,
  ) {}

  advise({ clause }: Rule): string | undefined {
    const parts = listConjuncts(clause)
    for (const located of this.listCandidates(parts)) {
      const subject = { bug: located.bug, absolutePath: located.source.absolutePath }
      const failedClauses = parts.filter((part) => evaluate(part, subject) !== true)
      if (failedClauses.some(({ kind }) => kind === 'bug')) continue
      const fixes = failedClauses.map((part) => this.suggestFix(part, located, parts))
      if (fixes.length > 0 && !fixes.includes(undefined)) {
        const line = findPrimaryStartLine(located.bug)
        const where = `${located.source.path ?? getPrimaryClassName(located.bug)}${line === undefined ? '' : `:${line}`}`
        return `The rule misses the ${located.bug.type} at ${where}. ${fixes.join(' ')}`
      }
    }
    return undefined
  }

  private listCandidates(parts: readonly Clause[]): readonly Located[] {
    const [className, method] = [findExactName(parts, 'class'), findExactName(parts, 'method')]
    if (className === undefined) {
      return parts.some(({ kind }) => kind === 'annotation') ? this.bugs : this.listBugsInSyntheticCode()
    }
    const topLevelName = getTopLevelClass(className)
    const inClass = this.groupByClass().get(topLevelName) ?? this.groupBySimpleName().get(topLevelName) ?? []
    if (method === undefined) return inClass
    const byMethod = getOrCreate(this.byMethodIn, topLevelName, () =>
      groupBy(inClass, ({ bug }) => getMethodKey(bug)),
    )
    return [...(byMethod.get(method) ?? []), ...(byMethod.get(undefined) ?? [])]
  }

  private suggestFix(clause: Clause, located: Located, parts: readonly Clause[]): string | undefined {
    switch (clause.kind) {
      case 'or':
        return clause.children.map((child) => this.suggestFix(child, located, parts)).find(Boolean)
      case 'class':
        return suggestClassFix(clause.name, located.bug, parts)
      case 'method':
        return clause.role === undefined ? this.suggestMethodFix(clause.name, located) : undefined
      case 'annotation': {
        const annotationRegex = new RegExp(
          `@(?:[\\w.]+\\.)?${getSimpleName(clause.name.spec).replace(/.*\W/, '')}\\b`,
        )
        const isWritten = this.listDeclarationsAround(located).some(({ header }) =>
          annotationRegex.test(header.replaceAll(/(?<=[@.]) | (?=\.)/g, '')),
        )
        return isWritten
          ? "The report does not show that annotation for the bug, so name the bug's class or method instead."
          : undefined
      }
      default:
        return undefined
    }
  }

  private suggestMethodFix(nameMatch: NameMatch, located: Located): string | undefined {
    const method = findPrimary(located.bug.methods)
    if (!method) return undefined
    const suggestion = `<Method name="${writeStableName(method.name)}"/>`
    const host = findHostOfLambda(method.name)
    if (host !== undefined && nameMatch.matches(host)) {
      return `That bug is in a lambda, which is a method of its own: write ${suggestion}.`
    }
    if (isNumbered(method.name) && isSameButForNumbers(nameMatch, method.name)) {
      return `The compiler gave the lambda another number: write ${suggestion}.`
    }
    if (nameMatch.matches(method.name)) {
      return `The method now has the signature ${method.signature}: correct params and returns.`
    }
    const isAround =
      isNumbered(method.className) &&
      this.listDeclarationsAround(located).some(({ name }) => nameMatch.matches(name))
    return isAround ? `That bug is in a method of an anonymous class: write ${suggestion}.` : undefined
  }

  private listDeclarationsAround({ bug, source }: Located): Declaration[] {
    if (source.path === undefined) return []
    const outline = this.code.readOutline(source.path)
    return listWithEnclosing(
      outline.findMemberAround(findPrimaryStartLine(bug)) ?? outline.findClass(getPrimaryClassName(bug)),
    )
  }
}

/** The name that a rule gives for a class or for the primary method, unless it gives a regex. */
export function findExactName(parts: readonly Clause[], kind: 'class' | 'method'): string | undefined {
  for (const part of parts) {
    const isPlain = part.kind === 'class' || (part.kind === 'method' && part.role === undefined)
    if (isPlain && part.kind === kind && !part.name.regex) return part.name.spec
  }
  return undefined
}

/** Undefined where a rule may have meant the bug by another method's name. */
function getMethodKey({ methods }: Bug): string | undefined {
  const method = findPrimary(methods)
  return method && !isNumbered(method.className + method.name) ? method.name : undefined
}

function isSameButForNumbers({ regex, spec }: NameMatch, name: string): boolean {
  return !regex && removeNumbers(spec) === removeNumbers(name)
}

function suggestClassFix(nameMatch: NameMatch, bug: Bug, parts: readonly Clause[]): string | undefined {
  const bugClass = getPrimaryClassName(bug)
  const suggestion = `write <Class name="${writeStableName(bugClass)}"/>.`
  if (nameMatch.matches(getSimpleName(bugClass))) {
    return `<Class> needs the class's full name, with its package: ${suggestion}`
  }
  if (
    bug.classes.some(
      ({ className }) =>
        nameMatch.matches(className) ||
        (isNumbered(className) && className !== bugClass && isSameButForNumbers(nameMatch, className)),
    )
  ) {
    return `<Class> looks at the bug's primary class, which is ${bugClass}: ${suggestion}`
  }
  if (isNumbered(bugClass) && isSameButForNumbers(nameMatch, bugClass)) {
    return `The compiler gave the anonymous class another number: ${suggestion}`
  }
  const namesMember = parts.some(({ kind }) => kind === 'method' || kind === 'field')
  const isNested = nameMatch.matches(getTopLevelClass(bugClass)) && (isNumbered(bugClass) || namesMember)
  return isNested ? `That bug is in the nested class ${getSimpleName(bugClass)}: ${suggestion}` : undefined
}
