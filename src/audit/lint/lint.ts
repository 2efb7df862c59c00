import type { Filter } from '../../filter/clause.js'
import { alwaysTrue } from './kinds/always-true.js'
import { bugAttributesOred } from './kinds/bug-attributes-ored.js'
import { contradiction } from './kinds/contradiction.js'
import { droppedClause } from './kinds/dropped-clause.js'
import { emptyClause } from './kinds/empty-clause.js'
import { ignoredContent } from './kinds/ignored-content.js'
import { impossibleName } from './kinds/impossible-name.js'
import { looseClause } from './kinds/loose-clause.js'
import { notExtraChildren } from './kinds/not-extra-children.js'
import { outOfRange } from './kinds/out-of-range.js'
import { rankDirection } from './kinds/rank-direction.js'
import { sourceAnnotation } from './kinds/source-annotation.js'
import { suspectRegex } from './kinds/suspect-regex.js'
import { unknownAttribute } from './kinds/unknown-attribute.js'
import { unknownBug } from './kinds/unknown-bug.js'
import { unknownElement } from './kinds/unknown-element.js'
import { unknownRole } from './kinds/unknown-role.js'
import { unloadable } from './kinds/unloadable.js'
import { type Note, subjectOf } from './subject.js'

/** Each kind of note is the file of its name in kinds/. */
const KINDS = {
  unloadable,
  'unknown-element': unknownElement,
  'unknown-attribute': unknownAttribute,
  'ignored-content': ignoredContent,
  'empty-clause': emptyClause,
  'dropped-clause': droppedClause,
  'loose-clause': looseClause,
  'not-extra-children': notExtraChildren,
  'bug-attributes-ored': bugAttributesOred,
  'rank-direction': rankDirection,
  'unknown-role': unknownRole,
  'always-true': alwaysTrue,
  contradiction,
  'out-of-range': outOfRange,
  'impossible-name': impossibleName,
  'suspect-regex': suspectRegex,
  'unknown-bug': unknownBug,
  'source-annotation': sourceAnnotation,
}

export const NOTE_KINDS = Object.keys(KINDS) as (keyof typeof KINDS)[]

export interface LintNote extends Note {
  file: string
  kind: keyof typeof KINDS
}

/** Finds what SpotBugs reads otherwise than the filter's author meant. */
export function lintFilter(filter: Filter): LintNote[] {
  const subject = subjectOf(filter)
  return NOTE_KINDS.flatMap((kind) =>
    Array.from(KINDS[kind](subject), (note) => ({ ...note, kind, file: filter.file })),
  ).sort((a, b) => a.line - b.line)
}
