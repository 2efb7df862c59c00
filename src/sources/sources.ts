import type { Report } from '../report/bug.js'
import type { Log } from '../util/log.js'
import type { Checkout } from '../workspace/checkout.js'
import type { Folder } from '../workspace/folder.js'
import { getBaseName, type RepositoryPath } from '../workspace/paths.js'
import { Code } from './code.js'
import { Locator } from './locate.js'
import { listWantedNames } from './source-file.js'

/** The sources that bugs are located in. */
export interface Sources {
  code: Code
  locator: Locator
}

interface SourceRequest {
  reports: readonly Report[]
  sourceRoots: readonly string[]
  /** Files that are needed although no report names them. */
  otherPaths?: ReadonlySet<RepositoryPath>
  /** Fetches the wanted files, when the checkout has other code than the change. */
  fetchFiles?: FetchFiles
}

export type FetchFiles = (isWanted: (path: RepositoryPath) => boolean) => Promise<Folder<RepositoryPath>>

export async function openSources(
  checkout: Checkout,
  { reports, sourceRoots, otherPaths, fetchFiles }: SourceRequest,
  log: Log,
): Promise<Sources> {
  const names = listWantedNames(
    reports.flatMap(({ bugs, capture }) => bugs.concat(capture?.suppressedInSource ?? [])),
  )
  const fetchedFiles = await fetchFiles?.(
    (path) => names.has(getBaseName(path)) || otherPaths?.has(path) === true,
  )
  const code = new Code(fetchedFiles ?? checkout.repository)
  return { code, locator: new Locator(checkout, code, names, sourceRoots, log) }
}
