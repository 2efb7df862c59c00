import { CORE_PATTERNS } from '../report/patterns.js'
import { formatList } from '../util/text.js'
import { mayLeaveOut } from './only-analyze.js'
import { type AnalysisSettings, compareVersions, type Detector, EFFORTS, THRESHOLDS } from './settings.js'

/** What is known of a bug that no report has: from its baseline entry, or from the rule or annotation that is for it. */
export interface SoughtBug {
  /** The bug has one of these patterns. Undefined if it may have any. */
  patterns?: readonly string[]
  className?: string
  priority?: number
  rank?: number
}

/** One way in which an analysis looks for less than another. */
export interface Shortfall {
  /** The step from the stronger analysis to the weaker, such as `threshold went from Low to High`. */
  asWeakening: string
  /** The step back, such as `lowering threshold from High to Low`. */
  asUpgrade: string
  /** Matches the line of a build file that has this setting. */
  keyword: RegExp
  /** Whether only the stronger analysis may be able to find the bug. */
  mayHide: (bug: SoughtBug) => boolean
}

/** `detectors` are those of whichever analysis is this run's, if it was captured. */
type Comparison = (
  weak: AnalysisSettings,
  strong: AnalysisSettings,
  detectors?: readonly Detector[],
) => Shortfall[]

const PLUGIN_NAMES = new Map([
  ['com.h3xstream.findsecbugs', 'Find Security Bugs (findsecbugs)'],
  ['com.mebigfatguy.fbcontrib', 'sb-contrib (fb-contrib)'],
])

const compareSpotBugsVersions: Comparison = ({ version: weak }, { version: strong }) => {
  if (!weak || !strong || compareVersions(weak, strong) >= 0) return []
  return [
    {
      asWeakening: `SpotBugs went from ${strong} to ${weak}`,
      asUpgrade: `moving from SpotBugs ${weak} to ${strong}`,
      keyword: new RegExp(`toolVersion|spotbugs.*version|${weak.replace(/\W/g, '.')}`, 'i'),
      mayHide: () => true,
    },
  ]
}

const comparePlugins: Comparison = (weak, strong) => {
  const { plugins } = weak
  if (!plugins) return []
  return Object.entries(strong.plugins ?? {}).flatMap(([id, strongVersion]): Shortfall[] => {
    const name = namePlugin(id)
    const lastWord = id.replace(/.*\W/, '').replace('fbcontrib', 'b-contrib')
    const common = {
      keyword: new RegExp(`${lastWord}|pluginList|spotbugsPlugins`, 'i'),
      mayHide: mayBeOfPlugin,
    }
    if (!Object.hasOwn(plugins, id)) {
      const mayBeUnnamed = !weak.folderPlugins && strong.folderPlugins?.includes(id)
      if (mayBeUnnamed) return []
      return [
        {
          ...common,
          asWeakening: `the plugin ${name} is no longer loaded`,
          asUpgrade: `adding the plugin ${name}`,
        },
      ]
    }

    const weakVersion = plugins[id]
    if (!weakVersion || !strongVersion || compareVersions(weakVersion, strongVersion) >= 0) return []
    return [
      {
        ...common,
        keyword: new RegExp(`${common.keyword.source}|${weakVersion.replace(/\W/g, '.')}`, 'i'),
        asWeakening: `the plugin ${name} went from ${strongVersion} to ${weakVersion}`,
        asUpgrade: `moving the plugin ${name} from ${weakVersion} to ${strongVersion}`,
      },
    ]
  })
}

const compareThresholds: Comparison = ({ threshold: weak }, { threshold: strong }) => {
  if (!weak || !strong || weak >= strong) return []
  const [weakName = '', strongName = ''] = [THRESHOLDS[weak - 1], THRESHOLDS[strong - 1]]
  return [
    {
      asWeakening: `threshold went from ${strongName} to ${weakName}`,
      asUpgrade: `lowering threshold from ${weakName} to ${strongName}`,
      keyword: /(?<!fail)threshold|reportLevel|-(?:high|medium|low)\b/i,
      mayHide: ({ priority = Infinity }) => priority > weak,
    },
  ]
}

const compareRanks: Comparison = ({ maxRank: weak }, { maxRank: strong }) => {
  if (!weak || !strong || weak >= strong) return []
  return [
    {
      asWeakening: `maxRank went from ${strong} to ${weak}`,
      asUpgrade: `raising maxRank from ${weak} to ${strong}`,
      keyword: /maxRank/i,
      mayHide: ({ rank = Infinity }) => rank > weak,
    },
  ]
}

const compareEfforts: Comparison = ({ effort: weak }, { effort: strong }) => {
  if (!weak || !strong || EFFORTS.indexOf(weak) >= EFFORTS.indexOf(strong)) return []
  return [
    {
      asWeakening: `effort went from ${strong} to ${weak}`,
      asUpgrade: `raising effort from ${weak} to ${strong}`,
      keyword: /effort/i,
      mayHide: () => true,
    },
  ]
}

const compareCategories: Comparison = ({ categories: weak }, { categories: strong }) => {
  if (!weak?.length || !strong) return []
  if (strong.length > 0 && strong.every((category) => weak.includes(category))) return []
  const isLeftOut = (pattern: string): boolean => !weak.includes(CORE_PATTERNS.get(pattern)?.category ?? '')
  return [
    {
      asWeakening: `bugCategories went from ${strong.join(', ') || 'all'} to ${weak.join(', ')}`,
      asUpgrade: 'reporting more bugCategories',
      keyword: /bugCategories/i,
      mayHide: ({ patterns }) => patterns?.some(isLeftOut) ?? true,
    },
  ]
}

const compareDetectors: Comparison = (weak, strong, detectors) => {
  const names = [
    ...subtract(weak.detectorsOff, strong.detectorsOff),
    ...subtract(strong.detectorsOn, weak.detectorsOn),
  ]
  if (names.length === 0) return []
  const subject = `the ${names.length === 1 ? 'detector' : 'detectors'} ${formatList(names)}`
  return [
    {
      asWeakening: `${subject} ${names.length === 1 ? 'was' : 'were'} turned off`,
      asUpgrade: `turning on ${subject}`,
      keyword: new RegExp(['visitors', ...names.map((name) => name.replace(/\W/g, '.'))].join('|'), 'i'),
      mayHide: createPatternTest(names, detectors),
    },
  ]
}

const compareAdjustments: Comparison = ({ adjustments: weak }, { adjustments: strong }, detectors) => {
  if (!weak || !strong) return []
  const names = Object.keys({ ...weak, ...strong }).filter((name) => (weak[name] ?? 0) > (strong[name] ?? 0))
  if (names.length === 0) return []
  return [
    {
      asWeakening: `adjustPriority now gives ${formatList(names)} a lower confidence`,
      asUpgrade: `giving ${formatList(names)} a higher confidence`,
      keyword: /adjustPriority/i,
      mayHide: createPatternTest(names, detectors),
    },
  ]
}

const compareClasses: Comparison = ({ onlyAnalyze: weak }, { onlyAnalyze: strong }) => {
  if (!weak || strong === undefined || weak === strong) return []
  return [
    {
      asWeakening: `onlyAnalyze went from ${strong || 'all classes'} to ${weak}`,
      asUpgrade: 'widening onlyAnalyze',
      keyword: /onlyAnalyze/i,
      mayHide: ({ className }) =>
        className !== undefined &&
        mayLeaveOut({ value: weak }, className) &&
        !mayLeaveOut({ value: strong }, className),
    },
  ]
}

const COMPARISONS = [
  compareSpotBugsVersions,
  comparePlugins,
  compareThresholds,
  compareRanks,
  compareEfforts,
  compareCategories,
  compareDetectors,
  compareAdjustments,
  compareClasses,
]

/** The ways in which `weak` looks for less than `strong`. Read in one direction it is a weakening, and in the other an upgrade. */
export const listShortfalls: Comparison = (weak, strong, detectors) =>
  COMPARISONS.flatMap((compare) => compare(weak, strong, detectors))

export function namePlugin(id: string): string {
  return PLUGIN_NAMES.get(id) ?? id
}

export function mayBeOfPlugin({ patterns }: SoughtBug): boolean {
  return patterns?.some((pattern) => !CORE_PATTERNS.has(pattern)) ?? true
}

/** Empty unless both lists are known. */
function subtract(names: readonly string[] | undefined, others: readonly string[] | undefined): string[] {
  return names && others ? names.filter((name) => !others.includes(name)) : []
}

/** Each of `names` is a detector or a pattern. */
function createPatternTest(
  names: readonly string[],
  detectors: readonly Detector[] | undefined,
): Shortfall['mayHide'] {
  const listPatterns = (name: string): string[] | undefined => {
    const isPattern = name === name.toUpperCase()
    return isPattern ? [name] : detectors?.find((detector) => detector.name === name)?.patterns
  }
  const patternLists = names.map(listPatterns)
  // A detector with no patterns of its own gathers facts for other detectors, so any bug may depend on it.
  if (patternLists.includes(undefined)) return () => true
  const affectedPatterns = new Set(patternLists.flat())
  return ({ patterns }) => patterns?.some((pattern) => affectedPatterns.has(pattern)) ?? true
}
