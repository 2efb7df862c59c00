import { getRankBand, type PageBug, RANK_BANDS, STATUSES } from '../render/page-data.js'
import { create, createLongList, DATA, formatCount, linkToLine } from './dom.js'
import { describeSuppression } from './suppressions.js'

const LINES_AROUND = 3

/** The ways to narrow the list, by their names in the address. */
export const FACETS = {
  status: { values: STATUSES, getValue: (bug: PageBug) => bug.status },
  module: { values: DATA.modules.toSorted(), getValue: (bug: PageBug) => DATA.modules[bug.module] ?? '' },
  pattern: {
    values: DATA.patterns.map(({ type }) => type).sort(),
    getValue: (bug: PageBug) => DATA.patterns[bug.pattern]?.type ?? '',
  },
  rank: { values: RANK_BANDS, getValue: (bug: PageBug) => getRankBand(bug.rank) },
}

export function createBugsView(choice: URLSearchParams): HTMLElement {
  const count = create('p', { role: 'status' })
  const results = create('div')
  const showResults = (): void => {
    const bugs = selectBugs(choice)
    count.textContent = `${formatCount(bugs.length)} of ${formatCount(DATA.bugs.length, 'bug')}`
    results.replaceChildren(createLongList(bugs, createBugRow))
  }
  const createControl = (
    label: string,
    name: string,
    control: HTMLInputElement | HTMLSelectElement,
  ): HTMLElement => {
    control.name = name
    control.value = choice.get(name) ?? ''
    control.oninput = () => {
      if (control.value) choice.set(name, control.value)
      else choice.delete(name)
      history.replaceState(null, '', `#${choice.toString()}`)
      showResults()
    }
    return create('label', {}, label, control)
  }

  const controls = Object.entries(FACETS).map(([name, { values }]) =>
    createControl(
      name,
      name,
      create('select', {}, new Option('all', ''), ...values.map((value) => new Option(value, value))),
    ),
  )
  const search = createControl(
    'search',
    'q',
    create('input', { type: 'search', placeholder: 'File, pattern or message' }),
  )
  const suppression = DATA.suppressions[Number(choice.get('hiddenBy') ?? -1)]
  showResults()
  return create(
    'div',
    {},
    create('search', {}, search, ...controls),
    suppression && describeSuppression(suppression),
    count,
    results,
  )
}

function selectBugs(choice: URLSearchParams): PageBug[] {
  let { bugs } = DATA
  for (const [name, { getValue }] of Object.entries(FACETS)) {
    const wanted = choice.get(name)
    if (wanted) bugs = bugs.filter((bug) => getValue(bug) === wanted)
  }
  if (choice.has('hiddenBy')) {
    bugs = bugs.filter(({ hiddenBy }) => hiddenBy?.includes(Number(choice.get('hiddenBy'))))
  }
  const words = choice.get('q')?.toLowerCase().match(/\S+/g)
  if (!words) return bugs
  return bugs.filter(({ file, line = '', pattern, message }) => {
    const text = [
      `${DATA.files[file]?.path ?? ''}:${line}`,
      DATA.patterns[pattern]?.type,
      DATA.texts[message],
    ]
      .join(' ')
      .toLowerCase()
    return words.every((word) => text.includes(word))
  })
}

export function createBugRow(bug: PageBug): HTMLElement {
  const fileName = DATA.files[bug.file]?.path.replace(/.*\//, '')
  const facts = [
    [fileName, bug.line].filter(Boolean).join(':'),
    DATA.patterns[bug.pattern]?.type,
    bug.rank && `rank ${bug.rank}`,
  ]
  const summary = create(
    'summary',
    {},
    create('span', { className: `badge ${bug.status}` }, bug.status),
    DATA.texts[bug.message],
    create('small', {}, facts.filter(Boolean).join(' · ')),
  )
  const row = create('details', {}, summary)
  row.addEventListener('toggle', () => row.append(createBugDetails(bug)), { once: true })
  return row
}

function createBugDetails({ file, line, pattern, why, hiddenBy = [] }: PageBug): HTMLElement {
  const { title, description, url } = DATA.patterns[pattern] ?? {}
  const sourceLines: HTMLElement[] = []
  for (let number = (line ?? 0) - LINES_AROUND; number <= (line ?? 0) + LINES_AROUND; number++) {
    const text = DATA.texts[DATA.files[file]?.lines[number] ?? -1]
    if (text !== undefined) {
      sourceLines.push(
        create(number === line ? 'mark' : 'span', {}, `${String(number).padStart(5)}  ${text}\n`),
      )
    }
  }
  return create(
    'div',
    {},
    create('p', {}, linkToLine(file, line)),
    sourceLines.length > 0 && create('pre', { tabIndex: 0 }, ...sourceLines),
    why !== undefined && create('p', {}, DATA.texts[why]),
    ...hiddenBy.flatMap((index) => DATA.suppressions[index] ?? []).map(describeSuppression),
    create('p', { className: 'prose' }, create('a', { href: url }, title), description && `\n${description}`),
  )
}
