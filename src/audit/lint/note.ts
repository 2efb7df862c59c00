export const NOTE_KINDS = [
  'unknown-element',
  'unknown-attribute',
  'ignored-content',
  'empty-clause',
  'dropped-clause',
  'loose-clause',
  'not-extra-children',
  'bug-attributes-ored',
  'rank-direction',
  'unknown-role',
  'always-true',
  'contradiction',
  'out-of-range',
  'impossible-name',
  'suspect-regex',
  'unknown-bug',
] as const

export interface Note {
  line: number
  kind: (typeof NOTE_KINDS)[number]
  /** What SpotBugs does with it, then the likely fix. */
  message: string
}

/** The first message whose condition holds. */
export function firstOf(...cases: [holds: boolean, message: string][]): string | undefined {
  return cases.find(([holds]) => holds)?.[1]
}
