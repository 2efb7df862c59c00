import type { Bug } from '../report/bug.js'
import { getOrCreate } from '../util/collections.js'
import { shorten } from '../util/text.js'
import { unescapeXml } from '../xml/escapes.js'

const MAX_LEAD = 300
const MAX_DESCRIPTION = 4000

interface Description {
  /** The description's first sentences. */
  lead: string
  rest: string
}

const descriptions = new WeakMap<Bug['report'], Map<string, Description | undefined>>()

/** The pattern's description from the bug's own report, as plain text. */
export function describePattern({ report, type }: Bug): Description | undefined {
  const byPattern = getOrCreate(descriptions, report, () => new Map<string, Description | undefined>())
  return getOrCreate(byPattern, type, () => split(toPlainText(report.descriptions.get(type) ?? '')))
}

function toPlainText(html: string): string {
  const text = html
    .slice(0, MAX_DESCRIPTION * 4)
    .replace(/\s+/g, ' ')
    .replace(/<\/?(?:p|br|pre|li|ul|ol|div|h\d|tr|blockquote)\b[^<>]*>/gi, '\n')
    .replace(/<\/?[a-z][^<>]*>/gi, '')
    .replaceAll('&nbsp;', ' ')
  const paragraphs = unescapeXml(text)
    .split('\n')
    .map((paragraph) => paragraph.replace(/[\s\p{C}]+/gu, ' ').trim())
  return shorten(paragraphs.filter(Boolean).join('\n'), MAX_DESCRIPTION)
}

function split(text: string): Description | undefined {
  if (text === '') return undefined
  const [paragraph = ''] = text.split('\n', 1)
  const sentences =
    paragraph.length <= MAX_LEAD ? paragraph : /^.*[.!?](?= [A-Z])/.exec(paragraph.slice(0, MAX_LEAD))?.[0]
  return sentences
    ? { lead: sentences, rest: text.slice(sentences.length).trim() }
    : { lead: shorten(paragraph, MAX_LEAD), rest: text }
}
