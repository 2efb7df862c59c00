import type { LeafClause } from '../../../filter/clause.js'

/** Lombok's `Generated` and `NonNull` are the two of its own that it keeps. */
const SOURCE_ONLY =
  /^(?:(?:javax|jakarta)\.annotation\.(?:processing\.)?Generated|java\.lang\.(?:SuppressWarnings|Override|annotation\.Native)|java\.io\.Serial|kotlin\.(?:Suppress|OptIn|jvm\.(?:Throws|Volatile|Transient|Synchronized))|lombok\.(?!Generated$|NonNull$)(?:[a-z\d]+\.)*[A-Z]\w*)$/

/** A rule that can only be about annotations that the compiler discards. */
export function findSourceOnlyAnnotation(clause: LeafClause): string | undefined {
  if (clause.kind !== 'annotation' || !SOURCE_ONLY.test(clause.name.spec)) return undefined
  return `The annotation ${clause.name.spec} has source retention: it never reaches a class file, so SpotBugs cannot see it. Match that code by <Class>, <Package> or <Source> instead.`
}
