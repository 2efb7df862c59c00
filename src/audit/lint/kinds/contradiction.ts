import type { LeafClause } from '../../../filter/clause.js'
import { findConstantClause } from '../mistakes/logic.js'
import type { LintSubject, Note } from '../subject.js'

/** A `<Match>` or `<And>` that no bug matches. */
export function* checkContradiction({ rules }: LintSubject): Iterable<Note> {
  for (const { clause, causes, leaves } of rules.flatMap((rule) => findConstantClause(rule) ?? [])) {
    if (clause.kind !== 'and') continue
    const { name, line } = clause.element
    const fullName = findIntendedClass(leaves)
    const cause = fullName
      ? `<Class> needs the class's full name, with its package. Write <Class name="${fullName}"/>.`
      : `no bug fits both ${causes.join(' and ')}. If either one is enough, wrap them in <Or>.`
    yield { line, message: `This <${name}> never matches: ${cause}` }
  }
}

/** `<Package name="demo"/><Class name="GameMap"/>` is meant as `demo.GameMap`. */
function findIntendedClass(leaves: readonly LeafClause[]): string | undefined {
  const getNameIn = (tag: string): string =>
    leaves.find(({ element }) => element.name === tag)?.element.attributes.name ?? ''
  const [packageName, className] = [getNameIn('Package'), getNameIn('Class')]
  return /^[\w.]+$/.test(packageName) && /^[\w$]+$/.test(className)
    ? `${packageName}.${className}`
    : undefined
}
