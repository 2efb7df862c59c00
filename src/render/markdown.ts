import { matchAnyOf } from '../util/regex.js'
import { formatNumber, shorten } from '../util/text.js'

const ZERO_WIDTH_SPACE = '&#8203;'
const HTML: Record<string, string> = { '<': '&lt;', '>': '&gt;', '&': '&amp;' }

const INLINE_MARKUP = /[<>&\\`*[\]|~$]/
const UNDERSCORE_AT_WORD_EDGE = /(?<![\p{L}\d])_|_(?![\p{L}\d])/u
const LIST_OR_HEADING = /^[-+#=]|(?<=^\d+)[.)]/
const MARKUP = matchAnyOf([INLINE_MARKUP, UNDERSCORE_AT_WORD_EDGE, LIST_OR_HEADING], 'gu')

const MENTION_OR_ISSUE = /@|#(?=\d)|GH(?=-\d)/
const URL_OR_EMOJI = /:(?=\/\/|[\w+-]+:)|www(?=\.)/
const AUTOMATIC_LINK = matchAnyOf([MENTION_OR_ISSUE, URL_OR_EMOJI], 'gi')

const toOneLine = (raw: string, length: number): string =>
  shorten(raw.replace(/[\s\p{Cc}\p{Bidi_Control}]+/gu, ' ').trim(), length)

/** Text that stays text: no markup, HTML, link, mention, issue reference or emoji. */
export function formatText(raw: string, length = 300): string {
  return toOneLine(raw, length)
    .replace(MARKUP, (char) => HTML[char] ?? `\\${char}`)
    .replace(AUTOMATIC_LINK, `$&${ZERO_WIDTH_SPACE}`)
}

/** A code span where that is safe in any context, else plain text. */
export function formatCode(raw: string, length = 200): string {
  const line = toOneLine(raw, length)
  return line === '' || /[`|\\<>[\]@]/.test(line) ? formatText(line, length) : `\`${line}\``
}

/** XML as a code span, if it has only the characters that rules usually do. */
export function formatXmlCode(xml: string): string | undefined {
  return xml.length <= 1000 && /^[\p{L}\d_$.,<>="/ \\~+*[\]&;-]+$/u.test(xml) ? `\`${xml}\`` : undefined
}

export function formatLink(label: string, url: string | undefined): string {
  return url === undefined
    ? label
    : `[${label}](${url.replace(/[()\s|<>\\]/g, (char) => `%${char.charCodeAt(0).toString(16).padStart(2, '0')}`)})`
}

/** At most `limit` rows, and a line that says how many were cut. An empty column is left out. Cells must already be Markdown. */
export function formatTable<T>(
  heads: readonly string[],
  items: readonly T[],
  listCells: (item: T) => string[],
  limit: number,
  total = items.length,
): string {
  const shownRows = items.slice(0, limit).map(listCells)
  const isFilled = heads.map((_head, column) => shownRows.some((values) => values[column] !== ''))
  const formatRow = (values: readonly string[]): string =>
    `| ${values.filter((_value, column) => isFilled[column]).join(' | ')} |`
  const lines =
    shownRows.length === 0
      ? []
      : [formatRow(heads), formatRow(heads.map(() => '---')), ...shownRows.map(formatRow)]
  const cutCount = total - shownRows.length
  return [
    ...lines,
    ...(cutCount > 0 ? ['', `Cut to fit: ${formatNumber(cutCount)} more not shown.`] : []),
  ].join('\n')
}

/** `title` is HTML, so it must not hold text from a report or filter. */
export function formatDetails(title: string, body: string): string {
  return `<details><summary>${title}</summary>\n\n${body}\n\n</details>`
}

export function formatDetailsInCell(title: string, body: string): string {
  return `<details><summary>${title}</summary>${body}</details>`
}

/** The fence is longer than any run of backticks in the text. */
export function formatCodeBlock(text: string, language: string): string {
  const fence = '`'.repeat(Math.max(2, ...(text.match(/`+/g) ?? []).map(({ length }) => length)) + 1)
  return `${fence}${language}\n${text}\n${fence}`
}
