import { REPEAT_ROLE } from '../report/bug.js'
import type { Survivor } from '../review/finding.js'
import type { Result } from '../review/result.js'
import { isInlinedLine, ownLinesOf, type Place } from '../sources/marks.js'
import { uniqueBy } from '../util/collections.js'
import { plural, shorten } from '../util/text.js'
import { baseName } from '../workspace/paths.js'

export interface RelatedLine extends Place {
  meaning: string
}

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

/** A bug's lines other than the marked one, in the analysed code, with what each means. */
export function relatedLines(
  { bug, source, at }: Survivor,
  { code, locator }: Result['sources'],
  limit: number,
): { lines: RelatedLine[]; more: number } {
  const statements =
    source.path === undefined || source.via === 'direct' || source.via === 'relocated' ? ownLinesOf(bug) : []
  const isFolded = statements.some(({ role }) => role === REPEAT_ROLE)
  const meaningOfFirst = isFolded ? 'the same bug again' : 'the bug shows here'
  const all = statements.flatMap(({ file, start, role = '' }, index): RelatedLine[] => {
    const path = file === statements[0]?.file ? source.path : locator.locate(file, bug.report).path
    if (
      path === undefined ||
      (path === at?.path && start === at.line) ||
      isInlinedLine(start, bug, path, code)
    ) {
      return []
    }
    const key = role.replace(/^SOURCE_LINE_/, '')
    const plain = index > 0 ? 'also involved' : meaningOfFirst
    return [
      {
        path,
        line: start,
        meaning: MEANINGS.get(key) ?? (shorten(key, 80).replaceAll('_', ' ').toLowerCase() || plain),
      },
    ]
  })
  const lines = uniqueBy(all, ({ path, line }) => `${path}:${line}`)
  return { lines: lines.slice(0, limit), more: Math.max(0, lines.length - limit) }
}

/** As text for a reader who is at the marked line. `shown` moves a line to the commit that they see. */
export function relatedText(
  survivor: Survivor,
  sources: Result['sources'],
  shown: (place: Place) => Place | undefined = (place) => place,
): string[] {
  const { lines, more } = relatedLines(survivor, sources, 8)
  const { repeat, at, foundByUpgrade } = survivor
  return [
    ...lines.flatMap((related) => {
      const place = shown(related)
      return place
        ? [
            `${related.path === at?.path ? 'Line ' : `${baseName(place.path)}:`}${place.line}: ${related.meaning}`,
          ]
        : []
    }),
    ...(more > 0 ? [`And ${plural(more, 'more line')}`] : []),
    ...(foundByUpgrade ? [`Found by the upgrade (${foundByUpgrade}), so it does not block.`] : []),
    ...(repeat
      ? [
          `The baseline knows ${plural(repeat.known, 'occurrence')} of this bug, and there are now ${repeat.known + repeat.newLines.length}.`,
        ]
      : []),
  ]
}
