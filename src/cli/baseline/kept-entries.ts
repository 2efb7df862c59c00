import { groupBy } from '../../util/collections.js'
import { pluralize } from '../../util/text.js'
import type { Console } from '../console.js'
import { explainHowToProve, type LocalReview } from '../local-review.js'

const MAX_REASONS = 10

/** Says why entries stay although no report has their bugs. */
export function explainKeptEntries(reasons: readonly string[], local: LocalReview, console: Console): void {
  const alike = [...groupBy(reasons, (why) => why)]
  for (const [why, { length }] of alike.slice(0, MAX_REASONS)) {
    console.info(`Keeping ${pluralize(length, 'entry', 'entries')} that no report has: ${why}.`)
  }
  if (alike.length > MAX_REASONS) {
    console.info(`Keeping more, for ${pluralize(alike.length - MAX_REASONS, 'other reason')}.`)
  }
  if (alike.length > 0) console.info(explainHowToProve(local))
}
