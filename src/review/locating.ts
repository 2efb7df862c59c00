import type { Change } from '../change/change.js'
import { Code } from '../sources/code.js'
import { Coverage } from '../sources/coverage.js'
import { type Located, Locator } from '../sources/locate.js'
import { wantedNames } from '../sources/source-file.js'
import type { Log } from '../util/log.js'
import { baseName } from '../workspace/paths.js'
import { Homes } from './homes.js'
import type { Inputs } from './inputs.js'

export interface Whereabouts {
  bugs: Located[]
  homes: Homes
  code: Code
  locator: Locator
  coverage: Coverage
}

/** Finds each bug's source and module, in the head's files when the checkout has other code. */
export async function locateAll(
  {
    repository,
    project,
    build,
    reports,
    baselines,
  }: Pick<Inputs, 'repository' | 'project' | 'build' | 'reports' | 'baselines'>,
  sourceRoots: readonly string[],
  remoteHead: Change['remoteHead'],
  log: Log,
): Promise<Whereabouts> {
  const wanted = wantedNames([...reports, ...baselines.files].flatMap((report) => report.bugs))
  const code = new Code((await remoteHead?.files((path) => wanted.has(baseName(path)))) ?? repository.files)
  const locator = new Locator(repository, code, wanted, sourceRoots, log)
  const bugs = locator.locateBugs(reports)
  const homes = new Homes(repository, project, build, reports, bugs)
  const covered = [...homes.byReport].flatMap(([report, own]) =>
    own.map((home) => ({ report, module: homes.folderOf(home ?? '') })),
  )
  return {
    bugs,
    homes,
    code,
    locator,
    coverage: new Coverage(project === repository ? code : new Code(project.files), covered),
  }
}
