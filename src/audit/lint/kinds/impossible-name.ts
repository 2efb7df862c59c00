import type { LeafClause } from '../../../filter/clause.js'
import { getSimpleName } from '../../../report/bug.js'
import {
  findAnnotationMistake,
  findClassMistake,
  findDescriptorMistake,
  findMemberMistake,
  findPackageMistake,
  findSourceMistake,
} from '../mistakes/names.js'
import { findSignatureMistakes } from '../mistakes/types.js'
import { getWrittenName, type LintSubject, type Note } from '../subject.js'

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
