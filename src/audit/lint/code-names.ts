// Names that no class file can have.
import type { LeafClause } from '../../filter/clause.js'
import { getSimpleName } from '../../report/bug.js'
import { matchAnyOf } from '../../util/regex.js'
import {
  findAnnotationMistake,
  findClassMistake,
  findDescriptorMistake,
  findMemberMistake,
  findPackageMistake,
  findSourceMistake,
} from './mistakes/names.js'
import { findRegexMistake } from './mistakes/regexes.js'
import { findSignatureMistakes } from './mistakes/types.js'
import { getWrittenName, type LintSubject, type Note } from './subject.js'

type Named = Extract<LeafClause, { name: unknown }>

/** A plain name or type that no bug can have. */
export function* checkImpossibleName({ leaves }: LintSubject): Iterable<Note> {
  for (const { clause, enclosingClass, isAboutNaming } of leaves) {
    if (!('name' in clause)) continue
    const { name: tag, line } = clause.element
    const writtenName = getWrittenName(clause)
    const isExcused = isAboutNaming && /^[\w$]+(?:\.[\w$]+)*$/.test(clause.name.spec)
    if (!writtenName.startsWith('~') && !isExcused) {
      const mistake =
        tag === 'Package'
          ? findPackageMistake(writtenName)
          : findPlainMistake(clause.kind, writtenName, enclosingClass)
      if (mistake) yield { line, message: `"${writtenName}" in <${tag}> ${mistake}` }
    }
    for (const message of findSignatureMistakes(clause.element, enclosingClass)) yield { line, message }
  }
}

function findPlainMistake(
  kind: Named['kind'],
  name: string,
  enclosingClass: string | undefined,
): string | undefined {
  switch (kind) {
    case 'class':
      return findClassMistake(name)
    case 'annotation':
      return findAnnotationMistake(name)
    case 'source':
      return findSourceMistake(name)
    case 'type':
      return findDescriptorMistake(name)
    default:
      return findMemberMistake(
        name,
        kind,
        enclosingClass && getSimpleName(enclosingClass).replace(/.*\$/, ''),
      )
  }
}

/** A regular expression that matches no name, or less than it seems to. */
export function* checkSuspectRegex({ leaves }: LintSubject): Iterable<Note> {
  for (const { clause } of leaves) {
    if (!('name' in clause) || !clause.name.regex) continue
    const { name: tag, line } = clause.element
    const writtenName = getWrittenName(clause)
    const mistake =
      writtenName.startsWith('~') &&
      findRegexMistake(clause.name.regex, writtenName.slice(1), tag === 'Package' ? 'package' : clause.kind)
    if (mistake) yield { ...mistake, line, message: `"${writtenName}" in <${tag}> ${mistake.message}` }
  }
}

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
