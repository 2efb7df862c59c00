import { getOrCreate } from '../util/collections.js'
import { decodeAttributeValue, unescapeXml } from './escapes.js'

export type Attributes = Readonly<Record<string, string | undefined>>
export type AttributeReader = (element: string, tag: string) => Attributes
type Written = [name: string, value: string, quote: string]

/** Fits the tags that have the same attributes in the same order, and captures those in `names`. */
interface TagForm {
  pattern: RegExp
  names: string[]
}

const USUAL_TAG = /^<\w+(?:\s+\w+=(?:"[^"\t\n]*"|'[^'\t\n]*'))*\s*\/?>$/
const MAX_FORMS = 24
const MAX_FORM_ATTRIBUTES = 24

/**
 * Reads the wanted attributes of tags that the scanner has found well-formed. A report repeats a few forms of
 * each element's tag, and a regex for each form is much faster than taking every tag apart.
 */
export function createAttributeReader(wanted: readonly string[]): AttributeReader {
  const formsByElement = new Map<string, TagForm[]>()
  return (element, tag) => {
    const forms = getOrCreate(formsByElement, element, () => [])
    for (const { pattern, names } of forms) {
      const values = pattern.exec(tag)
      if (values) return listAttributes(names, values, tag.includes('&'))
    }
    const writtenAttributes = listWrittenAttributes(tag)
    if (forms.length < MAX_FORMS && writtenAttributes.length <= MAX_FORM_ATTRIBUTES && USUAL_TAG.test(tag)) {
      forms.push(findForm(writtenAttributes, wanted))
    }
    return Object.fromEntries(
      writtenAttributes
        .filter(([name]) => wanted.includes(name))
        .map(([name, raw]) => [name, decodeAttributeValue(raw)]),
    )
  }
}

function findForm(written: readonly Written[], wanted: readonly string[]): TagForm {
  const parts = written.map(
    ([name, , quote]) =>
      `\\s+${name}=${quote}(${wanted.includes(name) ? '' : '?:'}[^${quote}\\t\\n]*)${quote}`,
  )
  return {
    pattern: new RegExp(`^<\\w+${parts.join('')}\\s*/?>$`),
    // The caller's own strings are the faster keys.
    names: written.flatMap(([name]) => wanted.find((wantedName) => wantedName === name) ?? []),
  }
}

function listAttributes(names: readonly string[], values: RegExpExecArray, isEscaped: boolean): Attributes {
  const attributes: Record<string, string> = {}
  for (let index = 0; index < names.length; index++) {
    const raw = values[index + 1] as string
    attributes[names[index] as string] = isEscaped ? unescapeXml(raw) : raw
  }
  return attributes
}

/** Every attribute of a well-formed tag, with its value as written. */
export function listWrittenAttributes(tag: string): Written[] {
  return [...tag.matchAll(/\s([^\s=]+)\s*=\s*("[^"]*"|'[^']*')/g)].map(([, name = '', quotedValue = '']) => [
    name,
    quotedValue.slice(1, -1),
    quotedValue.charAt(0),
  ])
}
