import type { Report } from '../../report/bug.js'
import { BY_CONVENTION, isSourceWithCode } from '../../sources/source-classes.js'
import { groupBy, lazy } from '../../util/collections.js'
import type { Folder } from '../../workspace/folder.js'
import { findModuleOrRoot, isInBuildOutput, getSourceSet } from '../../workspace/layout.js'
import { getBaseName, type ProjectPath, getStem } from '../../workspace/paths.js'

/** The source files of each module, by the usual layout. */
export class ModuleSources {
  private readonly listAll = lazy(() =>
    this.project.find(isSourceWithCode).filter((path) => !isInBuildOutput(path)),
  )
  private readonly groupByModule = lazy(() => groupBy(this.listAll(), findModuleOrRoot))

  constructor(private readonly project: Folder<ProjectPath>) {}

  /** Gradle names a report after its source set, and Maven analyses `main`. Without a module, all modules count. */
  listCoveredBy({ name }: Pick<Report, 'name'>, module: ProjectPath | undefined): ProjectPath[] {
    const sources = module === undefined ? this.listAll() : (this.groupByModule().get(module) ?? [])
    const sourcesOfNamedSet = sources.filter((path) => getSourceSet(path) === getStem(name))
    if (sourcesOfNamedSet.length > 0) return sourcesOfNamedSet

    const sourceSet = getBaseName(name).startsWith('test') ? 'test' : 'main'
    return sources.filter((path) => getSourceSet(path) === sourceSet || !BY_CONVENTION.test(path))
  }

  listModulesWithMain(): ProjectPath[] {
    return [...this.groupByModule().keys()].filter((module) => this.hasMain(module))
  }

  hasMain(module: ProjectPath): boolean {
    const sources = this.groupByModule().get(module) ?? []
    return sources.some((path) => BY_CONVENTION.test(path) && getSourceSet(path) === 'main')
  }
}
