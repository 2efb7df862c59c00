import { BY_CONVENTION, hasCode } from '../sources/source-classes.js'
import { SOURCE_FILE } from '../sources/source-file.js'
import { groupBy, lazy } from '../util/collections.js'
import type { Files } from '../workspace/files.js'
import { baseName, isInBuildOutput, moduleOfSource, sourceSetOf, stemOf } from '../workspace/paths.js'

/** The source files of each module, by the usual layout. */
export class ModuleSources {
  private readonly byModule = lazy(() =>
    groupBy(
      this.files
        .find((name) => SOURCE_FILE.test(name) && hasCode(name))
        .filter((path) => !isInBuildOutput(path)),
      (path) => moduleOfSource(path) ?? '',
    ),
  )

  constructor(private readonly files: Files) {}

  /** The sources that a report covers. Gradle names a report after its source set, and Maven analyses `main`. */
  ofReport(name: string, module: string | undefined): string[] {
    const sets = baseName(name).startsWith('test') ? ['test'] : ['main', stemOf(name)]
    const all =
      module === undefined ? [...this.byModule().values()].flat() : (this.byModule().get(module) ?? [])
    const ofSourceSet = all.filter((path) => sourceSetOf(path) === stemOf(name))
    return ofSourceSet.length > 0
      ? ofSourceSet
      : all.filter((path) => sets.includes(sourceSetOf(path)) || !BY_CONVENTION.test(path))
  }

  hasMain(module: string): boolean {
    return (
      this.byModule()
        .get(module)
        ?.some((path) => BY_CONVENTION.test(path) && sourceSetOf(path) === 'main') ?? false
    )
  }
}
