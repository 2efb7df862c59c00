// What html.ts hands to the script in src/page. Bugs refer to the other lists by index, which keeps the page small.

export const STATUSES = ['blocking', 'non-blocking', 'known', 'hidden'] as const

/** SpotBugs' own names for the ranks 1 to 4, 5 to 9, 10 to 14, and 15 to 20. */
export const RANK_BANDS = ['scariest', 'scary', 'troubling', 'of concern', 'unranked'] as const

export function getRankBand(rank: number | undefined): (typeof RANK_BANDS)[number] {
  return RANK_BANDS[rank === undefined ? 4 : Math.min(Math.floor(rank / 5), 3)] ?? 'unranked'
}

export interface PageData {
  conclusion: string
  headline: string
  /** Why the verdict is what it is, and what it may miss. */
  notes: string[]
  /** Each row is an index in `texts`. */
  sections: { title: string; isOpen: boolean; rows: number[]; unlistedCount: number; advice: string }[]
  files: PageFile[]
  patterns: { type: string; title: string; description: string; url: string }[]
  modules: string[]
  /** Messages and source lines, each only once. */
  texts: string[]
  /** Worst first. */
  bugs: PageBug[]
  suppressions: PageSuppression[]
}

export interface PageFile {
  path: string
  url?: string
  /** For each line near a bug, its index in `texts`. */
  lines: Partial<Record<number, number>>
}

export interface PageBug {
  status: (typeof STATUSES)[number]
  pattern: number
  module: number
  rank?: number
  file: number
  line?: number
  message: number
  /** Why the bug does not block, or why it does although it seems hidden. */
  why?: number
  hiddenBy?: number[]
}

export interface PageSuppression {
  kind: string
  file: number
  line: number
  text: string
  reason?: string
  expires?: string
  isExpired?: boolean
  note?: string
  bugCount: number
}
