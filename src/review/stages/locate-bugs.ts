import { Analyses } from '../../analysis/analyses.js'
import { findAnnotatedChanges } from '../../change/added-annotations.js'
import { Code } from '../../sources/code.js'
import type { Located } from '../../sources/locate.js'
import { SourceClasses } from '../../sources/source-classes.js'
import { openSources, type Sources } from '../../sources/sources.js'
import type { Run } from './run.js'

export interface LocatedBugs {
  bugs: Located[]
  sources: Sources
  analyses: Analyses
  /** The changed source files that may have a suppression annotation. */
  annotatedPaths: Set<string>
}

/** Finds each bug's source file and module. */
export async function locateBugs({ inputs, options, change, log }: Run): Promise<LocatedBugs> {
  const { output, reports, baselines, filters } = inputs
  const { repository, project } = output
  const annotatedPaths = await findAnnotatedChanges(change, repository)
  const allReports = [...reports, ...baselines.files]
  const sources = await openSources(
    repository,
    allReports,
    annotatedPaths,
    options.sourceRoots,
    change.remoteHead,
    log,
  )

  const bugs = sources.locator.locateBugs(reports)
  const classes = new SourceClasses(project === repository ? sources.code : new Code(project.files))
  return { bugs, sources, annotatedPaths, analyses: new Analyses(output, filters, bugs, classes) }
}
