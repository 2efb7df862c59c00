import { type Clause, conjuncts, type Rule } from '../filter/clause.js'
import { evaluate } from '../filter/match.js'
import type { NameMatch } from '../filter/name-match.js'
import {
  type Bug,
  primary,
  primaryClassName,
  primaryStartLine,
  simpleName,
  topLevelClass,
} from '../report/bug.js'
import { hostOfLambda, isNumbered, withoutNumbers } from '../report/synthetic-names.js'
import type { Code } from '../sources/code.js'
import { type Declaration, withEnclosing } from '../sources/declaration.js'
import type { Located } from '../sources/locate.js'
import { cached, groupBy, lazy } from '../util/collections.js'
import { lastingName } from './snippet.js'

/** Finds a bug that an unused rule was plainly written for, and says what keeps the rule from matching it. */
export class NearMisses {
  private readonly byClass = lazy(() => groupBy(this.bugs, ({ bug }) => topLevelClass(primaryClassName(bug))))
  private readonly bySimpleName = lazy(() =>
    groupBy(this.bugs, ({ bug }) => simpleName(topLevelClass(primaryClassName(bug)))),
  )
  private readonly byMethodIn = new Map<string, Map<string | undefined, Located[]>>()
  private readonly inMadeUpCode = lazy(() =>
    this.bugs.filter(({ bug }) =>
      [...bug.classes, ...bug.methods].some(({ className, name }) => isNumbered(className + name)),
    ),
  )

  /** `bugs` are the bugs that no rule hides. */
  constructor(
    private readonly bugs: readonly Located[],
    private readonly code: Code,
  ) {}

  adviceFor({ clause }: Rule): string | undefined {
    const parts = conjuncts(clause)
    for (const located of this.candidatesFor(parts)) {
      const subject = { bug: located.bug, absolutePath: located.source.absolutePath }
      const failed = parts.filter((part) => evaluate(part, subject) !== true)
      if (failed.some(({ kind }) => kind === 'bug')) continue
      const fixes = failed.map((part) => this.suggestFix(part, located, parts))
      if (fixes.length > 0 && !fixes.includes(undefined)) {
        const line = primaryStartLine(located.bug)
        const where = `${located.source.path ?? primaryClassName(located.bug)}${line === undefined ? '' : `:${line}`}`
        return `The rule misses the ${located.bug.type} at ${where}. ${fixes.join(' ')}`
      }
    }
    return undefined
  }

  private candidatesFor(parts: readonly Clause[]): readonly Located[] {
    const [className, method] = [findExactName(parts, 'class'), findExactName(parts, 'method')]
    if (className === undefined) {
      return parts.some(({ kind }) => kind === 'annotation') ? this.bugs : this.inMadeUpCode()
    }
    const top = topLevelClass(className)
    const inClass = this.byClass().get(top) ?? this.bySimpleName().get(top) ?? []
    if (method === undefined) return inClass
    const byMethod = cached(this.byMethodIn, top, () => groupBy(inClass, ({ bug }) => methodKey(bug)))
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
        const written = new RegExp(`@(?:[\\w.]+\\.)?${simpleName(clause.name.spec).replace(/.*\W/, '')}\\b`)
        const isWritten = this.declarationsAround(located).some(({ header }) =>
          written.test(header.replaceAll(/(?<=[@.]) | (?=\.)/g, '')),
        )
        return isWritten
          ? "The report does not show that annotation for the bug, so name the bug's class or method instead."
          : undefined
      }
      default:
        return undefined
    }
  }

  private suggestMethodFix(wanted: NameMatch, located: Located): string | undefined {
    const method = primary(located.bug.methods)
    if (!method) return undefined
    const write = `<Method name="${lastingName(method.name)}"/>`
    const host = hostOfLambda(method.name)
    if (host !== undefined && wanted.matches(host)) {
      return `That bug is in a lambda, which is a method of its own: write ${write}.`
    }
    if (isNumbered(method.name) && isSameButForNumbers(wanted, method.name)) {
      return `The compiler gave the lambda another number: write ${write}.`
    }
    if (wanted.matches(method.name)) {
      return `The method now has the signature ${method.signature}: correct params and returns.`
    }
    const isAround =
      isNumbered(method.className) &&
      this.declarationsAround(located).some(({ name }) => wanted.matches(name))
    return isAround ? `That bug is in a method of an anonymous class: write ${write}.` : undefined
  }

  private declarationsAround({ bug, source }: Located): Declaration[] {
    if (source.path === undefined) return []
    const outline = this.code.outlineOf(source.path)
    return withEnclosing(
      outline.memberAround(primaryStartLine(bug)) ?? outline.classOf(primaryClassName(bug)),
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
function methodKey({ methods }: Bug): string | undefined {
  const method = primary(methods)
  return method && !isNumbered(method.className + method.name) ? method.name : undefined
}

function isSameButForNumbers({ regex, spec }: NameMatch, name: string): boolean {
  return !regex && withoutNumbers(spec) === withoutNumbers(name)
}

function suggestClassFix(wanted: NameMatch, bug: Bug, parts: readonly Clause[]): string | undefined {
  const bugClass = primaryClassName(bug)
  const write = `write <Class name="${lastingName(bugClass)}"/>.`
  if (wanted.matches(simpleName(bugClass))) {
    return `<Class> needs the class's full name, with its package: ${write}`
  }
  if (
    bug.classes.some(
      ({ className }) =>
        wanted.matches(className) ||
        (isNumbered(className) && className !== bugClass && isSameButForNumbers(wanted, className)),
    )
  ) {
    return `<Class> looks at the bug's primary class, which is ${bugClass}: ${write}`
  }
  if (isNumbered(bugClass) && isSameButForNumbers(wanted, bugClass)) {
    return `The compiler gave the anonymous class another number: ${write}`
  }
  const namesMember = parts.some(({ kind }) => kind === 'method' || kind === 'field')
  const isNested = wanted.matches(topLevelClass(bugClass)) && (isNumbered(bugClass) || namesMember)
  return isNested ? `That bug is in the nested class ${simpleName(bugClass)}: ${write}` : undefined
}
