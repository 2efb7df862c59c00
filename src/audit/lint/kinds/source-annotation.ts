import type { LeafClause } from '../../../filter/clause.js'
import { matchAnyOf } from '../../../util/regex.js'

const JAVA = /^java\.(?:lang\.(?:SuppressWarnings|Override|annotation\.Native)|io\.Serial)$/
const GENERATED = /^(?:javax|jakarta)\.annotation\.(?:processing\.)?Generated$/
const KOTLIN = /^kotlin\.(?:Suppress|OptIn|jvm\.(?:Throws|Volatile|Transient|Synchronized))$/
/** Only Lombok's `Generated` and `NonNull` reach the class file. */
const LOMBOK = /^lombok\.(?!Generated$|NonNull$)(?:[a-z\d]+\.)*[A-Z]\w*$/
const SOURCE_ONLY = matchAnyOf([JAVA, GENERATED, KOTLIN, LOMBOK])

/** A rule that can only be about annotations that the compiler discards. */
export function findSourceOnlyAnnotation(clause: LeafClause): string | undefined {
  if (clause.kind !== 'annotation' || !SOURCE_ONLY.test(clause.name.spec)) return undefined
  return `The annotation ${clause.name.spec} has source retention: it never reaches a class file, so SpotBugs cannot see it. Match that code by <Class>, <Package> or <Source> instead.`
}
