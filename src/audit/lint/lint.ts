import type { Filter } from '../../filter/clause.js'
import { listLoadFaults } from '../../filter/load-faults.js'
import { checkAlwaysTrue } from './kinds/always-true.js'
import { findWideningAttribute } from './kinds/bug-attributes-ored.js'
import { checkContradiction } from './kinds/contradiction.js'
import { checkDroppedClause } from './kinds/dropped-clause.js'
import { checkEmptyClause } from './kinds/empty-clause.js'
import { checkIgnoredContent } from './kinds/ignored-content.js'
import { checkImpossibleName } from './kinds/impossible-name.js'
import { checkLooseClause } from './kinds/loose-clause.js'
import { checkNotExtraChildren } from './kinds/not-extra-children.js'
import { findRangeMistake } from './kinds/out-of-range.js'
import { checkRankDirection } from './kinds/rank-direction.js'
import { findSourceOnlyAnnotation } from './kinds/source-annotation.js'
import { checkSuspectRegex } from './kinds/suspect-regex.js'
import { checkUnknownAttribute } from './kinds/unknown-attribute.js'
import { checkUnknownBug } from './kinds/unknown-bug.js'
import { checkUnknownElement } from './kinds/unknown-element.js'
import { findRoleMistake } from './kinds/unknown-role.js'
import { checkEachLeaf, type LintSubject, type Note, createSubject } from './subject.js'

/** Each kind of note but the first is the file of its name in kinds/. */
const KINDS = {
  unloadable: ({ filter }: LintSubject) => listLoadFaults(filter.source),
  'unknown-element': checkUnknownElement,
  'unknown-attribute': checkUnknownAttribute,
  'ignored-content': checkIgnoredContent,
  'empty-clause': checkEmptyClause,
  'dropped-clause': checkDroppedClause,
  'loose-clause': checkLooseClause,
  'not-extra-children': checkNotExtraChildren,
  'bug-attributes-ored': checkEachLeaf(findWideningAttribute),
  'rank-direction': checkRankDirection,
  'unknown-role': checkEachLeaf(findRoleMistake),
  'always-true': checkAlwaysTrue,
  contradiction: checkContradiction,
  'out-of-range': checkEachLeaf(findRangeMistake),
  'impossible-name': checkImpossibleName,
  'suspect-regex': checkSuspectRegex,
  'unknown-bug': checkUnknownBug,
  'source-annotation': checkEachLeaf(findSourceOnlyAnnotation),
}

export const NOTE_KINDS = Object.keys(KINDS) as (keyof typeof KINDS)[]

export interface LintNote extends Note {
  file: string
  kind: keyof typeof KINDS
}

/** Finds what SpotBugs reads otherwise than the filter's author meant. */
export function lintFilter(filter: Filter): LintNote[] {
  const subject = createSubject(filter)
  return NOTE_KINDS.flatMap((kind) =>
    Array.from(KINDS[kind](subject), (note) => ({ ...note, kind, file: filter.file })),
  ).sort((a, b) => a.line - b.line)
}
