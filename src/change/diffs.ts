import type { FilteredBug } from '../filter/suppress.js'
import type { Code } from '../sources/code.js'
import type { Locator } from '../sources/locate.js'
import { getOrCreate, isDefined } from '../util/collections.js'
import type { RepositoryPath } from '../workspace/paths.js'
import { ChangeView } from './change-view.js'
import type { Base, Change } from './change.js'
import type { HeadFiles } from './head-files.js'

/** The change, seen from the analysed code. Each diff is fetched when a stage first asks for it. */
export class Diffs {
  /** The differences between the analysed code and the commit that annotations are shown on. */
  readonly shownFiles: HeadFiles
  private readonly viewsByBase = new Map<Base, Promise<ChangeView>>()

  /** `paths` are the files whose lines have to be right. */
  constructor(
    readonly change: Change,
    private readonly paths: ReadonlySet<RepositoryPath>,
    private readonly headFiles: HeadFiles,
    readonly code: Code,
  ) {
    this.shownFiles = change.shownOnHead ? headFiles : new Map()
  }

  fetchView(base: Base): Promise<ChangeView> {
    return getOrCreate(
      this.viewsByBase,
      base,
      async () => new ChangeView(await base.fetchDiff(this.paths), this.code, this.headFiles),
    )
  }

  fetchViews(): Promise<ChangeView[]> {
    return Promise.all(this.change.bases.map((base) => this.fetchView(base)))
  }
}

export async function openDiffs(
  change: Change,
  paths: ReadonlySet<RepositoryPath>,
  code: Code,
): Promise<Diffs> {
  return new Diffs(change, paths, paths.size > 0 ? await change.findHeadFiles(paths) : new Map(), code)
}

/** Every file that has a line of a bug which the filters leave. */
export function listFilesWithBugs(filteredBugs: readonly FilteredBug[], locator: Locator): RepositoryPath[] {
  const paths = new Set<RepositoryPath | undefined>()
  for (const { bug, source, suppression } of filteredBugs) {
    if (suppression) continue
    paths.add(source.path)
    if (bug.lines.length > 1) {
      for (const { file } of bug.lines) paths.add(locator.locate(file, bug.report).path)
    }
  }
  return [...paths].filter(isDefined)
}
