import { type Analyses, describeAnalyses } from '../../analysis/analyses.js'
import { findAnnotatedChanges } from '../../change/added-annotations.js'
import { getPrimaryClassName } from '../../report/bug.js'
import { Code } from '../../sources/code.js'
import type { Located } from '../../sources/locate.js'
import { SourceClasses } from '../../sources/source-classes.js'
import { openSources, type Sources } from '../../sources/sources.js'
import { uniqueBy } from '../../util/collections.js'
import type { ProjectPath, RepositoryPath } from '../../workspace/paths.js'
import type { Run } from './run.js'

export interface LocatedBugs {
  bugs: Located[]
  sources: Sources
  analyses: Analyses
  /** The changed source files that may have a suppression annotation. */
  annotatedPaths: Set<RepositoryPath>
}

/** Finds each bug's source file and module. */
export async function locateBugs(
  { inputs, options, change, log }: Run,
  excusedModules: ReadonlySet<ProjectPath> = new Set(),
): Promise<LocatedBugs> {
  const { analysed, reports, baselines, filters } = inputs
  const { checkout } = analysed
  const annotatedPaths = await findAnnotatedChanges(change, checkout.repository)
  const request = {
    reports: [...reports, ...baselines.files],
    sourceRoots: options.sourceRoots,
    otherPaths: annotatedPaths,
    fetchFiles: change.remoteHead?.fetchFiles,
  }
  const sources = await openSources(checkout, request, log)
  const bugs = sources.locator.locateBugs(reports)
  for (const { bug, source } of uniqueBy(bugs, (located) => located.source)) {
    const choice =
      source.path === undefined ? `was not found: ${source.why}` : `is ${source.path} (${source.via})`
    log.debug(`The source of ${getPrimaryClassName(bug)} ${choice}.`)
  }

  // Where the project is the repository, their paths are the same, and each file is read only once.
  const isSameFolder = checkout.project.root === checkout.repository.root
  const classes = new SourceClasses(
    isSameFolder ? (sources.code as Code<string>) : new Code(checkout.project),
  )
  return {
    bugs,
    sources,
    annotatedPaths,
    analyses: describeAnalyses(analysed, filters, bugs, classes, excusedModules),
  }
}
