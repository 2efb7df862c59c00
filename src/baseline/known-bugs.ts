import type { Analyses } from '../analysis/analyses.js'
import type { ChangeView } from '../change/change-view.js'
import type { Base, NoRecord } from '../change/change.js'
import type { Diffs } from '../change/diffs.js'
import { fromBase, OtherVersion } from '../change/other-version.js'
import type { ScopeMode } from '../change/scoping.js'
import type { FilteredBug } from '../filter/suppress.js'
import type { Report } from '../report/bug.js'
import { dropDuplicates } from '../sources/duplicates.js'
import type { Located, ModuleBug } from '../sources/locate.js'
import type { Sources } from '../sources/sources.js'
import type { Log } from '../util/log.js'
import { plural } from '../util/text.js'
import { isUnder } from '../workspace/paths.js'
import type { Repository } from '../workspace/repository.js'
import { BaseRun, type ByRecord } from './base-run.js'
import { type BaselineFiles, baselinesAt } from './baseline-files.js'
import { type Baseline, baselineOfFiles } from './entry.js'
import { type Match, matchBaseline } from './match.js'
import { decodeRecord } from './record.js'
import { toolchainOf, UpgradeDetector } from './toolchain.js'
import { findUpgradeBugs } from './upgrades.js'

/** An entry whose bug no longer occurs. A run's record knows only its pattern, and perhaps its file. */
export type Fixed =
  Located | { bug: undefined; type: string; path: string | undefined; line: number | undefined }

export interface Known {
  hasBaseline: boolean
  /** The bugs that an entry covers in whole or in part, against every base. */
  matches: ReadonlyMap<ModuleBug, Match>
  fixed: Fixed[]
  /** For each other entry that covers no bug, why that may still be there. */
  unproven: string[]
  newlyBaselined: ModuleBug[]
  /** Why `base-run` has no record to go by. */
  noRecord: NoRecord | undefined
  /** The unknown bugs that a SpotBugs upgrade found in untouched code, each with the upgrade's description. */
  upgradeBugs: ReadonlyMap<ModuleBug, string>
  /** Where a record does not fit this run. */
  doubts: string[]
}

const NOTHING_KNOWN: Known = {
  hasBaseline: true,
  matches: new Map(),
  fixed: [],
  unproven: [],
  newlyBaselined: [],
  noRecord: undefined,
  upgradeBugs: new Map(),
  doubts: [],
}

/** Why the baseline may not tell all old bugs from new ones. */
export function describeBaselineGaps({ noRecord, doubts }: Known, scope: ScopeMode): string[] {
  if (!noRecord) return doubts
  return [
    `Old bugs cannot be told from new ones, because ${noRecord.why}. Only ${scope.replace('-', ' ')} were checked.`,
  ]
}

/** Tells the old bugs of a run from the new. */
export class KnownBugs {
  private readonly bugs: Record<'unsuppressed' | 'suppressed', FilteredBug[]>

  constructor(
    filteredBugs: readonly FilteredBug[],
    private readonly analyses: Analyses,
    private readonly sources: Sources,
    private readonly repository: Repository,
    private readonly log: Log,
  ) {
    this.bugs = {
      unsuppressed: filteredBugs.filter(({ suppression }) => !suppression),
      suppressed: filteredBugs.filter(({ suppression }) => suppression),
    }
  }

  async from(
    where: 'workspace' | 'base' | 'base-run',
    baselines: BaselineFiles,
    diffs: Diffs,
  ): Promise<Known> {
    if (where === 'base-run') return this.fromRecords(diffs)
    if (baselines.names.length === 0) return { ...NOTHING_KNOWN, hasBaseline: false }
    return this.fromFiles(baselines, where === 'base', await diffs.views())
  }

  private match(baseline: Baseline, view: ChangeView | undefined): ReturnType<typeof matchBaseline> {
    const found = matchBaseline(this.bugs, baseline, {
      ...this.sources,
      classes: this.analyses.classes,
      view,
    })
    if (found.crowded > 0) {
      this.log.warn(
        `${plural(found.crowded, 'bug')} may be old, but had too many similar baseline entries to be compared with all of them, and count as new. Write the baseline again with "findbugs-filter baseline".`,
      )
    }
    return found
  }

  private async fromFiles(
    baselines: BaselineFiles,
    gatesByBase: boolean,
    bases: readonly { base: Base; view: ChangeView }[],
  ): Promise<Known> {
    const { files } = baselines
    const now = this.match(this.baselineOf(files), bases.length === 1 ? bases[0]?.view : undefined)
    if (gatesByBase && !bases.some(({ base }) => base.branch)) {
      this.log.info('There is no base branch to take a baseline from, so the one in the workspace applies.')
    }

    const before: (typeof now)[] = []
    let decidingFiles = files
    for (const { base, view } of bases) {
      if (!base.branch) continue
      const version = new OtherVersion(
        this.repository,
        gatesByBase ? base.branch.tip : base.branch.start,
        view.diff,
      )
      const wording = {
        what: 'baselines',
        input: 'baseline-from',
        output: 'newly-baselined',
        gates: gatesByBase,
      }
      const reports = await fromBase(() => baselinesAt(version, baselines, gatesByBase), wording, this.log)
      if (!reports) continue
      if (gatesByBase) decidingFiles = reports
      const isSame =
        reports.length === files.length && reports.every((report, index) => report === files[index])
      before.push(isSame ? now : this.match(this.baselineOf(reports), view))
    }
    const onBase = before.length === 0 ? now.matches : agreed(before.map(({ matches }) => matches))
    const isCovered = (matches: Known['matches'], bug: ModuleBug): boolean =>
      matches.get(bug)?.kind === 'covered'
    const absent = ((gatesByBase ? before[0] : undefined) ?? now).unmatched.flatMap(
      ({ located, module, isModuleSure }) =>
        located
          ? [
              {
                located,
                why: this.analyses.coverage.whyMayRemain(located.bug, isModuleSure ? module : undefined),
              },
            ]
          : [],
    )
    const matches = gatesByBase ? onBase : now.matches
    const knownPatterns = decidingFiles.flatMap(({ bugs }) => bugs.map(({ type }) => type))
    const detector = new UpgradeDetector(toolchainOf(decidingFiles), knownPatterns)
    const views = bases.map(({ view }) => view)
    return {
      ...NOTHING_KNOWN,
      matches,
      upgradeBugs:
        decidingFiles.length > 0
          ? findUpgradeBugs(this.bugs.unsuppressed, matches, detector, views, this.sources.locator)
          : new Map(),
      fixed: absent.filter(({ why }) => why === undefined).map(({ located }) => located),
      unproven: absent.flatMap(({ why }) => why ?? []),
      newlyBaselined: this.bugs.unsuppressed.filter(
        (bug) => isCovered(now.matches, bug) && !isCovered(onBase, bug),
      ),
    }
  }

  private async fromRecords({ bases, views }: Diffs): Promise<Known> {
    const runs: ByRecord[] = []
    for (const [index, base] of bases.entries()) {
      const run = (await base.recordedRun?.()) ?? { why: 'this event has no base' }
      if ('why' in run) return { ...NOTHING_KNOWN, noRecord: run }
      const record = decodeRecord(run.text, run.isAncestor)
      if (typeof record === 'string') {
        return { ...NOTHING_KNOWN, noRecord: { why: `the record of ${run.sha.slice(0, 7)} ${record}` } }
      }
      runs.push(
        await new BaseRun(run, record, this.analyses, this.sources, this.log).judge(
          this.bugs.unsuppressed,
          (baseline, view) => this.match(baseline, view),
          async () => ((await views())[index] as { view: ChangeView }).view,
        ),
      )
    }
    return {
      ...NOTHING_KNOWN,
      matches: agreed(runs.map(({ matches }) => matches)),
      fixed: runs[0]?.fixed ?? [],
      upgradeBugs: new Map(
        [...(runs[0]?.upgradeBugs ?? [])].filter(([bug]) => runs.every((run) => run.upgradeBugs.has(bug))),
      ),
      doubts: [...new Set(runs.flatMap(({ doubts }) => doubts))],
    }
  }

  private baselineOf(reports: readonly Report[]): Baseline {
    const { modules } = this.analyses
    return baselineOfFiles(
      dropDuplicates(this.sources.locator.locateBugs(reports), false),
      ({ bug, source: { path } }) => {
        const module = path === undefined ? undefined : modules.moduleOfPath(path)
        // A baseline that lies in a module is about that module. One in the project root may be about any.
        const file = modules.inProject(this.repository.pathOf(bug.report.name) ?? '')
        return { module, isModuleSure: module !== undefined && module !== '' && isUnder(file, module) }
      },
    )
  }
}

/** For each bug that all of them know, the match that covers least. */
function agreed(all: readonly Known['matches'][]): Known['matches'] {
  const [first = new Map<ModuleBug, Match>(), ...rest] = all
  return rest.reduce(
    (matches, other) =>
      new Map(
        [...matches].flatMap(([bug, match]) => {
          const second = other.get(bug)
          return second
            ? [[bug, match.kind === 'repeated' || second.kind === 'covered' ? match : second] as const]
            : []
        }),
      ),
    first,
  )
}
