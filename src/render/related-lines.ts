import { type HeadFiles, toHeadPlace } from '../change/head-files.js'
import type { Survivor } from '../review/finding.js'
import type { RelatedLine } from '../sources/related-lines.js'
import { pluralize, shorten } from '../util/text.js'
import { getBaseName } from '../workspace/paths.js'

const MEANINGS = new Map(
  Object.entries({
    ANOTHER_INSTANCE: 'the same bug again',
    NULL_VALUE: 'the value becomes null',
    KNOWN_NULL: 'the value is null',
    NULL_CHECKED: 'the value is checked for null',
    DEREF: 'the value is dereferenced',
    RETURNED: 'the value is returned',
    INVOKED: 'the call is made',
    STORED: 'the value is stored',
    LAST_CHANGE: 'the value last changes',
    LOOP_BOTTOM: 'the loop ends',
    UNSYNC_ACCESS: 'an access without the lock',
    SYNC_ACCESS: 'an access under the lock',
    VALUE_SOURCE: 'the value comes from here',
    VALUE_SINK: 'the value ends up here',
    VALUE_DOOMED: 'from here on, the failure is certain',
    GENERATED_AT: 'the value is created',
    CALLED_FROM_SUPERCLASS_AT: "the superclass's constructor calls it",
    FIELD_SET_TOO_LATE_AT: 'the field is set only here',
    OBLIGATION_CREATED: 'the resource is opened',
    OBLIGATION_CREATED_BY_WILLCLOSE_PARAMETER: 'the resource is handed over to be closed',
    PATH_CONTINUES: 'the path continues',
    LOCK_OBTAINED_AT: 'the lock is taken',
  }),
)

const MAX_LISTED_LINES = 8

export function describeRelatedLine({ role = '', isPrimary }: RelatedLine): string {
  const name = role.replace(/^SOURCE_LINE_/, '')
  if (name === '') return isPrimary ? 'the bug shows here' : 'also involved'
  return MEANINGS.get(name) ?? shorten(name, 80).replaceAll('_', ' ').toLowerCase()
}

/** What to add to a bug's message. `shownFiles` moves each line to the commit that the reader sees. */
export function listBugDetails(
  { relatedLines, repeat, at, foundByUpgrade, whyLeft }: Survivor,
  shownFiles: HeadFiles = new Map(),
): string[] {
  const details = relatedLines.slice(0, MAX_LISTED_LINES).flatMap((relatedLine) => {
    const place = toHeadPlace(relatedLine, shownFiles)
    if (!place) return []
    const where =
      relatedLine.path === at?.path ? `Line ${place.line}` : `${getBaseName(place.path)}:${place.line}`
    return `${where}: ${describeRelatedLine(relatedLine)}`
  })
  if (relatedLines.length > MAX_LISTED_LINES) {
    details.push(`And ${pluralize(relatedLines.length - MAX_LISTED_LINES, 'more line')}`)
  }
  if (foundByUpgrade) details.push(`Found by the upgrade (${foundByUpgrade}), so it does not block.`)
  if (whyLeft) details.push(whyLeft)
  if (repeat?.known) {
    details.push(
      `The baseline knows ${pluralize(repeat.known, 'occurrence')} of this bug, and there are now ${repeat.total}.`,
    )
  }
  return details
}
