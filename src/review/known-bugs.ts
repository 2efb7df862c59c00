import { type Baseline, baselineOfFiles, type Entry } from '../baseline/entry.js'
import { checkBaselineFormat } from '../baseline/file.js'
import { type Match, matchBaseline, type Surroundings } from '../baseline/match.js'
import { decodeRecord } from '../baseline/record.js'
import type { Sighting } from '../baseline/sighting.js'
import { ChangeView } from '../change/change-view.js'
import type { Base } from '../change/change.js'
import { HeadView } from '../change/head-view.js'
import { primaryClassName, type Report, topLevelClass } from '../report/bug.js'
import { readReport } from '../report/read.js'
import type { Located } from '../sources/locate.js'
import { type Log, SILENT } from '../util/log.js'
import { isUnder, stemOf } from '../workspace/paths.js'
import type { Repository } from '../workspace/repository.js'
import { bufferSource, type XmlSource } from '../xml/source.js'
import { duplicateGroups, worstCopy } from './duplicates.js'
import type { Homes } from './homes.js'
import { fromBase, OtherVersion } from './other-version.js'

/** An entry whose bug no longer occurs. A run's record knows only its pattern, and perhaps its file. */
export type Fixed =
  Located | { bug: undefined; type: string; path: string | undefined; line: number | undefined }

export interface Known {
  /** The bugs that an entry covers in whole or in part, against every base. */
  matches: ReadonlyMap<Sighting, Match>
  fixed: Fixed[]
  newlyBaselined: Sighting[]
  /** Why `base-run` has no record to go by. */
  noRecord: string | undefined
}

export interface KnownBugsGround extends Omit<Surroundings, 'view'> {
  bugs: { unsuppressed: readonly Sighting[]; suppressed: readonly Sighting[] }
  repository: Repository
  homes: Homes
  log: Log
}

export const NOTHING_KNOWN: Known = { matches: new Map(), fixed: [], newlyBaselined: [], noRecord: undefined }

export function readBaseline(source: XmlSource): Report {
  const report = readReport(source, SILENT)
  checkBaselineFormat(report)
  return report
}

/** `files` are the workspace's, and `names` include any that only the base may have. */
export async function knownFromFiles(
  { files, names, gatesByBase }: { files: readonly Report[]; names: readonly string[]; gatesByBase: boolean },
  bases: readonly { base: Base; view: ChangeView }[],
  ground: KnownBugsGround,
): Promise<Known> {
  const { log } = ground
  const run = (reports: readonly Report[], view: ChangeView | undefined): ReturnType<typeof matchBaseline> =>
    matchBaseline(ground.bugs, baselineOf(reports, ground), { ...ground, view })
  const now = run(files, bases.length === 1 ? bases[0]?.view : undefined)
  if (gatesByBase && !bases.some(({ base }) => base.branch)) {
    log.info('There is no base branch to take a baseline from, so the one in the workspace applies.')
  }

  const before: (typeof now)[] = []
  for (const { base, view } of bases) {
    if (!base.branch) continue
    const version = new OtherVersion(
      ground.repository,
      gatesByBase ? base.branch.tip : base.branch.start,
      view.diff,
    )
    const wording = {
      what: 'baselines',
      input: 'baseline-from',
      output: 'newly-baselined',
      gates: gatesByBase,
    }
    const reports = await fromBase(() => filesAt(version, files, names, gatesByBase), wording, log)
    if (reports) {
      before.push(
        reports.length === files.length && reports.every((report, index) => report === files[index])
          ? now
          : run(reports, view),
      )
    }
  }
  const onBase = before.length === 0 ? now.matches : agreed(before.map(({ matches }) => matches))
  const isCovered = (matches: Known['matches'], bug: Sighting): boolean =>
    matches.get(bug)?.kind === 'covered'
  return {
    matches: gatesByBase ? onBase : now.matches,
    fixed: ((gatesByBase ? before[0] : undefined) ?? now).unmatched
      .filter((entry) => !isUnanalysed(entry, ground))
      .flatMap(({ located }) => located ?? []),
    newlyBaselined: ground.bugs.unsuppressed.filter(
      (bug) => isCovered(now.matches, bug) && !isCovered(onBase, bug),
    ),
    noRecord: undefined,
  }
}

export async function knownFromRecords(bases: readonly Base[], ground: KnownBugsGround): Promise<Known> {
  const runs = []
  for (const base of bases) {
    const run = (await base.recordedRun?.()) ?? 'this event has no base'
    if (typeof run === 'string') return { ...NOTHING_KNOWN, noRecord: run }
    const baseline = decodeRecord(run.text, run.isAncestor)
    const commit = run.sha.slice(0, 7)
    if (typeof baseline === 'string') {
      return { ...NOTHING_KNOWN, noRecord: `the record of ${commit} ${baseline}` }
    }
    ground.log.info(`Known bugs are the ${baseline.entries.length} in the record of ${commit}.`)
    const view = new ChangeView(run.diff, new HeadView(), ground.code)
    const { matches, unmatched } = matchBaseline(ground.bugs, baseline, { ...ground, view })
    const changed = new Map([...run.diff.files.keys()].map((path) => [baseline.spell(stemOf(path)), path]))
    const fixed = unmatched.map((entry): Fixed => ({
      bug: undefined,
      type: entry.type,
      path: changed.get(entry.traits().outer),
      line: entry.slots[0]?.line,
    }))
    runs.push({ matches, fixed })
  }
  return {
    ...NOTHING_KNOWN,
    matches: agreed(runs.map(({ matches }) => matches)),
    fixed: runs[0]?.fixed ?? [],
  }
}

/** For each bug that all of them know, the match that covers least. */
function agreed(all: readonly Known['matches'][]): Known['matches'] {
  const [first = new Map<Sighting, Match>(), ...rest] = all
  return rest.reduce(
    (matches, other) =>
      new Map(
        [...matches].flatMap(([bug, match]) => {
          const second = other.get(bug)
          return second ? [[bug, match.kind === 'covered' ? second : match] as const] : []
        }),
      ),
    first,
  )
}

async function filesAt(
  version: OtherVersion,
  files: readonly Report[],
  names: readonly string[],
  readsAll: boolean,
): Promise<Report[]> {
  const reports: Report[] = []
  for (const name of names) {
    const same = files.find((file) => file.name === name)
    const content =
      readsAll || version.mayDiffer(name) ? await version.read(version.formerName(name)) : 'outside'
    const report =
      typeof content === 'string'
        ? content === 'outside' && same
        : readBaseline(bufferSource(content, name, 'baseline'))
    if (report) reports.push(report)
  }
  return reports
}

function baselineOf(reports: readonly Report[], { locator, homes, repository }: KnownBugsGround): Baseline {
  const entries = locator.locateBugs(reports)
  const repeated = new Set(
    duplicateGroups(entries, false).flatMap((copies) => {
      const kept = worstCopy(
        copies,
        () => false,
        () => false,
      )
      return copies.filter((copy) => copy !== kept)
    }),
  )
  return baselineOfFiles(
    entries.filter((entry) => !repeated.has(entry)),
    ({ bug, source: { path } }) => {
      const module = path === undefined ? undefined : homes.moduleOfPath(path)
      // A baseline that lies in a module is about that module. One at the top may be about any.
      const file = homes.inProject(repository.pathOf(bug.report.name) ?? '')
      return { module, isModuleSure: module !== undefined && module !== '' && isUnder(file, module) }
    },
  )
}

/** An entry whose class exists and is in no report may still have its bug. */
function isUnanalysed({ located, module, isModuleSure }: Entry, { coverage }: KnownBugsGround): boolean {
  const sources = located ? coverage.sourcesOf(topLevelClass(primaryClassName(located.bug))) : []
  return sources.some(
    (source) => (!isModuleSure || isUnder(source.path, module ?? '')) && !coverage.isAnalysed(source),
  )
}
