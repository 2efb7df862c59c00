import { groupBy } from '../../util/collections.js'
import { pluralize } from '../../util/text.js'
import type { Console } from '../console.js'
import { explainHowToProve, type LocalReview } from '../local-review.js'

const MAX_REASONS = 10

/** Says why entries stay although no report has their bugs. */
export function explainKeptEntries(reasons: readonly string[], local: LocalReview, console: Console): void {
  const reasonGroups = [...groupBy(reasons, (why) => why)]
  for (const [why, { length }] of reasonGroups.slice(0, MAX_REASONS)) {
    console.info(`Keeping ${pluralize(length, 'entry', 'entries')} that no report has: ${why}.`)
  }
  if (reasonGroups.length > MAX_REASONS) {
    console.info(`Keeping more, for ${pluralize(reasonGroups.length - MAX_REASONS, 'other reason')}.`)
  }
  if (reasonGroups.length > 0) console.info(explainHowToProve(local))
}
