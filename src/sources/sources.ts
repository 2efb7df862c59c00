import type { Report } from '../report/bug.js'
import type { Log } from '../util/log.js'
import type { Files } from '../workspace/files.js'
import { baseName } from '../workspace/paths.js'
import type { Repository } from '../workspace/repository.js'
import { Code } from './code.js'
import { Locator } from './locate.js'
import { wantedNames } from './source-file.js'

/** The sources that bugs are located in. */
export interface Sources {
  code: Code
  locator: Locator
}

/** If the checkout has other code than the change, `remoteHead` fetches the files with bugs, and `otherPaths`. */
export async function openSources(
  repository: Repository,
  reports: readonly Report[],
  otherPaths: ReadonlySet<string>,
  sourceRoots: readonly string[],
  remoteHead: { files(wanted: (path: string) => boolean): Promise<Files> } | undefined,
  log: Log,
): Promise<Sources> {
  const wanted = wantedNames(
    reports.flatMap(({ bugs, capture }) => bugs.concat(capture?.suppressedInSource ?? [])),
  )
  const isWanted = (path: string): boolean => wanted.has(baseName(path)) || otherPaths.has(path)
  const code = new Code((await remoteHead?.files(isWanted)) ?? repository.files)
  return { code, locator: new Locator(repository, code, wanted, sourceRoots, log) }
}
