import { attributeValue } from './escapes.js'

export type Attributes = Readonly<Record<string, string | undefined>>

const [SPACE, DOUBLE_QUOTE] = [0x20, 0x22]
const NAME_SLOTS = 1024

/**
 * Reads the wanted attributes of tags that the scanner has found well-formed. It looks names up without
 * cutting them out of the tag, which would be most of the work of reading a report.
 */
export function attributeReader(wanted: readonly string[]): (tag: string) => Attributes {
  const slotOf = (text: string, start: number, end: number): number =>
    ((end - start) * 67 + text.charCodeAt(start) * 7 + text.charCodeAt(end - 1)) % NAME_SLOTS
  const slots = Array.from({ length: NAME_SLOTS }, (): string[] => [])
  for (const name of wanted) slots[slotOf(name, 0, name.length)]?.push(name)

  return (tag) => {
    const attributes: Record<string, string> = {}
    const isPlain = !tag.includes('&') && !tag.includes('\n') && !tag.includes('\t')
    for (let equals = tag.indexOf('='); equals >= 0;) {
      let end = equals
      while (tag.charCodeAt(end - 1) <= SPACE) end--
      let start = end - 1
      while (tag.charCodeAt(start - 1) > SPACE) start--
      let opening = equals + 1
      while (tag.charCodeAt(opening) <= SPACE) opening++
      const closing = tag.indexOf(tag.charCodeAt(opening) === DOUBLE_QUOTE ? '"' : "'", opening + 1)
      for (const name of slots[slotOf(tag, start, end)] ?? []) {
        if (name.length !== end - start || !tag.startsWith(name, start)) continue
        const raw = tag.slice(opening + 1, closing)
        attributes[name] = isPlain ? raw : attributeValue(raw)
      }
      equals = tag.indexOf('=', closing)
    }
    return attributes
  }
}

/** Every attribute of a well-formed tag, with its value as written. */
export function writtenAttributes(tag: string): [name: string, value: string][] {
  return [...tag.matchAll(/\s([^\s=]+)\s*=\s*("[^"]*"|'[^']*')/g)].map(([, name = '', quoted = '']) => [
    name,
    quoted.slice(1, -1),
  ])
}
