import type { Code } from '../sources/code.js'
import { getOrCreate } from '../util/collections.js'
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
