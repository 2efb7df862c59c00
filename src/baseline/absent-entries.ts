import type { Analyses } from '../analysis/analyses.js'
import type { BuildFile } from '../analysis/analysis.js'
import { BaselineSettings } from '../analysis/baseline-settings.js'
import { findSourceSet } from '../analysis/settings.js'
import type { SoughtBug } from '../analysis/shortfalls.js'
import type { Diff } from '../change/change.js'
import { getSimpleName } from '../report/bug.js'
import type { SourceClass } from '../sources/source-classes.js'
import { findFirst, groupBy, indexBy, lazy, unique } from '../util/collections.js'
import { describeModule, findModuleOrRoot } from '../workspace/layout.js'
import { getBaseName, getStem } from '../workspace/paths.js'
import type { Entry } from './entry.js'
import type { EarlierRun, Fixed } from './known-bugs.js'
import type { RunRecord } from './record.js'

/** The stored names of the classes that a source file may be compiled into. */
export function listStoredClasses(path: string, { toStoredName }: RunRecord): string[] {
  return [getStem(path), `${getStem(path)}Kt`].map(toStoredName)
}

/** Of a record's entries that cover no bug, tells those that are proven fixed from those whose bugs may still be there. */
export function explainAbsentEntries(
  entries: readonly Entry[],
  record: RunRecord,
  diff: Diff,
  { all, coverage, classes }: Analyses,
): EarlierRun & { fixed: Fixed[] } {
  const settings = new BaselineSettings(record.settings, record.covers, all)
  const fixed: Fixed[] = []
  const missingBugs: EarlierRun['missingBugs'] = []
  if (entries.length === 0) return { settings, fixed, missingBugs }

  const changedPaths = [...diff.files.keys()]
  const changedByClass = indexBy(changedPaths, (path) => listStoredClasses(path, record))
  const sourcesByClass = indexBy(classes.listAll(), ({ path, packageName, className }) =>
    ['', 'Kt'].map((suffix) =>
      [findModuleOrRoot(path), packageName, getSimpleName(className) + suffix]
        .map(record.toStoredName)
        .join(),
    ),
  )
  const groupUnbuiltModules = lazy(() => {
    const modules = unique(classes.listAll().map(({ path }) => findModuleOrRoot(path)))
    return groupBy(
      modules.filter((module) => coverage.isUnbuilt(module)),
      record.toStoredName,
    )
  })

  // A filter that did not change hid the same bugs from the record.
  const changedNames = new Set(changedPaths.map(getBaseName))
  const mayHideMore = ({ name }: BuildFile): boolean =>
    diff.incomplete !== undefined || changedNames.has(getBaseName(name))
  const explain = (source: SourceClass, bug: SoughtBug): string | undefined => {
    if (!coverage.isAnalysed(source)) return `${source.path} exists and was not analysed`
    return findFirst(coverage.listAnalysesOf(source), (analysis) =>
      coverage.explainMissingProof(analysis, bug, mayHideMore, settings),
    )
  }

  for (const entry of entries) {
    const { type, priority, rank } = entry
    const { packageName, outer } = entry.getSignature()
    const sources = sourcesByClass.get([entry.module, packageName, outer].join()) ?? []
    const [source] = sources
    const bug = { patterns: [type], className: source?.className, priority, rank }
    // A class without a source is gone, unless a module that was not built generates it.
    const module = source ? findModuleOrRoot(source.path) : groupUnbuiltModules().get(entry.module ?? '')?.[0]
    const whyUnbuilt = module === undefined ? undefined : `${describeModule(module)} was not analysed`
    const why = source ? findFirst(sources, (each) => explain(each, bug)) : whyUnbuilt

    if (why !== undefined) missingBugs.push({ ...bug, module, sourceSet: findSourceSet(source?.path), why })
    else {
      const path: string | undefined = changedByClass.get(outer)?.at(-1) ?? source?.path
      fixed.push({ bug: undefined, type, path, line: entry.knownOccurrences[0]?.line })
    }
  }
  return { settings, fixed, missingBugs }
}
