import type { Filter } from '../../filter/clause.js'
import { listLoadFaults } from '../../filter/load-faults.js'
import { checkUnknownBug, findRoleMistake } from './bug-names.js'
import { checkImpossibleName, checkSuspectRegex, findSourceOnlyAnnotation } from './code-names.js'
import {
  checkAlwaysTrue,
  checkContradiction,
  checkRankDirection,
  findRangeMistake,
  findWideningAttribute,
} from './conditions.js'
import { checkIgnoredContent, checkUnknownAttribute, checkUnknownElement } from './markup.js'
import { checkDroppedClause, checkEmptyClause, checkLooseClause, checkNotExtraChildren } from './structure.js'
import { checkEachLeaf, createSubject, type LintSubject, type Note } from './subject.js'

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
