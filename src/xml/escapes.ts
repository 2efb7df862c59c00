const ENTITIES: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" }
const REFERENCE = /&(?:(lt|gt|amp|quot|apos)|#(\d+)|#x([\da-fA-F]+));/g
const REFERENCE_HERE = new RegExp(REFERENCE.source, 'y')

function resolveReference([, name, decimal, hex]: (string | undefined)[]): string | undefined {
  if (name !== undefined) return ENTITIES[name]
  const codePoint = decimal === undefined ? parseInt(hex ?? '', 16) : Number(decimal)
  return codePoint > 0 && codePoint <= 0x10ffff ? String.fromCodePoint(codePoint) : undefined
}

export function isReferenceAt(text: string, at: number): boolean {
  REFERENCE_HERE.lastIndex = at
  const match = REFERENCE_HERE.exec(text)
  return match !== null && resolveReference(match) !== undefined
}

/** Resolves character references and the five predefined entities. Nothing else is ever expanded. */
export function unescapeXml(text: string): string {
  if (!text.includes('&')) return text
  return text.replace(REFERENCE, (...match: string[]) => resolveReference(match) ?? match[0] ?? '')
}

/** XML reads a literal tab or line break in an attribute as a space. */
export function decodeAttributeValue(raw: string): string {
  return /[&\t\n]/.test(raw) ? unescapeXml(raw.replace(/[\t\n]/g, ' ')) : raw
}

const ESCAPES: Record<string, string> = { '<': '&lt;', '>': '&gt;', '&': '&amp;', '"': '&quot;' }
const NOT_IN_XML = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu

/** Escaped text, with U+FFFD for each character and reference that XML does not allow. */
export function removeForbidden(escaped: string): string {
  const replaceForbidden = (text: string): string => text.replace(NOT_IN_XML, '\ufffd')
  return replaceForbidden(escaped).replace(REFERENCE, (reference) => {
    const text = unescapeXml(reference)
    return replaceForbidden(text) === text ? reference : '\ufffd'
  })
}

/** Safe both as element text and inside a double-quoted attribute. */
export function escapeXml(text: string): string {
  if (/^[\w $().,;/[\]-]*$/.test(text)) return text
  return text
    .replace(NOT_IN_XML, '\ufffd')
    .replace(/[<>&"\t\n\r]/g, (char) => ESCAPES[char] ?? `&#${char.charCodeAt(0)};`)
}

/** A start tag's name and attributes, without its brackets. Undefined attributes are left out. */
export function writeTagContent(
  name: string,
  attributes: Record<string, string | number | undefined>,
): string {
  let tagContent = name
  for (const key in attributes) {
    const value = attributes[key]
    if (value !== undefined) tagContent += ` ${key}="${escapeXml(String(value))}"`
  }
  return tagContent
}
