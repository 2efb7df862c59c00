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

/** `remoteHead` has the files where the checkout has other code. It is told whose content matters. */
export async function openSources(
  repository: Repository,
  reports: readonly Report[],
  sourceRoots: readonly string[],
  remoteHead: { files(wanted: (path: string) => boolean): Promise<Files> } | undefined,
  log: Log,
): Promise<Sources> {
  const wanted = wantedNames(
    reports.flatMap(({ bugs, capture }) => bugs.concat(capture?.suppressedInSource ?? [])),
  )
  const code = new Code((await remoteHead?.files((path) => wanted.has(baseName(path)))) ?? repository.files)
  return { code, locator: new Locator(repository, code, wanted, sourceRoots, log) }
}
