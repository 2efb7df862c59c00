import { findWeakenings, type Weakening } from '../../analysis/weakenings.js'
import type { KnownBugs } from '../../baseline/known-bugs.js'
import { findSettingLine } from '../../change/setting-line.js'
import type { WeakerSetting } from '../result.js'
import type { RemainingBugs } from './hide-generated.js'
import type { LocatedBugs } from './locate-bugs.js'
import type { Run } from './run.js'

/** Finds the ways in which SpotBugs looked for less than it did for the baseline, and the lines that caused them. */
export async function compareAnalyses(
  { inputs }: Run,
  { analyses }: LocatedBugs,
  { diffs }: RemainingBugs,
  known: KnownBugs,
): Promise<WeakerSetting[]> {
  const { analysed, reports, baselines } = inputs
  if (reports.length === 0 && analyses.all.length === 0) return []
  const earlier = known.hasBaseline ? known : known.recordedRun
  const weakenings = earlier
    ? findWeakenings(earlier.settings, earlier.missingBugs, analyses, analysed.build)
    : []

  // A change may also accept a weaker analysis, with `baseline --update`. Its reviewers are still told.
  const isStillOpen = ({ description }: Weakening): boolean =>
    weakenings.some((open) => open.description === description)
  const acceptedWeakenings = known.onBase
    ? findWeakenings(known.onBase.settings, known.onBase.missingBugs, analyses, analysed.build).filter(
        (each) => !isStillOpen(each),
      )
    : []

  const views = await diffs.fetchViews()
  return [...weakenings, ...acceptedWeakenings].map((weakening) => ({
    ...weakening,
    isAccepted: acceptedWeakenings.includes(weakening),
    place:
      findSettingLine(weakening, views, analysed) ??
      (baselines.names[0] === undefined ? undefined : { file: baselines.names[0], line: 1 }),
  }))
}
