import {
  type Bug,
  bySeverity,
  primaryClassName,
  primaryStartLine,
  REPEAT_ROLE,
  type Report,
} from '../report/bug.js'
import { identity } from '../report/identity.js'
import { cached, compareText, countWhere, groupBy } from '../util/collections.js'
import { endsWithPath, isUnder, moduleOfReport, toSlashes } from '../workspace/paths.js'
import type { Located } from './locate.js'

/** How many copies of a bug are compared with each further copy. Modules are sorted, so related copies are close. */
const MAX_TRIED = 50

/**
 * Finds the bugs that several reports share: each group has the copies of one, and at most one from a report.
 * `sharesSources` lets two modules share a bug in a source that both compile.
 */
export function duplicateGroups<T extends Located>(bugs: readonly T[], sharesSources: boolean): T[][] {
  if (isOneReport(bugs)) return []
  // Most classes are in one report only, and need no closer look.
  return [...groupBy(bugs, ({ bug }) => primaryClassName(bug)).values()]
    .filter((sameClass) => !isOneReport(sameClass))
    .flatMap((sameClass) => [...groupBy(sameClass, placeKey).values()])
    .filter((samePlace) => !isOneReport(samePlace))
    .flatMap((samePlace) => copiesAmong(samePlace, sharesSources))
    .filter((copies) => copies.length > 1)
}

/** Keeps the worst copy of each bug that several reports share. */
export function dropDuplicates<T extends Located>(bugs: readonly T[], sharesSources: boolean): T[] {
  const never = (): boolean => false
  const repeated = new Set(
    duplicateGroups(bugs, sharesSources).flatMap((copies) => {
      const worst = worstCopy(copies, never, never)
      return copies.filter((copy) => copy !== worst)
    }),
  )
  return bugs.filter((bug) => !repeated.has(bug))
}

/** The copy that represents all: prefers a copy that survives the filters, then one that blocks, then the worst. */
export function worstCopy<T extends Located>(
  copies: readonly T[],
  isHidden: (copy: T) => boolean,
  blocks: (bug: Bug) => boolean,
): T {
  const repeats = ({ bug }: T): number => countWhere(bug.lines, ({ role }) => role === REPEAT_ROLE)
  const isXdocs = ({ bug }: T): number => Number(bug.report.format === 'xdocs')
  return copies.toSorted(
    (a, b) =>
      // xdocs says too little for some rules, so its copy would survive for no other reason.
      isXdocs(a) - isXdocs(b) ||
      Number(isHidden(a)) - Number(isHidden(b)) ||
      Number(blocks(b.bug)) - Number(blocks(a.bug)) ||
      repeats(b) - repeats(a) ||
      bySeverity(a.bug, b.bug),
  )[0] as T
}

/** Bugs come report by report. */
function isOneReport(bugs: readonly Located[]): boolean {
  return bugs[0]?.bug.report === bugs.at(-1)?.bug.report
}

function placeKey({ bug, source }: Located): string {
  return `${bug.type}\n${source.path ?? ''}\n${primaryStartLine(bug) ?? ''}\n${bug.recorded?.module ?? ''}`
}

function copiesAmong<T extends Located>(samePlace: readonly T[], sharesSources: boolean): T[][] {
  const byReport = [...groupBy(samePlace, ({ bug }) => bug.report)].sort(([a], [b]) => byPrecedence(a, b))
  const groups: T[][] = []
  const byIdentity = new Map<string, T[][]>()
  for (const [report, copiesInReport] of byReport) {
    for (const copy of copiesInReport) {
      // xdocs knows no more of a bug than its place.
      const alike = report.format === 'xdocs' ? groups : cached(byIdentity, identity(copy.bug, []), () => [])
      const twins = alike.slice(-MAX_TRIED - copiesInReport.length).find((group) => {
        const [first] = group as [T]
        const isShared =
          (sharesSources && copy.source.path !== undefined) ||
          group.every(({ bug }) => mayShareCode(bug.report, report))
        return group.at(-1)?.bug.report !== report && isShared && haveSameLocals(first.bug, copy.bug)
      })
      if (twins) twins.push(copy)
      else {
        const group = [copy]
        for (const list of new Set([groups, alike])) list.push(group)
      }
    }
  }
  return groups
}

/** The native form says more than xdocs, and a module's own report more than an aggregate. */
function byPrecedence(a: Report, b: Report): number {
  const depth = ({ name }: Report): number => moduleOfReport(name).split('/').filter(Boolean).length
  return (
    Number(a.format === 'xdocs') - Number(b.format === 'xdocs') ||
    depth(b) - depth(a) ||
    compareText(a.name, b.name)
  )
}

/** A build without debug information has no names for them. */
function haveSameLocals(a: Bug, b: Bug): boolean {
  const isUnnamed = (name = '?'): boolean => name === '?' || name.startsWith('$L')
  return a.locals.every(
    (name, index) => name === b.locals[index] || isUnnamed(name) || isUnnamed(b.locals[index]),
  )
}

/** Whether two reports may be about the same classes: they are of one module, or one is an aggregate above the other. */
function mayShareCode(a: Report, b: Report): boolean {
  const [first, second] = [a, b].map(({ name }) => moduleOfReport(name)) as [string, string]
  const [ofA = [], ofB = []] = [a, b].map(({ classDirs }) =>
    classDirs.map((path) => moduleOfReport(toSlashes(path))),
  )
  const isSame = (one: string, other: string): boolean =>
    one === '' || other === '' || endsWithPath(one, other) || endsWithPath(other, one)
  if (first !== second) return isUnder(first, second) || isUnder(second, first)
  return ofA.length === 0 || ofB.length === 0 || ofA.some((one) => ofB.some((other) => isSame(one, other)))
}
