import { listWrittenAttributes } from './attributes.js'
import { parseElements, type XmlElement } from './elements.js'
import { XmlScanner } from './scanner.js'
import type { XmlSource } from './source.js'

interface Lines {
  line: number
  endLine: number
}

export interface LocatedElement extends Omit<XmlElement, 'children'>, Lines {
  children: LocatedElement[]
  /** The element's position among all the file's elements, in the order of their start tags. */
  ordinal: number
}

interface XmlComment extends Lines {
  text: string
}

export interface XmlDocument {
  root: LocatedElement
  comments: XmlComment[]
}

/** Reads a small file whole, with the lines of every element and comment. `skipped` names children of the root. */
export function readDocument(source: XmlSource, skipped: readonly string[] = []): XmlDocument {
  const scanner = new XmlScanner(source)
  let xml = ''
  let count = 0
  let isSkipping = false
  const inOrder: (Lines & { ordinal: number })[] = []
  const openElements: Lines[] = []
  const comments: XmlComment[] = []
  const getLinesOf = (text: string): Lines => {
    const line = scanner.getLine()
    return { line, endLine: line + text.split('\n').length - 1 }
  }
  scanner.run({
    onStartTag(name, tag, depth) {
      const ordinal = count++
      if (depth === 1) isSkipping = skipped.includes(name)
      if (isSkipping) return
      const repeatedName = findRepeatedAttribute(tag)
      if (repeatedName) {
        throw scanner.createError(`<${name}> has the attribute ${repeatedName} twice.`, 'Remove one.')
      }
      const lines = { ...getLinesOf(tag), ordinal }
      inOrder.push(lines)
      openElements.push(lines)
      xml += tag
    },
    onEndTag(tag, depth) {
      if (isSkipping) {
        isSkipping = depth > 1
        return
      }
      const lines = openElements.pop()
      if (tag === undefined) return
      if (lines) lines.endLine = scanner.getLine()
      xml += tag
    },
    wantsText: () => !isSkipping,
    onText(text) {
      if (text.trim() !== '') xml += text
    },
    onComment: (text) => comments.push({ text, ...getLinesOf(text) }),
  })

  let next = 0
  const locate = ({ name, attributes, text, children }: XmlElement): LocatedElement => {
    const { line, endLine, ordinal } = inOrder[next++] as (typeof inOrder)[number]
    return { name, attributes, text, line, endLine, ordinal, children: children.map(locate) }
  }
  return { root: locate(parseElements(xml)[0] as XmlElement), comments }
}

function findRepeatedAttribute(tag: string): string | undefined {
  const seenNames = new Set<string>()
  for (const [name] of listWrittenAttributes(tag)) {
    if (seenNames.has(name)) return name
    seenNames.add(name)
  }
  return undefined
}
