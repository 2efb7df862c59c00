import { createBufferSource, type XmlSource } from '../xml/source.js'

const PROLOG = /^(?:<\?[^]*?\?>|<!--[^]*?-->|\s)*/

export function isInlineFilter(value: string): boolean {
  return value.startsWith('<')
}

/** The value of an input as a filter. The root is added without a line break, so that lines stay those of the input. */
export function createInlineSource(input: string, value: string): XmlSource {
  // The text is decoded already, whatever its declaration says.
  const text = value.replace(/^<\?xml\s[^]*?\?>/, (declaration) => declaration.replace(/[^\n]/g, ''))
  const hasRoot = /^<(?:[\w-]+:)?FindBugsFilter\b/.test(text.replace(PROLOG, ''))
  const document = hasRoot ? text : `<FindBugsFilter>${text}</FindBugsFilter>`
  return { ...createBufferSource(Buffer.from(document), input, 'filter'), isInline: true }
}
