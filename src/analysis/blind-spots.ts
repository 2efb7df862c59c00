import { CORE_PATTERNS } from '../report/patterns.js'
import { formatList, pluralize } from '../util/text.js'
import type { Analysis } from './analysis.js'
import type { BaselineSettings } from './baseline-settings.js'
import { describeAnalysisErrors } from './read/report-faults.js'
import { type AnalysisSettings, THRESHOLDS } from './settings.js'
import { listShortfalls, mayBeOfPlugin, type SoughtBug } from './shortfalls.js'

/** Where a baseline does not say how a bug was found, a rule or an entry is taken to come from these settings. */
const SPOTBUGS_DEFAULTS: AnalysisSettings = {
  threshold: 2,
  maxRank: 20,
  effort: 'default',
  categories: [],
  detectorsOff: [],
  adjustments: {},
}
const LOW_CONFIDENCE = 3
const HOW_TO_ACCEPT =
  'Update the failing detector, or turn it off with omitVisitors. An error that the baseline also had does not count, and if-incomplete: ignore accepts all errors.'

/** Why the settings of an analysis may have kept it from finding a bug. Undefined if it would have found the bug. */
export function explainBlindSpot(
  analysis: Analysis,
  bug: SoughtBug,
  baseline: BaselineSettings,
): string | undefined {
  const { settings, detectors, report } = analysis
  const { patterns = [], priority = 0, rank = 0 } = bug
  const { threshold, maxRank, categories = [] } = settings
  if (threshold && priority > threshold) {
    return `threshold ${THRESHOLDS[threshold - 1] ?? ''} leaves out bugs of that confidence`
  }
  if (maxRank && rank > maxRank) return `maxRank ${maxRank} leaves out bugs of that rank`

  const isSought = (pattern: string): boolean => {
    const category = CORE_PATTERNS.get(pattern)?.category
    if (category && categories.length > 0 && !categories.includes(category)) return false
    const reporters = detectors?.filter((detector) => detector.patterns.includes(pattern))
    // A few of SpotBugs' own detectors do not declare all their patterns.
    if (!reporters || (reporters.length === 0 && category)) return true
    return reporters.some(({ isOn }) => isOn)
  }
  if (patterns.length > 0 && !patterns.some(isSought)) return `no detector looked for ${formatList(patterns)}`

  // Unlike an entry, a rule or an annotation may be older than the baseline's settings.
  const earlierSettings = baseline.listFor(analysis)
  const mayBeFromDefaults = earlierSettings.length === 0 || bug.priority === undefined
  for (const earlier of mayBeFromDefaults
    ? [...earlierSettings, { plugins: earlierSettings[0]?.plugins }]
    : earlierSettings) {
    const shortfalls = listShortfalls(settings, { ...SPOTBUGS_DEFAULTS, ...earlier }, detectors)
    const shortfall = shortfalls.find(({ mayHide }) => mayHide(bug))
    if (shortfall) return `this analysis may miss the bug (it would take ${shortfall.asUpgrade})`

    const mayLackPlugin = !earlier.plugins && settings.plugins && Object.keys(settings.plugins).length === 0
    if (mayLackPlugin && bug.patterns && mayBeOfPlugin(bug)) {
      return 'it names a pattern of a plugin, and the analysis ran without plugins'
    }
    const mayLackLowBugs = !threshold && earlier.threshold && priority >= LOW_CONFIDENCE
    if (mayLackLowBugs && !report?.bugs.some((other) => (other.priority ?? 0) >= priority)) {
      return 'nothing shows that SpotBugs looked for bugs of low confidence'
    }
  }
  return undefined
}

/** Why a report may lack bugs of the classes that it lists. An error that the baseline also had is no such reason. */
export function listFaults(analysis: Analysis, baseline: BaselineSettings): string[] {
  const { report, faults } = analysis
  if (!report?.statistics.errors) return faults

  const { errors, errorMessages } = report.statistics
  const newMessages = errorMessages.filter((message) => !baseline.knowsError(message, analysis))
  const count = errors - errorMessages.length + newMessages.length
  if (count === 0) return faults
  const details = `${describeAnalysisErrors(newMessages)} ${HOW_TO_ACCEPT}`.trim()
  return [
    `${report.name}: The analysis was incomplete, so bugs may be missing: SpotBugs recorded ${pluralize(count, 'error')}. ${details}`,
    ...faults,
  ]
}
