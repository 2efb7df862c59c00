import { XMLParser } from 'fast-xml-parser'
import type { Attributes } from './attributes.js'
import { decodeAttributeValue, unescapeXml } from './escapes.js'

export interface XmlElement {
  name: string
  attributes: Attributes
  children: XmlElement[]
  text: string
}

/** fast-xml-parser's ordered form: one key for the name, with the attributes beside it. */
type OrderedNode = Record<string, unknown>
const ATTRIBUTES = ':@'
const TEXT = '#text'
const NO_ATTRIBUTES = {}

/** The parser throws on these names, which are valid XML. */
const renameReserved = (name: string): string =>
  name === 'constructor' || name === 'prototype' || name === '__proto__' ? `${name}_` : name

const parser = new XMLParser({
  preserveOrder: true,
  ignoreAttributes: false,
  attributeNamePrefix: '',
  parseTagValue: false,
  trimValues: false,
  processEntities: false,
  jPath: false,
  maxNestedTags: Infinity,
  attributeValueProcessor: (_name, raw) => decodeAttributeValue(raw),
  transformTagName: renameReserved,
  transformAttributeName: renameReserved,
})

/** Parses sibling elements that the scanner has already found well-formed. */
export function parseElements(xml: string): XmlElement[] {
  return toElement('', parser.parse(xml) as OrderedNode[], NO_ATTRIBUTES).children
}

function toElement(name: string, content: OrderedNode[], attributes: XmlElement['attributes']): XmlElement {
  const element: XmlElement = { name, attributes, children: [], text: '' }
  for (const node of content) {
    for (const key in node) {
      if (key === TEXT) element.text += unescapeXml(node[key] as string)
      else if (key !== ATTRIBUTES) {
        const childAttributes = (node[ATTRIBUTES] ?? NO_ATTRIBUTES) as XmlElement['attributes']
        element.children.push(toElement(key, node[key] as OrderedNode[], childAttributes))
      }
    }
  }
  return element
}
