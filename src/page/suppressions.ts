import type { PageSuppression } from '../render/page-data.js'
import { create, createLongList, DATA, formatCount, linkToLine, linkToView } from './dom.js'

export function describeSuppression({ kind, file, line, reason }: PageSuppression): HTMLElement {
  return create(
    'p',
    {},
    `Hidden by the ${kind} at `,
    linkToLine(file, line),
    `: ${reason ?? 'no reason is given'}`,
  )
}

/** The expired ones first, and then those that hide the most. */
export function createSuppressionsView(): HTMLElement {
  const suppressions = DATA.suppressions
    .map((suppression, index) => ({ ...suppression, index }))
    .sort((a, b) => Number(b.isExpired ?? false) - Number(a.isExpired ?? false) || b.bugCount - a.bugCount)
  const list = createLongList(
    suppressions,
    ({ file, line, text, reason, expires, isExpired, note, bugCount, index }) =>
      create(
        'article',
        {},
        expires &&
          create(
            'span',
            { className: `badge ${isExpired ? 'blocking' : 'known'}` },
            `${isExpired ? 'expired' : 'expires'} ${expires}`,
          ),
        reason ?? create('em', {}, 'No reason is given'),
        create('code', {}, text),
        create(
          'small',
          {},
          linkToLine(file, line),
          bugCount > 0 && ' · ',
          bugCount > 0 &&
            linkToView({ view: 'bugs', hiddenBy: String(index) }, `hides ${formatCount(bugCount, 'bug')}`),
          note && ` · ${note}`,
        ),
      ),
  )
  return create(
    'div',
    {},
    create('p', {}, `Rules and annotations: ${formatCount(suppressions.length)}`),
    list,
  )
}
