import type { PageData } from '../render/page-data.js'

export const DATA = JSON.parse(document.getElementById('data')?.textContent ?? '') as PageData

type Child = Node | string | false | undefined

/** Strings become text nodes, so nothing from a report is ever read as HTML. */
export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties)
  element.append(...children.filter((child) => child !== false && child !== undefined))
  return element
}

/** A link within the page. The view and its filters are kept in the address, after the `#`. */
export function linkToView(choice: Record<string, string>, ...children: Child[]): HTMLAnchorElement {
  return create('a', { href: `#${new URLSearchParams(choice).toString()}` }, ...children)
}

export function linkToLine(fileIndex: number, line: number | undefined): HTMLElement {
  const { path = '', url } = DATA.files[fileIndex] ?? {}
  const label = line === undefined ? path : `${path}:${line}`
  return url === undefined ? create('span', {}, label) : create('a', { href: `${url}#L${line ?? 1}` }, label)
}

export function formatCount(count: number, noun?: string): string {
  const number = count.toLocaleString('en')
  return noun === undefined ? number : `${number} ${noun}${count === 1 ? '' : 's'}`
}

const ROWS_AT_ONCE = 100

/** A list that draws its rows a hundred at a time, so that a large report opens at once. */
export function createLongList<Item>(
  items: readonly Item[],
  createRow: (item: Item) => HTMLElement,
): HTMLElement {
  const list = create('div', { className: 'list' })
  const button = create('button', {}, 'Show more')
  const addRows = (): HTMLElement[] => {
    const rows = items.slice(list.childElementCount, list.childElementCount + ROWS_AT_ONCE).map(createRow)
    list.append(...rows)
    button.hidden = list.childElementCount >= items.length
    return rows
  }
  button.onclick = () => addRows()[0]?.querySelector<HTMLElement>('summary, a')?.focus()
  addRows()
  return create('div', {}, list, button)
}
