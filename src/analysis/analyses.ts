import type { Located } from '../sources/locate.js'
import type { SourceClasses } from '../sources/source-classes.js'
import type { ProjectPath } from '../workspace/paths.js'
import type { AnalysedProject, Analysis } from './analysis.js'
import { AppliedFiles } from './applied-files.js'
import { BugModules } from './bug-modules.js'
import { Coverage } from './coverage.js'
import { FilterChoice, type GivenFilters } from './filter-choice.js'

/** The analyses, with what follows from them once each bug's source file is known. */
export interface Analyses {
  /** The analyses that ran, and the planned ones that did not. */
  all: Analysis[]
  choice: FilterChoice
  modules: BugModules
  coverage: Coverage
  classes: SourceClasses
  /** The modules that were not analysed, and that the change cannot affect. */
  excusedModules: ReadonlySet<ProjectPath>
}

export function describeAnalyses(
  analysed: AnalysedProject,
  givenFilters: GivenFilters,
  bugs: readonly Located[],
  classes: SourceClasses,
  excusedModules: ReadonlySet<ProjectPath>,
): Analyses {
  const { checkout, build, analyses } = analysed
  const choice = new FilterChoice(checkout.project, build, givenFilters, analyses)
  const modules = new BugModules(analysed, bugs)
  const coverage = new Coverage(classes, build, modules, new AppliedFiles(analysed, choice, modules, bugs))
  return { all: analyses, choice, modules, coverage, classes, excusedModules }
}
