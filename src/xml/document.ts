import { parseElements, type XmlElement } from './elements.js'
import { XmlScanner } from './scanner.js'
import type { XmlSource } from './source.js'

interface Lines {
  line: number
  endLine: number
}

export interface LocatedElement extends Omit<XmlElement, 'children'>, Lines {
  children: LocatedElement[]
}

export interface XmlComment extends Lines {
  text: string
}

export interface XmlDocument {
  root: LocatedElement
  comments: XmlComment[]
}

/** Reads a small file whole, with the lines of every element and comment. */
export function readDocument(source: XmlSource): XmlDocument {
  let xml = ''
  const inOrder: Lines[] = []
  const unclosed: Lines[] = []
  const comments: XmlComment[] = []
  const spanning = (text: string): Lines => {
    const line = scanner.line()
    return { line, endLine: line + text.split('\n').length - 1 }
  }
  const scanner: XmlScanner = new XmlScanner(source, {
    open(name, tag) {
      const repeated = repeatedAttribute(tag)
      if (repeated) throw scanner.error(`<${name}> has the attribute ${repeated} twice.`, 'Remove one.')
      const lines = spanning(tag)
      inOrder.push(lines)
      unclosed.push(lines)
      xml += tag
    },
    close(tag) {
      const lines = unclosed.pop()
      if (lines && tag !== '') lines.endLine = scanner.line()
      xml += tag
    },
    text(text) {
      if (text.trim() !== '') xml += text
    },
    comment: (text) => comments.push({ text, ...spanning(text) }),
  })
  scanner.run()

  let next = 0
  const locate = ({ name, attributes, text, children }: XmlElement): LocatedElement => {
    const { line, endLine } = inOrder[next++] as Lines
    return { name, attributes, text, line, endLine, children: children.map(locate) }
  }
  return { root: locate(parseElements(xml)[0] as XmlElement), comments }
}

function repeatedAttribute(tag: string): string | undefined {
  const seen = new Set<string>()
  for (const [, name = ''] of tag.matchAll(/\s([^\s=]+)\s*=\s*(?:"[^"]*"|'[^']*')/g)) {
    if (seen.has(name)) return name
    seen.add(name)
  }
  return undefined
}
