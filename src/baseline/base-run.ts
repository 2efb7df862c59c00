import type { Analyses } from '../analysis/analyses.js'
import { ChangeView } from '../change/change-view.js'
import { type Base, type Change, type Diff, listTouchedPaths, type RecordedRun } from '../change/change.js'
import type { Diffs } from '../change/diffs.js'
import { WHOLE_FILE_ADDED } from '../change/edits.js'
import { Scope } from '../change/scope.js'
import { getPrimaryClassName, getSimpleName, getTopLevelClass } from '../report/bug.js'
import type { Located, ModuleBug } from '../sources/locate.js'
import { getSourceFile, isSourceOrPage } from '../sources/source-file.js'
import { groupBy, isDefined, type NonEmpty, unique } from '../util/collections.js'
import { pluralize } from '../util/text.js'
import { describeModule, findModuleOfSource, findModuleOrRoot, isTestSource } from '../workspace/layout.js'
import type { ProjectPath } from '../workspace/paths.js'
import { explainAbsentEntries, listStoredClasses } from './absent-entries.js'
import type { Entry } from './entry.js'
import { type EarlierRun, type KnownBugs, NOTHING_KNOWN } from './known-bugs.js'
import { type CurrentRun, intersectMatches, isCovered, type Match, matchBaseline } from './match.js'
import { decodeRecord, type RunRecord } from './record.js'
import { findUpgradeBugs, keepInUntouchedCode } from './upgrades.js'

type RecordComparison = Pick<KnownBugs, 'matches' | 'fixed' | 'gaps' | 'upgradeBugs' | 'recordedCount'> &
  EarlierRun

/** Compares this run with the record that a run on each base left, as `baseline-from: base-run` asks. */
export async function compareWithRecords(run: CurrentRun, diffs: Diffs): Promise<KnownBugs> {
  const comparisons: RecordComparison[] = []
  for (const base of diffs.change.bases) {
    const baseRun = (await base.fetchRecordedRun?.()) ?? { why: 'this event has no base' }
    if ('why' in baseRun) return { ...NOTHING_KNOWN, noRecord: baseRun }
    const record = decodeRecord(baseRun.text, baseRun.isAncestor)
    if ('problem' in record) {
      return {
        ...NOTHING_KNOWN,
        noRecord: { why: `the record of ${baseRun.sha.slice(0, 7)} ${record.problem}` },
      }
    }
    comparisons.push(await new BaseRun(run, baseRun, record, diffs, base).compare())
  }

  const [{ fixed, upgradeBugs, settings, missingBugs, recordedCount }] =
    comparisons as NonEmpty<RecordComparison>
  return {
    ...NOTHING_KNOWN,
    matches: intersectMatches(comparisons.map(({ matches }) => matches)),
    fixed,
    settings,
    missingBugs,
    recordedCount,
    upgradeBugs: new Map(
      [...upgradeBugs].filter(([bug]) => comparisons.every((other) => other.upgradeBugs.has(bug))),
    ),
    gaps: unique(comparisons.flatMap(({ gaps }) => gaps)),
  }
}

/** The comparison with one record. Where the record does not cover a file, a bug counts if the change touches that file. */
class BaseRun {
  private readonly commit: string
  /** The stored names of the classes that changed on the base branch since the record. */
  private readonly outdatedClasses: Set<string>
  /** For each module that the recorded run analysed, whether it analysed all the code. Format 1 does not say. */
  private readonly coveredModules: ReadonlyMap<string, boolean> | undefined
  /** The modules in which an error of the recorded run is gone, so that SpotBugs may now see more of the old code. */
  private readonly modulesWithMendedErrors: Set<string>

  constructor(
    private readonly run: CurrentRun,
    private readonly baseRun: RecordedRun,
    private readonly record: RunRecord,
    private readonly diffs: Diffs,
    private readonly base: Base,
  ) {
    this.commit = baseRun.sha.slice(0, 7)
    this.coveredModules = record.covers && new Map(record.covers.modules)
    const errorsNow = new Set(run.analyses.all.flatMap(({ settings }) => settings.errors ?? []))
    const mendedCode = record.settings.filter(
      ({ settings }) => settings !== 'skipped' && settings.errors?.some((error) => !errorsNow.has(error)),
    )
    this.modulesWithMendedErrors = new Set(mendedCode.map(({ module }) => module))
    const onBase = baseRun.since?.onBase
    const changedOnBase = onBase ? listTouchedPaths(onBase) : []
    this.outdatedClasses = new Set(
      changedOnBase.filter(isSourceOrPage).flatMap((path) => listStoredClasses(path, record)),
    )
  }

  async compare(): Promise<RecordComparison> {
    const { record, run, commit } = this
    run.log.info(`Comparing with the ${pluralize(record.entries.length, 'bug')} in the record of ${commit}.`)

    const entries = record.entries.filter((entry) => !this.isOutdated(entry.getSignature().outer))
    const view = await this.fetchViewFromRecord(entries)
    const { matches, unmatched } = matchBaseline(run, { ...record, entries }, view)
    const gaps = [...this.describeMissingModules(), ...(await this.settleUnrecordedBugs(matches, view))]

    if (
      view.diff.incomplete !== undefined &&
      unmatched.length > 0 &&
      matches.size < run.unsuppressed.length
    ) {
      run.log.warn(
        `Bugs in renamed files may count as new, because the diff from ${commit} is incomplete: ${view.diff.incomplete}.`,
      )
    }
    const absent = explainAbsentEntries(unmatched, record, view.diff, run.analyses)
    const upgradeBugs = keepInUntouchedCode(
      findUpgradeBugs(run, matches, absent.settings, record.entries),
      [view],
      run,
    )
    return { ...absent, matches, gaps, upgradeBugs, recordedCount: countRecordedBugs(record) }
  }

  private isOutdated(storedClass: string): boolean {
    return this.baseRun.since?.onBase.incomplete !== undefined || this.outdatedClasses.has(storedClass)
  }

  /** The change from the recorded commit to the analysed commit. */
  private async fetchViewFromRecord(entries: readonly Entry[]): Promise<ChangeView> {
    const { diff, fetchWholeDiff, isAncestor } = this.baseRun
    const { code } = this.diffs
    if (diff.incomplete === undefined || !fetchWholeDiff || !isAncestor) return new ChangeView(diff, code)

    // A pull request lists ten times the files that a comparison does, and the files that count are the same on its base.
    const pullRequestView = await this.diffs.fetchView(this.base)
    if (pullRequestView.diff.incomplete === undefined) return pullRequestView

    const classesWithEntries = new Set(entries.map((entry) => entry.getSignature().outer))
    return new ChangeView(
      await fetchWholeDiff((path) =>
        listStoredClasses(path, this.record).some((name) => classesWithEntries.has(name)),
      ),
      code,
    )
  }

  /** Decides, in `matches`, on the bugs that the record says nothing reliable about. Returns why the record does not. */
  private async settleUnrecordedBugs(
    matches: Map<ModuleBug, Match>,
    viewFromRecord: ChangeView,
  ): Promise<string[]> {
    const { run, baseRun, diffs } = this
    const bugsByGap = groupBy(run.unsuppressed, (bug) =>
      this.explainGap(bug, isCovered(matches, bug), viewFromRecord.diff),
    )
    bugsByGap.delete(undefined)
    if (bugsByGap.size === 0) return []

    // A pull request's file list is the last resort, because it also has the edits that its base has made too.
    let view = baseRun.since ? new ChangeView(await baseRun.since.change(), diffs.code) : viewFromRecord
    if (view.diff.incomplete !== undefined) view = await diffs.fetchView(this.base)
    const changedFiles = new Scope('changed-files', [view], run.sources.locator)
    for (const bug of [...bugsByGap.values()].flat()) {
      if (changedFiles.findReason(bug)) matches.delete(bug)
      else matches.set(bug, { kind: 'not recorded' })
    }

    // No record could know a file that is new.
    const isInNewFile = ({ source }: ModuleBug): boolean =>
      source.path !== undefined && view.diff.files.get(source.path)?.edits === WHOLE_FILE_ADDED
    return [...bugsByGap].flatMap(([gap, bugs]) => (gap === undefined || bugs.every(isInNewFile) ? [] : gap))
  }

  private explainGap({ bug, source, module }: ModuleBug, hasEntry: boolean, diff: Diff): string | undefined {
    const { commit, coveredModules } = this
    const path =
      source.path ?? getSourceFile(bug).name ?? getSimpleName(getTopLevelClass(getPrimaryClassName(bug)))
    const oldPath = diff.files.get(path)?.previousPath
    const storedClasses = [path, oldPath]
      .filter(isDefined)
      .flatMap((each) => listStoredClasses(each, this.record))
    if (storedClasses.some((name) => this.isOutdated(name))) {
      return `The base commit has no record, and files with bugs changed on the base branch since the record of ${commit}. Bugs in those files count only if this change touches the file.`
    }
    if (hasEntry || !coveredModules) return undefined

    // A file that the change moves into a new module was analysed as a part of its old module.
    const oldModule = oldPath && findModuleOfSource(oldPath)
    const wasAllAnalysed = coveredModules.get(oldModule ?? module) ?? coveredModules.get(module)
    if (wasAllAnalysed && !this.modulesWithMendedErrors.has(module)) return undefined
    const extent = wasAllAnalysed === undefined ? 'did not analyse' : 'analysed only a part of'
    return `The run on ${commit} ${extent} ${describeModule(module)}, so bugs there count only in the files that this change touches.`
  }

  private describeMissingModules(): string[] {
    const { record, coveredModules } = this
    const { coverage, classes, all, excusedModules } = this.run.analyses
    const analysedNow = coverage.listAnalysedModules(all)
    const modulesWithEntries = new Set(record.entries.map(({ module }) => module))
    const wasAnalysed = (module: ProjectPath): boolean =>
      coveredModules?.has(module) ?? modulesWithEntries.has(record.toStoredName(module))

    const mainSources = classes.listAll().filter(({ path }) => !isTestSource(path))
    return unique(mainSources.map(({ path }) => findModuleOrRoot(path)))
      .filter((module) => !analysedNow.has(module) && !excusedModules.has(module) && wasAnalysed(module))
      .map(
        (module) =>
          `The run on ${this.commit} analysed ${describeModule(module)}, but this run has no report for it.`,
      )
  }
}

export function countRecordedBugs(record: RunRecord | undefined): number | undefined {
  return record?.covers?.isWhole ? record.entries.length : undefined
}

/** For a gate without `base-run`: the record that a run on the base commit left, if there is one. */
export async function fetchRecordOfBase({ bases: [base] }: Change): Promise<RunRecord | undefined> {
  const text = await base.fetchRecordOfBase?.()
  const record = text === undefined ? undefined : decodeRecord(text, false)
  return record && 'problem' in record ? undefined : record
}

/** For a gate with no baseline: how the base commit was analysed. */
export async function readRecordedSettings(
  record: RunRecord,
  { bases: [base] }: Change,
  analyses: Analyses,
  bugs: readonly Located[],
): Promise<EarlierRun> {
  const presentKeys = new Set(bugs.map(({ bug }) => record.getExactKey(bug)))
  const absentEntries = record.entries.filter(({ exactKey }) => !presentKeys.has(exactKey))
  return explainAbsentEntries(absentEntries, record, await base.fetchDiff(), analyses)
}
