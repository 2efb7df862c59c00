import { hasBaseBranch } from '../../change/change.js'
import { findUnaffectedBy } from '../../change/unaffected.js'
import { formatList } from '../../util/text.js'
import type { ProjectPath } from '../../workspace/paths.js'
import type { Run } from './run.js'

export interface ExcusedModules {
  /** The modules that were not analysed, and did not need to be. */
  excusedModules: ReadonlySet<ProjectPath>
  /** Why such modules still make the analysis incomplete. */
  gaps: string[]
}

/** Proves, for each module that was not analysed, that the change cannot affect the module or the verdict. */
export async function excuseModules({ inputs, options, change }: Run): Promise<ExcusedModules> {
  const { analyses, unreportedModules, checkout, build } = inputs.analysed
  const analysedModules = new Set(analyses.filter(({ report }) => report).map(({ module }) => module))
  const skippedModules = analyses
    .filter(
      ({ outcome, module }) =>
        outcome === 'skipped' &&
        !analysedModules.has(module) &&
        build.findModuleIn(module)?.analysis !== 'none',
    )
    .map(({ module }) => module)
  const absentModules = unreportedModules
    .filter(({ mayBeLostJob }) => !mayBeLostJob)
    .map(({ folder }) => folder)
  if (absentModules.length + skippedModules.length === 0 || !hasBaseBranch(change.bases)) {
    return { excusedModules: new Set(), gaps: [] }
  }

  const unaffectedModules = findUnaffectedBy(
    await Promise.all(change.bases.map((base) => base.fetchDiff())),
    checkout,
  )
  const keepUnaffected = (modules: readonly ProjectPath[]): ProjectPath[] =>
    modules.filter((module) => unaffectedModules.has(module))

  // A record knows every old bug. A baseline file may not, and each bug that it lacks counts towards max-bugs.
  const { scope, baselineFrom, baselines, gate } = options
  const countsOnlyNewBugs =
    scope !== 'all' || baselineFrom === 'base-run' || (baselines.length > 0 && gate.maxBugs === 0)
  if (countsOnlyNewBugs) {
    return { excusedModules: new Set(keepUnaffected([...absentModules, ...skippedModules])), gaps: [] }
  }

  const names = keepUnaffected(absentModules).map((folder) => folder || '.')
  const gap = `This change cannot affect ${formatList(names)}, but old bugs there count towards max-bugs. To skip modules, set scope or baseline-from: base-run.`
  return { excusedModules: new Set(), gaps: names.length > 0 ? [gap] : [] }
}
