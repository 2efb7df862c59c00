import type { Result } from '../review/result.js'
import { groupBy, unique } from '../util/collections.js'
import { pluralize } from '../util/text.js'

interface UpgradeNote {
  sentence: string
  /** The most frequent pattern first. */
  patterns: { type: string; count: number }[]
  /** The command that accepts these bugs. Undefined for `base-run`, whose next record has them anyway. */
  command: string | undefined
}

const PLAIN_WORD = /^[\w./,-]+$/

/** What to tell about the bugs that a SpotBugs upgrade found in untouched code. */
export function describeUpgradeBugs(result: Result): UpgradeNote | undefined {
  const bugs = result.bugs.survivors.filter(({ foundByUpgrade }) => foundByUpgrade !== undefined)
  if (bugs.length === 0) return undefined

  const upgrades = unique(bugs.map(({ foundByUpgrade }) => foundByUpgrade)).join(' and ')
  const patterns = [...groupBy(bugs, ({ bug }) => bug.type)]
    .map(([type, { length }]) => ({ type, count: length }))
    .sort((first, second) => second.count - first.count)
  const [file] = result.baseline.files
  const types = patterns.map(({ type }) => type).join(',')
  return {
    sentence: `The upgrade (${upgrades}) found ${pluralize(bugs.length, 'bug')} in code that this change does not touch. Such bugs do not block.`,
    patterns,
    command: file === undefined ? undefined : `findbugs-filter baseline --add ${quote(types)} ${quote(file)}`,
  }
}

function quote(argument: string): string {
  return PLAIN_WORD.test(argument) ? argument : `'${argument.replaceAll("'", `'\\''`)}'`
}
