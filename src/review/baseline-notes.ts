import type { ReviewNote } from '../audit/review-notes.js'
import type { Located } from '../sources/locate.js'
import { groupBy } from '../util/collections.js'
import { pluralize, quoteForShell } from '../util/text.js'
import type { WeakerSetting } from './result.js'

/** For example `threshold went from Low to High in 3 modules, which hides 12 known bugs`. */
export function describeWeakening({ description, hiddenBugs: { length } }: WeakerSetting): string {
  return length === 0 ? description : `${description}, which hides ${pluralize(length, 'known bug')}`
}

export function createWeakeningNote(weakening: WeakerSetting): ReviewNote[] {
  const { place, isAccepted } = weakening
  if (!place) return []
  const consequence = isAccepted
    ? 'This change accepts that in the baseline file.'
    : 'New bugs of that kind now pass unseen.'
  return [
    {
      ...place,
      topic: isAccepted ? 'accepted' : 'weakened',
      kind: 'weaker-analysis',
      title: 'Weaker analysis',
      message: `SpotBugs looks for less than before: ${describeWeakening(weakening)}. ${consequence}`,
      bugs: [],
    },
  ]
}

/** One note for each baseline file that holds entries of fixed bugs. */
export function createStaleEntryNotes(entries: readonly Located[]): ReviewNote[] {
  return Array.from(
    groupBy(entries, ({ bug }) => bug.report.name),
    ([file, bugs]) => ({
      topic: 'fixed',
      kind: 'fixed',
      file,
      line: bugs[0].bug.reportLine,
      title: 'Baseline entries of fixed bugs',
      message: `This baseline holds ${pluralize(bugs.length, 'entry', 'entries')} for fixed bugs. To keep those bugs from coming back, run: findbugs-filter baseline --prune ${quoteForShell(file)}`,
      bugs,
    }),
  )
}
