import type { Result } from '../review/result.js'
import { groupBy, unique } from '../util/collections.js'
import { pluralize, quoteForShell } from '../util/text.js'

interface UpgradeNote {
  sentence: string
  /** The most frequent pattern first. */
  patterns: { type: string; count: number }[]
  /** The command that accepts these bugs. Undefined for `base-run`, whose next record has them anyway. */
  command: string | undefined
}

/** What to tell about the bugs that a SpotBugs upgrade found in untouched code. */
export function describeUpgradeBugs(result: Result): UpgradeNote | undefined {
  const bugs = result.bugs.survivors.filter(({ foundByUpgrade }) => foundByUpgrade !== undefined)
  if (bugs.length === 0) return undefined

  const upgrades = unique(bugs.map(({ foundByUpgrade }) => foundByUpgrade)).join(' and ')
  const patterns = [...groupBy(bugs, ({ bug }) => bug.type)]
    .map(([type, { length }]) => ({ type, count: length }))
    .sort((first, second) => second.count - first.count)
  return {
    sentence: `The upgrade (${upgrades}) found ${pluralize(bugs.length, 'bug')} in code that this change does not touch. Such bugs do not block.`,
    patterns,
    command: writeBaselineCommand('--update', result),
  }
}

/** Undefined when the baseline is not a file. */
function writeBaselineCommand(
  flag: string,
  {
    baseline: {
      files: [file],
    },
  }: Result,
): string | undefined {
  return file === undefined ? undefined : `findbugs-filter baseline ${flag} ${quoteForShell(file)}`
}

/** What to do about an analysis that is weaker than the baseline's. */
export function adviseOnWeakening(result: Result): string {
  const command = writeBaselineCommand('--update', result)
  return command === undefined
    ? 'If that is on purpose, merge the change: the next record of the base branch then has the new settings.'
    : `If that is on purpose, run this command and commit the file: ${command}`
}
