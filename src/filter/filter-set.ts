import { cached } from '../util/collections.js'
import type { Log } from '../util/log.js'
import type { Report } from '../report/bug.js'
import { isUnder } from '../workspace/paths.js'
import type { Filter, Rule } from './clause.js'
import { evaluate, type Gap, type Subject } from './match.js'
import { RuleIndex } from './rule-index.js'

/** Why a bug is hidden: a rule of an exclude file matches it, or none of an include file does. */
export interface Suppression {
  filter: Filter
  rule: Rule | undefined
}

const NATIVE_REPORT = 'Use the native report (target/spotbugsXml.xml in Maven).'
const GAPS: Record<Gap, [needs: string, remedy: string]> = {
  rank: ['the rank', 'Use a native report from FindBugs 2.0 or any SpotBugs.'],
  confidence: ['the confidence', 'Run SpotBugs again to get a sound report.'],
  code: ['the bug code', NATIVE_REPORT],
  category: ['the category', NATIVE_REPORT],
  members: ['methods, fields, types or file names', NATIVE_REPORT],
  annotations: ['Java annotations', 'Use SpotBugs 4.8 or later.'],
}

export function appliesTo(filter: Filter, report: Report): boolean {
  return isUnder(report.name, filter.module)
}

/** Judges bugs by a set of filters, and counts what each rule matches by itself. */
export class FilterSet {
  private readonly counts = new Map<Rule, number>()
  private readonly undecided = new Set<Rule>()
  private readonly gaps = new Map<Gap, { rule: Rule; report: Report }>()
  private readonly indexes: { filter: Filter; index: RuleIndex }[]
  private readonly byReport = new Map<Report, typeof this.indexes>()

  constructor(readonly filters: readonly Filter[]) {
    this.indexes = filters.map((filter) => ({
      filter,
      index: new RuleIndex(filter.rules.filter((rule) => !rule.disabled)),
    }))
  }

  /** All that hides a bug, in file order. It must match every include file and no exclude file. */
  judge(subject: Subject): Suppression[] {
    const { report } = subject.bug
    const applicable = cached(this.byReport, report, () =>
      this.indexes.filter(({ filter }) => appliesTo(filter, report)),
    )
    const suppressions: Suppression[] = []
    for (const { filter, index } of applicable) {
      const matching: Rule[] = []
      let mayMatch = false
      for (const rule of index.candidates(subject)) {
        const verdict = evaluate(rule.clause, subject)
        if (verdict === false) continue
        mayMatch = true
        if (verdict === true) {
          this.counts.set(rule, this.matchCount(rule) + 1)
          matching.push(rule)
        } else {
          this.undecided.add(rule)
          cached(this.gaps, verdict, () => ({ rule, report }))
        }
      }
      if (filter.mode === 'exclude') {
        for (const rule of matching.sort((a, b) => a.line - b.line)) suppressions.push({ filter, rule })
      } else if (!mayMatch) suppressions.push({ filter, rule: undefined })
    }
    return suppressions
  }

  matchCount(rule: Rule): number {
    return this.counts.get(rule) ?? 0
  }

  /** Whether some bug's report lacked what the rule needs. */
  wasUndecided(rule: Rule): boolean {
    return this.undecided.has(rule)
  }

  warnOfGaps(log: Log): void {
    for (const [gap, { rule, report }] of this.gaps) {
      const [needs, remedy] = GAPS[gap]
      log.warn(
        `${rule.file}:${rule.line}: This rule needs ${needs}, which ${report.name} does not carry. ` +
          `Bugs that such rules cannot judge are kept. ${remedy}`,
      )
    }
  }
}
