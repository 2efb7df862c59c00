import { existsSync, realpathSync } from 'node:fs'
import { dirname, join } from 'node:path'
import type { Filter } from '../filter/clause.js'
import { parseFilter } from '../filter/parse.js'
import { NONE } from '../report/bug.js'
import { compareText, isDefined, uniqueBy } from '../util/collections.js'
import type { Log } from '../util/log.js'
import type { Checkout } from '../workspace/checkout.js'
import type { Folder } from '../workspace/folder.js'
import { isInBuildOutput } from '../workspace/layout.js'
import type { WorkspacePath } from '../workspace/paths.js'
import { createBufferSource, readBytes, openFileSource, type XmlSource } from '../xml/source.js'
import type { Analysis } from './analysis.js'
import { type ChosenFilter, type FilterBasis, type FilterChoice, getFilterKey } from './filter-choice.js'

export interface LoadedFilter {
  filter: Filter
  basis: FilterBasis
  /** Whether the filter is no file of this repository, as when an organisation shares one. */
  isForeign: boolean
}

/** The filters of one commit, read and parsed. */
export interface FilterPlan {
  all: readonly LoadedFilter[]
  byAnalysis: ReadonlyMap<Analysis, readonly Filter[]>
}

/** Reads each chosen file once, exclude filters first. `load` answers undefined for a file that the commit lacks. */
export async function loadPlan(
  analyses: readonly Analysis[],
  chooseFilters: (analysis: Analysis) => readonly ChosenFilter[],
  load: (chosen: ChosenFilter) => Filter | Promise<Filter | undefined>,
  checkout: Checkout,
): Promise<FilterPlan> {
  const choices = analyses.map((analysis) => ({ analysis, filters: chooseFilters(analysis) }))
  const distinctFilters = uniqueBy(
    choices.flatMap(({ filters }) => filters),
    getFilterKey,
  )
  const loadedFilters = new Map<string, LoadedFilter>()
  for (const chosenFilter of distinctFilters.sort((a, b) => compareText(a.mode, b.mode))) {
    const filter = await load(chosenFilter)
    if (filter) {
      loadedFilters.set(getFilterKey(chosenFilter), {
        filter,
        basis: chosenFilter.basis,
        isForeign: isForeign(chosenFilter, checkout),
      })
    }
  }

  const lookUp = (chosen: ChosenFilter): Filter | undefined => loadedFilters.get(getFilterKey(chosen))?.filter
  return {
    all: [...loadedFilters.values()],
    byAnalysis: new Map(
      choices.map(({ analysis, filters }) => [analysis, filters.map(lookUp).filter(isDefined)]),
    ),
  }
}

function isForeign({ name, basis }: ChosenFilter, { workspace, repository }: Checkout): boolean {
  if (basis.kind === 'hook' && basis.isExternal) return true
  return (
    findGitRoot(dirname(workspace.toAbsolute(name))) !== findGitRoot(repository.root) && workspace.has(name)
  )
}

function findGitRoot(folder: string): string | undefined {
  if (existsSync(join(folder, '.git'))) return realpathSync(folder)
  return dirname(folder) === folder ? undefined : findGitRoot(dirname(folder))
}

export function listPlannedFilters(plan: FilterPlan, analysis: Analysis): readonly Filter[] {
  return plan.byAnalysis.get(analysis) ?? NONE
}

export function loadWorkspacePlan(
  analyses: readonly Analysis[],
  choice: FilterChoice,
  checkout: Checkout,
  isCheckoutOtherCode: boolean,
  log: Log,
): Promise<FilterPlan> {
  const { given } = choice
  const { workspace } = checkout
  const findSource = ({ name, mode, basis, asApplied }: ChosenFilter): XmlSource => {
    const { inlineRules } = given[mode]
    if (inlineRules && basis.kind === 'input') return inlineRules
    const contentNow = workspace.read(name)
    // The job that saved an analysis had the build's output, and under workflow_run also another commit.
    const isElsewhere = isCheckoutOtherCode || (!contentNow && isInBuildOutput(name))
    if (!asApplied || contentNow?.equals(asApplied) || (given.ignoresBuildVerdict && !isElsewhere)) {
      return readFilterSource(name, workspace)
    }
    if (!isElsewhere) {
      log.warn(
        `${name} has changed since the build. The filter counts as the build applied it, so run the build again to use the new rules.`,
      )
    }
    return createBufferSource(asApplied, name, 'filter')
  }
  return loadPlan(
    analyses,
    (analysis) => choice.chooseFor(analysis),
    (chosen) => parseFilter(findSource(chosen), chosen.mode),
    checkout,
  )
}

/** Read once, so that a command edits the very text that it checked. */
export function readFilterSource(name: WorkspacePath, workspace: Folder<WorkspacePath>): XmlSource {
  return createBufferSource(
    readBytes(openFileSource(workspace.toAbsolute(name), name, 'filter')),
    name,
    'filter',
  )
}
