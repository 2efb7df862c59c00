import { formatOrigin } from '../build-files/module.js'
import type { Gap } from '../filter/match.js'
import type { FilteredBug } from '../filter/suppress.js'
import { getPrimaryClassName } from '../report/bug.js'
import { groupBy } from '../util/collections.js'
import type { Log } from '../util/log.js'
import { formatList, pluralize } from '../util/text.js'
import type { Analyses } from './analyses.js'

const NATIVE_REPORT = 'Use the native report (target/spotbugsXml.xml in Maven).'
const GAPS: Record<Gap, { need: string; remedy: string }> = {
  rank: { need: 'the rank', remedy: 'Use a native report from FindBugs 2.0 or any SpotBugs.' },
  confidence: { need: 'the confidence', remedy: 'Run SpotBugs again to get a valid report.' },
  code: { need: 'the bug code', remedy: NATIVE_REPORT },
  category: { need: 'the category', remedy: NATIVE_REPORT },
  members: { need: 'methods, fields, types or file names', remedy: NATIVE_REPORT },
  annotations: { need: 'Java annotations', remedy: 'Use SpotBugs 4.8 or later.' },
}

/** Warns wherever the filters may act differently here than in the user's build. */
export function warnOfFilterDifferences(bugs: readonly FilteredBug[], analyses: Analyses, log: Log): void {
  warnOfUndecidedRules(bugs, log)
  warnOfDisagreements(bugs, log)
  warnOfFiltersUnknownToBuild(bugs, analyses, log)
}

function warnOfUndecidedRules(bugs: readonly FilteredBug[], log: Log): void {
  const reportedGaps = new Set<Gap>()
  for (const { bug, filterVerdict } of bugs) {
    for (const { rule, gap } of filterVerdict.undecided) {
      if (reportedGaps.has(gap)) continue
      reportedGaps.add(gap)
      const { need, remedy } = GAPS[gap]
      log.warn(
        `${rule.file}:${rule.line}: This rule needs ${need}, which ${bug.report.name} does not have. Such a rule hides no bug of that report. ${remedy}`,
      )
    }
  }
}

function warnOfDisagreements(bugs: readonly FilteredBug[], log: Log): void {
  for (const [file, disputedBugs] of groupBy(bugs, ({ disputedFilter }) => disputedFilter?.file)) {
    if (file === undefined) continue
    const examples = formatList(disputedBugs.map(({ bug }) => `${bug.type} in ${getPrimaryClassName(bug)}`))
    log.warn(
      `SpotBugs and findbugs-filter disagree on whether ${file} hides ${pluralize(disputedBugs.length, 'bug')}: ${examples}. SpotBugs' verdict counts. To look for the cause, run findbugs-filter lint ${file}.`,
    )
  }
}

function warnOfFiltersUnknownToBuild(
  bugs: readonly FilteredBug[],
  { modules, choice }: Analyses,
  log: Log,
): void {
  const hiddenOnlyByName = bugs.flatMap((located) => {
    const hidingFilters = located.filterVerdict.suppressions.map(({ filter }) =>
      choice.chooseFor(modules.findOwner(located)).find(({ name }) => name === filter.file),
    )
    const [first] = hidingFilters
    if (first?.basis.kind !== 'name' || !first.basis.buildFilter) return []
    if (hidingFilters.some((filter) => filter?.basis.kind !== 'name')) return []
    return { file: first.name, buildFilter: first.basis.buildFilter }
  })
  for (const [file, group] of groupBy(hiddenOnlyByName, (hiddenBugs) => hiddenBugs.file)) {
    const { path, origin } = group[0].buildFilter
    log.warn(
      `${file} alone hides ${pluralize(group.length, 'bug')} that the build would report. The file applies because of its name, but the build uses ${path} (${formatOrigin(origin)}). Add the file to the build too, or set exclude-filter.`,
    )
  }
}
