import type { LeafClause } from '../../../filter/clause.js'
import { simpleName } from '../../../report/bug.js'
import {
  annotationMistake,
  classMistake,
  descriptorMistake,
  memberMistake,
  packageMistake,
  sourceMistake,
} from '../mistakes/names.js'
import { signatureMistakes } from '../mistakes/types.js'
import type { LintSubject, Note } from '../subject.js'

type Named = Extract<LeafClause, { name: unknown }>

/** A plain name or type that no bug can have. */
export function* impossibleName({ leaves }: LintSubject): Iterable<Note> {
  for (const { clause, enclosingClass, isAboutNaming } of leaves) {
    if (!('name' in clause)) continue
    const { name: tag, line, attributes } = clause.element
    const written = tag === 'Package' ? (attributes.name ?? '') : clause.name.spec
    const isExcused = isAboutNaming && /^[\w$]+(?:\.[\w$]+)*$/.test(clause.name.spec)
    if (!written.startsWith('~') && !isExcused) {
      const mistake =
        tag === 'Package' ? packageMistake(written) : plainMistake(clause.kind, written, enclosingClass)
      if (mistake) yield { line, message: `"${written}" in <${tag}> ${mistake}` }
    }
    for (const message of signatureMistakes(clause.element, enclosingClass)) yield { line, message }
  }
}

function plainMistake(
  kind: Named['kind'],
  name: string,
  enclosingClass: string | undefined,
): string | undefined {
  switch (kind) {
    case 'class':
      return classMistake(name)
    case 'annotation':
      return annotationMistake(name)
    case 'source':
      return sourceMistake(name)
    case 'type':
      return descriptorMistake(name)
    default:
      return memberMistake(name, kind, enclosingClass && simpleName(enclosingClass).replace(/.*\$/, ''))
  }
}
