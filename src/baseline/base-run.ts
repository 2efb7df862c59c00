import type { Analyses } from '../analysis/analyses.js'
import type { AppliedFile } from '../analysis/analysis.js'
import { whyNoProof } from '../analysis/coverage.js'
import { ChangeView } from '../change/change-view.js'
import { type Diff, gonePaths, type RecordedRun } from '../change/change.js'
import { WHOLE_FILE_ADDED } from '../change/edits.js'
import { HeadView } from '../change/head-view.js'
import { Scope } from '../change/scope.js'
import { packageOf, primaryClassName, simpleName, topLevelClass } from '../report/bug.js'
import { PAGE_FILE } from '../sources/compiled-elsewhere.js'
import type { ModuleBug } from '../sources/locate.js'
import type { SourceClass } from '../sources/source-classes.js'
import { SOURCE_FILE, sourceFileOf } from '../sources/source-file.js'
import type { Sources } from '../sources/sources.js'
import { groupBy, lazy } from '../util/collections.js'
import type { Log } from '../util/log.js'
import { plural } from '../util/text.js'
import { baseName, describeModule, moduleOfSource, sourceSetOf, stemOf } from '../workspace/paths.js'
import type { Baseline, Entry } from './entry.js'
import type { Fixed } from './known-bugs.js'
import type { Match } from './match.js'
import type { Covers, RunRecord } from './record.js'
import { toolchainOf, UpgradeDetector } from './toolchain.js'
import { findUpgradeBugs } from './upgrades.js'

/** What the record of one base says of this run's bugs. */
export interface ByRecord {
  matches: Map<ModuleBug, Match>
  fixed: Fixed[]
  doubts: string[]
  upgradeBugs: Map<ModuleBug, string>
}

export function coversOf(analyses: Analyses, isWhole: boolean): Covers {
  return {
    modules: [...analyses.coverage.analysedModules(analyses.all)],
    isWhole,
    ...toolchainOf(analyses.all.flatMap(({ report }) => report ?? [])),
  }
}

/** Compares bugs with a run's record. Where the record does not cover a file, a bug counts if the file changed. */
export class BaseRun {
  private readonly commit: string
  /** The hashed names of the files that changed on the base branch since the record. */
  private readonly outdated: Set<string>
  private readonly coveredModules = lazy(() => this.record.covers && new Map(this.record.covers.modules))
  private readonly modulesWithSources = lazy(() => [
    ...new Set(this.analyses.classes.all().map(({ path }) => moduleOfSource(path) ?? '')),
  ])
  private readonly sourcesByName = lazy(() =>
    groupBy(this.analyses.classes.all(), ({ path, className }) =>
      [moduleOfSource(path) ?? '', packageOf(className), simpleName(className)]
        .map(this.record.storedName)
        .join(),
    ),
  )

  constructor(
    private readonly run: RecordedRun,
    private readonly record: RunRecord,
    private readonly analyses: Analyses,
    private readonly sources: Sources,
    private readonly log: Log,
  ) {
    this.commit = run.sha.slice(0, 7)
    const onBase = run.since?.onBase
    const paths = onBase ? [...onBase.files.keys(), ...gonePaths(onBase)] : []
    this.outdated = new Set(
      paths
        .filter((path) => SOURCE_FILE.test(path) || PAGE_FILE.test(path))
        .flatMap((path) => this.namesOf(path)),
    )
  }

  /** `changeView` is the change from the base on, which the event gives. */
  async judge(
    bugs: readonly ModuleBug[],
    match: (baseline: Baseline, view: ChangeView) => { matches: Map<ModuleBug, Match>; unmatched: Entry[] },
    changeView: () => Promise<ChangeView>,
  ): Promise<ByRecord> {
    const { record, run } = this
    this.log.info(
      `Comparing with the ${plural(record.entries.length, 'bug')} in the record of ${this.commit}.`,
    )
    const entries = record.entries.filter((entry) => !this.isOutdated([entry.codeSignature().outer]))
    const view = await this.viewFromRecord(entries, changeView)
    const { matches, unmatched } = match({ ...record, entries }, view)

    const doubts = new Set(this.missingModules())
    const unvouched = bugs.flatMap((bug) => {
      const why = this.whyNotVouchedFor(bug, matches.get(bug)?.kind === 'covered', view)
      return why === undefined ? [] : { bug, why }
    })
    if (unvouched.length > 0) {
      // A pull request's own list also has the edits that its base has made too.
      const exact = run.since ? this.viewOf(await run.since.change()) : view
      const change = exact.diff.incomplete === undefined ? exact : await changeView()
      const scope = new Scope(false, change, this.sources.locator)
      for (const { bug, why } of unvouched) {
        if (scope.reasonFor(bug)) matches.delete(bug)
        else matches.set(bug, { kind: 'unjudged' })
        // No record could know a file that is new.
        if (change.diff.files.get(bug.source.path ?? '')?.edits !== WHOLE_FILE_ADDED) doubts.add(why)
      }
    }
    if (view.diff.incomplete !== undefined && unmatched.length > 0 && matches.size < bugs.length) {
      this.log.warn(
        `Bugs in renamed files may count as new, because the diff from ${this.commit} is incomplete: ${view.diff.incomplete}.`,
      )
    }
    const detector = new UpgradeDetector(
      record.covers ?? { versions: [] },
      record.entries.map(({ type }) => type),
    )
    const upgradeBugs = findUpgradeBugs(bugs, matches, detector, [view], this.sources.locator)
    return { matches, fixed: this.fixedOf(unmatched, view.diff), doubts: [...doubts], upgradeBugs }
  }

  private namesOf(path: string): string[] {
    return [stemOf(path), `${stemOf(path)}Kt`].map(this.record.storedName)
  }

  private isOutdated(names: readonly string[]): boolean {
    return this.run.since?.onBase.incomplete !== undefined || names.some((name) => this.outdated.has(name))
  }

  private viewOf(diff: Diff): ChangeView {
    return new ChangeView(diff, new HeadView(), this.sources.code)
  }

  /** A pull request lists ten times the files that a comparison does, and the files that count are the same on its base. */
  private async viewFromRecord(
    entries: readonly Entry[],
    changeView: () => Promise<ChangeView>,
  ): Promise<ChangeView> {
    const { diff, wholeDiff, isAncestor } = this.run
    if (diff.incomplete === undefined || !wholeDiff || !isAncestor) return this.viewOf(diff)
    const ofPullRequest = await changeView()
    if (ofPullRequest.diff.incomplete === undefined) return ofPullRequest
    const known = new Set(entries.map((entry) => entry.codeSignature().outer))
    return this.viewOf(await wholeDiff((path) => this.namesOf(path).some((name) => known.has(name))))
  }

  private whyNotVouchedFor(
    { bug, source, module }: ModuleBug,
    isCovered: boolean,
    view: ChangeView,
  ): string | undefined {
    const path = source.path ?? sourceFileOf(bug).name ?? simpleName(topLevelClass(primaryClassName(bug)))
    if (
      this.isOutdated(
        [path, view.diff.files.get(path)?.previousPath ?? path].flatMap((oldOrNewPath) =>
          this.namesOf(oldOrNewPath),
        ),
      )
    ) {
      return `The base commit has no record, and files with bugs changed on the base branch since the record of ${this.commit}. Bugs in those files count only if this change touches the file.`
    }
    // A file that the change moves into a new module was analysed as a part of its old module.
    const oldPath = view.diff.files.get(path)?.previousPath
    const moduleOnBase = (oldPath === undefined ? undefined : moduleOfSource(oldPath)) ?? module
    const coveredModules = this.coveredModules()
    const isWhole = coveredModules?.get(moduleOnBase) ?? coveredModules?.get(module)
    if (isCovered || !coveredModules || isWhole) return undefined
    const extent = isWhole === undefined ? 'did not analyse' : 'analysed only a part of'
    return `The run on ${this.commit} ${extent} ${describeModule(module)}, so bugs there count only in the files that this change touches.`
  }

  private missingModules(): string[] {
    const { analyses, record } = this
    const now = analyses.coverage.analysedModules(analyses.all)
    const withEntries = new Set(record.entries.map(({ module }) => module))
    const mainSources = analyses.classes.all().filter(({ path }) => !/test/i.test(sourceSetOf(path)))
    const missing = [...new Set(mainSources.map(({ path }) => moduleOfSource(path) ?? ''))].filter(
      (module) =>
        !now.has(module) &&
        (this.coveredModules()?.has(module) ?? withEntries.has(record.storedName(module))),
    )
    return missing.map(
      (module) =>
        `The run on ${this.commit} analysed ${describeModule(module)}, but this run has no report for it.`,
    )
  }

  private fixedOf(unmatched: readonly Entry[], diff: Diff): Fixed[] {
    const { coverage } = this.analyses
    const changed = new Map(
      [...diff.files.keys()].flatMap((path) => this.namesOf(path).map((name) => [name, path])),
    )
    // What the build applied then, it applied to the record too.
    const changedNames = new Set([...diff.files.keys()].map(baseName))
    const mayHide = ({ name }: AppliedFile): boolean =>
      diff.incomplete !== undefined || changedNames.has(baseName(name))
    const unbuilt = lazy(
      () =>
        new Set(
          this.modulesWithSources()
            .filter((module) => coverage.isUnbuilt(module))
            .map(this.record.storedName),
        ),
    )
    const isProven = (entry: Entry): boolean => {
      const { packageName, outer } = entry.codeSignature()
      const sources = this.sourcesByName().get([entry.module, packageName, outer].join())
      const isGone = (source: SourceClass): boolean =>
        coverage.isAnalysed(source) &&
        coverage.analysesOf(source).every((analysis) => !whyNoProof(analysis, mayHide))
      return sources ? sources.every(isGone) : !unbuilt().has(entry.module ?? '')
    }
    return unmatched.filter(isProven).map((entry) => ({
      bug: undefined,
      type: entry.type,
      path: changed.get(entry.codeSignature().outer),
      line: entry.knownOccurrences[0]?.line,
    }))
  }
}
