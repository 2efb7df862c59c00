import type { Build } from '../build-files/build.js'
import type { Bug } from '../report/bug.js'
import { groupBy, lazy, unique, uniqueBy } from '../util/collections.js'
import { pluralize } from '../util/text.js'
import { describeModule, findModuleOrRoot } from '../workspace/layout.js'
import type { ProjectPath } from '../workspace/paths.js'
import type { Analyses } from './analyses.js'
import type { Analysis } from './analysis.js'
import { type BaselineSettings, getCodeKey, type ModuleSettings } from './baseline-settings.js'
import { findSourceSet } from './settings.js'
import { listShortfalls, type Shortfall, type SoughtBug } from './shortfalls.js'

/** A baseline entry whose bug is in no report, and is not proven to be gone. */
export interface MissingBug extends SoughtBug {
  /** Undefined when the bug may be in any module. */
  module: ProjectPath | undefined
  sourceSet: string
  /** The entry, if it is in a file. */
  entry?: Bug
}

/** One way in which this run looked for less than the baseline's run did. */
export interface Weakening {
  /** For example `threshold went from Low to High in 3 modules`. */
  description: string
  modules: ProjectPath[]
  keyword: RegExp
  hiddenBugs: MissingBug[]
}

type LocalShortfall = Omit<Shortfall, 'asUpgrade'> & Omit<ModuleSettings, 'settings'>

const SKIP_SETTING = /skip|enabled|onlyIf|<phase>|spotbugs/i
const TEST_SETTING = /includeTests|spotbugs\w*Test/i

export function findWeakenings(
  baseline: BaselineSettings,
  missingBugs: readonly MissingBug[],
  analyses: Analyses,
  build: Build,
): Weakening[] {
  const shortfalls = [
    ...findWeakerSettings(baseline, analyses),
    ...findSkippedCode(baseline, missingBugs, analyses, build),
  ]
  const isOneModule = unique([...analyses.all, ...shortfalls].map(({ module }) => module)).length === 1
  return Array.from(
    groupBy(shortfalls, ({ asWeakening }) => asWeakening),
    ([change, group]) => {
      const modules = unique(group.map(({ module }) => module))
      const where =
        modules.length === 1 ? describeModule(group[0].module) : pluralize(modules.length, 'module')
      const isHidden = (bug: MissingBug): boolean =>
        group.some(
          ({ module, sourceSet, mayHide }) =>
            (bug.module ?? module) === module && bug.sourceSet === sourceSet && mayHide(bug),
        )
      return {
        description: isOneModule ? change : `${change} in ${where}`,
        modules,
        keyword: group[0].keyword,
        hiddenBugs: missingBugs.filter(isHidden),
      }
    },
  )
}

function findWeakerSettings(baseline: BaselineSettings, { all, classes }: Analyses): LocalShortfall[] {
  const runs = all
    .filter(({ report }) => report)
    .flatMap((analysis) =>
      analysis.sourceSets.map((sourceSet) => ({ analysis, module: analysis.module, sourceSet })),
    )
  return [...groupBy(runs, getCodeKey).values()].flatMap((sameCode) => {
    const { module, sourceSet } = sameCode[0]
    const hidesSomeClass = ({ mayHide }: Shortfall): boolean =>
      mayHide({}) || classes.listAll().some(({ className }) => mayHide({ className }))
    const compare = (earlier: Analysis['settings']): Shortfall[] => {
      // Where the code is analysed several times, the analysis that comes closest stands in for the earlier one.
      const comparisons = sameCode.map(({ analysis }) =>
        listShortfalls(analysis.settings, earlier, analysis.detectors),
      )
      return comparisons.sort((a, b) => a.length - b.length)[0]?.filter(hidesSomeClass) ?? []
    }
    return baseline
      .listFor(sameCode[0].analysis)
      .flatMap(compare)
      .map((shortfall) => ({ ...shortfall, module, sourceSet }))
  })
}

/** A module of which nothing is known is not listed here, because it makes the analysis incomplete. */
function findSkippedCode(
  baseline: BaselineSettings,
  missingBugs: readonly MissingBug[],
  { all, coverage, excusedModules }: Analyses,
  build: Build,
): LocalShortfall[] {
  // An older baseline does not list its modules, but an entry shows that its module was analysed.
  const analysedBefore = [
    ...baseline.modules.filter(({ settings }) => settings !== 'skipped'),
    ...missingBugs.flatMap(({ module, sourceSet }) =>
      module === undefined || baseline.modules.length > 0 ? [] : { module, sourceSet },
    ),
  ]
  const analysesByModule = groupBy(all, ({ module }) => module)
  const listUnanalysedCode = lazy(
    () =>
      new Set(
        coverage
          .listUnanalysed()
          .map(({ path }) => getCodeKey({ module: findModuleOrRoot(path), sourceSet: findSourceSet(path) })),
      ),
  )

  return uniqueBy(analysedBefore, getCodeKey).flatMap(({ module, sourceSet }) => {
    if (excusedModules.has(module)) return []
    const analyses = analysesByModule.get(module) ?? []
    if (analyses.some(({ outcome }) => outcome === 'unchanged')) return []
    if (analyses.some(({ outcome, sourceSets }) => outcome !== 'skipped' && sourceSets.includes(sourceSet))) {
      return []
    }
    const isSkipped =
      analyses.length > 0
        ? analyses.every(({ outcome }) => outcome === 'skipped')
        : build.findModuleIn(module)?.analysis === 'none'
    if (!isSkipped && analyses.length === 0) return []
    if (!listUnanalysedCode().has(getCodeKey({ module, sourceSet }))) return []

    const common = { module, sourceSet, mayHide: () => true }
    if (isSkipped || sourceSet === 'main') {
      return { ...common, asWeakening: 'SpotBugs is now skipped', keyword: SKIP_SETTING }
    }
    return { ...common, asWeakening: 'tests are no longer analysed', keyword: TEST_SETTING }
  })
}

/** How this run analysed each module, for a baseline to store. */
export function listModuleSettings(analyses: readonly Analysis[]): ModuleSettings[] {
  const ran = analyses
    .filter(({ report }) => report)
    .flatMap(({ module, sourceSets, settings }) =>
      sourceSets.map((sourceSet) => ({ module, sourceSet, settings })),
    )
  const analysedCode = new Set(ran.map(getCodeKey))
  const skipped = analyses
    .filter(({ outcome }) => outcome === 'skipped')
    .flatMap(({ module, sourceSets }) =>
      sourceSets.map((sourceSet): ModuleSettings => ({ module, sourceSet, settings: 'skipped' })),
    )
  return [...ran, ...skipped.filter((code) => !analysedCode.has(getCodeKey(code)))]
}
