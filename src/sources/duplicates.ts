import {
  type Bug,
  compareBySeverity,
  getStoredModule,
  getPrimaryClassName,
  findPrimaryStartLine,
  REPEAT_ROLE,
  type Report,
} from '../report/bug.js'
import { getIdentity } from '../report/identity.js'
import { getOrCreate, compareText, countWhere, groupBy, type NonEmpty, unique } from '../util/collections.js'
import { findModuleOfReport } from '../workspace/layout.js'
import { endsWithPath, isUnder, ROOT_FOLDER, toSlashes } from '../workspace/paths.js'
import type { Located } from './locate.js'

/** How many copies of a bug are compared with each further copy. Modules are sorted, so related copies are close. */
const MAX_TRIED = 50

/**
 * Finds the bugs that several reports share: each group has the copies of one, and at most one from a report.
 * `sharesSources` lets two modules share a bug in a source that both compile.
 */
export function groupDuplicates<T extends Located>(bugs: readonly T[], sharesSources: boolean): T[][] {
  if (isOneReport(bugs)) return []
  // Most classes are in one report only, and need no closer look.
  return [...groupBy(bugs, ({ bug }) => getPrimaryClassName(bug)).values()]
    .filter((sameClass) => !isOneReport(sameClass))
    .flatMap((sameClass) => [...groupBy(sameClass, getPlaceKey).values()])
    .filter((samePlace) => !isOneReport(samePlace))
    .flatMap((samePlace) => findCopies(samePlace, sharesSources))
    .filter((copies) => copies.length > 1)
}

/** Keeps the worst copy of each bug that several reports share. */
export function dropDuplicates<T extends Located>(bugs: readonly T[], sharesSources: boolean): T[] {
  const duplicates = new Set(
    groupDuplicates(bugs, sharesSources).flatMap((copies) => {
      const worst = pickWorstCopy(
        copies,
        () => false,
        () => false,
      )
      return copies.filter((copy) => copy !== worst)
    }),
  )
  return bugs.filter((bug) => !duplicates.has(bug))
}

/** The copy that represents all: prefers a copy that survives the filters, then one that blocks, then the worst. */
export function pickWorstCopy<T extends Located>(
  copies: readonly T[],
  isHidden: (copy: T) => boolean,
  blocks: (bug: Bug) => boolean,
): T {
  const countRepeats = ({ bug }: T): number => countWhere(bug.lines, ({ role }) => role === REPEAT_ROLE)
  return copies.toSorted(
    (a, b) =>
      // xdocs says too little for some rules, so its copy would survive for no other reason.
      compareFormats(a.bug.report, b.bug.report) ||
      Number(isHidden(a)) - Number(isHidden(b)) ||
      Number(blocks(b.bug)) - Number(blocks(a.bug)) ||
      countRepeats(b) - countRepeats(a) ||
      compareBySeverity(a.bug, b.bug),
  )[0] as T
}

/** Bugs come report by report. */
function isOneReport(bugs: readonly Located[]): boolean {
  return bugs[0]?.bug.report === bugs.at(-1)?.bug.report
}

function getPlaceKey({ bug, source }: Located): string {
  return [bug.type, source.path, findPrimaryStartLine(bug), getStoredModule(bug)].join('\n')
}

function findCopies<T extends Located>(samePlace: readonly T[], sharesSources: boolean): T[][] {
  const byReport = [...groupBy(samePlace, ({ bug }) => bug.report)].sort(([a], [b]) => compareReports(a, b))
  const groups: NonEmpty<T>[] = []
  const groupsByIdentity = new Map<string, NonEmpty<T>[]>()

  for (const [report, copiesInReport] of byReport) {
    for (const copy of copiesInReport) {
      const belongsTo = (group: NonEmpty<T>): boolean => {
        if (group.at(-1)?.bug.report === report || !haveSameLocals(group[0].bug, copy.bug)) return false
        if (sharesSources && copy.source.path !== undefined) return true
        return group.every(({ bug }) => mayShareCode(bug.report, report))
      }
      // xdocs knows no more of a bug than its place.
      const similarGroups =
        report.format === 'xdocs'
          ? groups
          : getOrCreate(groupsByIdentity, getIdentity(copy.bug, []), () => [])
      const group = similarGroups.slice(-MAX_TRIED - copiesInReport.length).find(belongsTo)
      if (group) {
        group.push(copy)
        continue
      }
      const newGroup: NonEmpty<T> = [copy]
      for (const list of unique([groups, similarGroups])) list.push(newGroup)
    }
  }
  return groups
}

/** The native format comes first, because it says more than xdocs. */
function compareFormats(a: Report, b: Report): number {
  return Number(a.format === 'xdocs') - Number(b.format === 'xdocs')
}

/** A module's report comes before an aggregate report in a folder above it. */
function compareReports(a: Report, b: Report): number {
  const measureDepth = ({ name }: Report): number =>
    findModuleOfReport(name).split('/').filter(Boolean).length
  return compareFormats(a, b) || measureDepth(b) - measureDepth(a) || compareText(a.name, b.name)
}

/** A build without debug information has no names for local variables. */
function haveSameLocals(a: Bug, b: Bug): boolean {
  const isUnnamed = (name = '?'): boolean => name === '?' || name.startsWith('$L')
  return a.locals.every(
    (name, index) => name === b.locals[index] || isUnnamed(name) || isUnnamed(b.locals[index]),
  )
}

/** Whether two reports may be about the same classes: they are of one module, or one is an aggregate above the other. */
function mayShareCode(a: Report, b: Report): boolean {
  const [moduleA, moduleB] = [findModuleOfReport(a.name), findModuleOfReport(b.name)]
  if (moduleA !== moduleB) return isUnder(moduleA, moduleB) || isUnder(moduleB, moduleA)
  if (a.classDirs.length === 0 || b.classDirs.length === 0) return true

  // Reports that were downloaded into one folder still name the class folders of their modules.
  return a.classDirs.some((folderA) => b.classDirs.some((folderB) => mayBeInSameModule(folderA, folderB)))
}

function mayBeInSameModule(classDirA: string, classDirB: string): boolean {
  const [a, b] = [findModuleOfReport(toSlashes(classDirA)), findModuleOfReport(toSlashes(classDirB))]
  return a === ROOT_FOLDER || b === ROOT_FOLDER || endsWithPath(a, b) || endsWithPath(b, a)
}
