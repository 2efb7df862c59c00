import type { FilterInUse } from '../analysis/filter-use.js'
import type { FilteredBug } from '../filter/suppress.js'
import type { Code } from '../sources/code.js'
import type { Locator } from '../sources/locate.js'
import { lazy } from '../util/collections.js'
import type { Repository } from '../workspace/repository.js'
import { ChangeView } from './change-view.js'
import type { Base, Change } from './change.js'
import { HeadView } from './head-view.js'

/** The change, seen from the analysed code. Its diffs are fetched when a stage first asks. */
export interface Diffs {
  code: Code
  head: HeadView
  bases: readonly Base[]
  views: () => Promise<{ base: Base; view: ChangeView }[]>
}

/** `paths` are the files whose lines have to be right. */
export async function openDiffs(change: Change, paths: ReadonlySet<string>, code: Code): Promise<Diffs> {
  const { bases } = change
  const head = new HeadView(paths.size > 0 ? await change.headFiles(paths) : undefined, change.shownOnHead)
  const views = lazy(() =>
    Promise.all(
      bases.map(async (base) => ({ base, view: new ChangeView(await base.diff(paths), head, code) })),
    ),
  )
  return { code, head, bases, views }
}

/** The filters, and every file that has a line of a bug that they leave. */
export function pathsThatMatter(
  filteredBugs: readonly FilteredBug[],
  filters: readonly FilterInUse[],
  locator: Locator,
  repository: Repository,
): Set<string> {
  const paths = new Set<string | undefined>()
  for (const { bug, source, suppression } of filteredBugs) {
    if (suppression) continue
    paths.add(source.path)
    for (const { file } of bug.lines.length > 1 ? bug.lines : []) {
      paths.add(locator.locate(file, bug.report).path)
    }
  }
  for (const { filter } of filters) paths.add(repository.pathOf(filter.file))
  return new Set([...paths].filter((path) => path !== undefined))
}
