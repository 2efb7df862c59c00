import { type PageBug, type PageData, STATUSES } from '../render/page-data.js'
import { createBugRow, FACETS } from './bugs.js'
import { create, DATA, formatCount, linkToView } from './dom.js'

const MAX_BARS = 8
const MAX_BLOCKING = 10
const MEANINGS = {
  blocking: 'count against the check',
  'non-blocking': 'shown, but allowed',
  known: 'in the baseline, or out of scope',
  hidden: 'by a rule or an annotation',
}

const listWith = (wanted: PageBug['status']): PageBug[] => DATA.bugs.filter(({ status }) => status === wanted)

export function createOverview(): HTMLElement {
  const tiles = STATUSES.map((status) => {
    const count = create('strong', {}, formatCount(listWith(status).length))
    const tile = linkToView(
      { view: 'bugs', status },
      count,
      ` ${status}`,
      create('small', {}, MEANINGS[status]),
    )
    return Object.assign(tile, { className: `tile ${status}` })
  })
  const blockingBugs = listWith('blocking')
  const debt = [...listWith('known'), ...listWith('hidden')]
  return create(
    'div',
    {},
    ...DATA.notes.slice(0, 50).map((note) => create('p', {}, note)),
    create('div', { className: 'tiles' }, ...tiles),
    DATA.sections.length > 0 && create('div', { className: 'list' }, ...DATA.sections.map(createSection)),
    blockingBugs.length > 0 &&
      create(
        'section',
        {},
        create('h2', {}, 'What blocks'),
        create('div', { className: 'list' }, ...blockingBugs.slice(0, MAX_BLOCKING).map(createBugRow)),
        blockingBugs.length > MAX_BLOCKING &&
          create('p', {}, linkToView({ view: 'bugs', status: 'blocking' }, 'All blocking bugs')),
      ),
    debt.length > 0 &&
      create(
        'section',
        {},
        create(
          'h2',
          {},
          ...['known', 'hidden'].map((status) => create('span', { className: `badge ${status}` }, status)),
          'bugs',
        ),
        create(
          'div',
          { className: 'charts' },
          ...(['rank', 'pattern', 'module'] as const).map((facet) => createChart(facet, debt)),
        ),
      ),
  )
}

function createSection({
  title,
  isOpen,
  rows,
  unlistedCount,
  advice,
}: PageData['sections'][number]): HTMLElement {
  const items = rows.map((row) => create('li', {}, DATA.texts[row]))
  if (unlistedCount > 0) items.push(create('li', {}, `and ${formatCount(unlistedCount)} more`))
  return create(
    'details',
    { open: isOpen },
    create('summary', {}, title),
    create('ul', {}, ...items),
    advice !== '' && create('p', {}, advice),
  )
}

function createChart(facet: keyof typeof FACETS, bugs: readonly PageBug[]): HTMLElement {
  const { values, getValue } = FACETS[facet]
  const barsByValue = new Map(values.map((value) => [value, { value, known: 0, hidden: 0, total: 0 }]))
  for (const bug of bugs) {
    const bar = barsByValue.get(getValue(bug))
    if (!bar) continue
    bar[bug.status === 'known' ? 'known' : 'hidden']++
    bar.total++
  }
  const bars = [...barsByValue.values()].filter(({ total }) => total > 0)
  if (facet !== 'rank') bars.sort((a, b) => b.total - a.total)
  const largest = Math.max(...bars.map(({ total }) => total))

  const rows = bars.slice(0, MAX_BARS).map((bar) => {
    const parts = (['known', 'hidden'] as const).map((status) => {
      const part = create('i', { className: status })
      part.style.width = `${(100 * bar[status]) / largest}%`
      return part
    })
    const link = linkToView(
      { view: 'bugs', [facet]: bar.value },
      create('span', {}, bar.value),
      create('b', {}, formatCount(bar.total)),
      create('div', {}, ...parts),
    )
    return Object.assign(link, {
      title: `${bar.value}: ${formatCount(bar.known)} known, ${formatCount(bar.hidden)} hidden`,
    })
  })
  const rest =
    bars.length > MAX_BARS && create('small', {}, `and ${formatCount(bars.length - MAX_BARS)} more`)
  return create('figure', {}, create('figcaption', {}, `By ${facet}`), ...rows, rest)
}
