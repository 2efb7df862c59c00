import { type Filter, type Rule, topLevelOf } from '../filter/clause.js'
import { EditableXml, type ElementRange, type Range, type Splice } from '../xml/editable.js'
import type { XmlSource } from '../xml/source.js'

export const EMPTY_FILTER = '<?xml version="1.0" encoding="UTF-8"?>\n<FindBugsFilter>\n</FindBugsFilter>\n'

/** Comments that are not about a rule: a licence, a heading with a ruler, or a rule that someone turned off. */
const NOT_A_REASON = /licen[sc]e|copyright|SPDX|[=*#~_]{4}|<\/?Match|<\w+ \w+=/i

/** The filter's bytes with a rule added at its end, under its reason. */
export function withRule(source: XmlSource, snippet: string, reason: string): Buffer {
  const xml = new EditableXml(source)
  // SpotBugs cannot load a rule that follows a nested filter.
  const root = xml.elements.findLast(({ name }) => /(?:^|:)FindBugsFilter$/.test(name)) as ElementRange
  const prefix = root.name.slice(0, root.name.indexOf(':') + 1)
  const comment = reason
    .replace(/[\s\p{C}]+/gu, ' ')
    .trim()
    .replace(/-(?=-)/g, '- ')
  const lines = snippet.split('\n').map((line) => line.replace(/^ {2}/, '\t').replace(/<\/?/g, `$&${prefix}`))
  const isSpaced = /\n[ \t]*\r?\n/.test(xml.text.slice(root.start, root.end).replace(/\s*<\/[^<]*$/, ''))
  const added = [...(isSpaced ? [''] : []), `<!-- ${comment} -->`, ...lines]
  return xml.bytesWith([
    xml.appendTo(
      root,
      added.map((line) => xml.encode(line)),
    ),
  ])
}

/** The filter's bytes without the rules, and without the comments that are about them alone. */
export function withoutRules({ source, root }: Filter, rules: readonly Rule[]): Buffer {
  const xml = new EditableXml(source)
  const doomed = new Set(rules.map(({ clause }) => xml.rangeOf(clause.element)))
  const top = xml.rangeOf(root)
  const pieces = [...topLevelOf(root).map((child) => xml.rangeOf(child)), ...xml.comments]
    .filter(({ start }) => start > top.start && start < top.end)
    .sort((a, b) => a.start - b.start)
  const outermost: Range[] = []
  for (const piece of pieces) if (piece.start >= (outermost.at(-1)?.end ?? 0)) outermost.push(piece)

  const removed = new Set<Range>(doomed)
  const breaksBetween = (a: Range, b: Range): number =>
    xml.text.slice(a.end, b.start).split(/\r\n?|\n/).length - 1
  const isReason = (piece: Range | undefined): piece is Range =>
    piece !== undefined && !('name' in piece) && !NOT_A_REASON.test(xml.text.slice(piece.start, piece.end))
  const startsLine = (piece: Range): boolean => xml.indentAt(piece.start) !== undefined
  for (const [index, piece] of outermost.entries()) {
    if (!doomed.has(piece as ElementRange)) continue
    const beside = outermost[index + 1]
    const afterBeside = outermost[index + 2]
    if (isReason(beside) && breaksBetween(piece, beside) === 0 && (!afterBeside || startsLine(afterBeside))) {
      removed.add(beside)
    }
    // A comment above several rules in a row is the reason for them all.
    let last = index
    for (
      let next;
      (next = outermost[last + 1]) && breaksBetween(outermost[last] as Range, next) <= 1;
      last++
    ) {
      if ('name' in next ? !doomed.has(next as ElementRange) : startsLine(next)) break
    }
    const follower = outermost[last + 1]
    if (follower && 'name' in follower && breaksBetween(outermost[last] as Range, follower) <= 1) continue
    for (let at = index - 1, above; isReason((above = outermost[at])) && startsLine(above); at--) {
      if (breaksBetween(above, outermost[at + 1] as Range) > 1) break
      removed.add(above)
    }
  }
  return xml.bytesWith(
    splicesFor(
      xml,
      outermost.filter((piece) => removed.has(piece)),
    ),
  )
}

/** Takes out whole lines where it can, and one of the two blank lines that would meet. */
function splicesFor(xml: EditableXml, pieces: readonly Range[]): Splice[] {
  const runs: Range[] = []
  for (const { start, end } of pieces) {
    const last = runs.at(-1)
    if (last && xml.text.slice(last.end, start).trim() === '') last.end = end
    else runs.push({ start, end })
  }
  return runs.map((run) => {
    const { start, end } = xml.withLines(run)
    const blankAbove = /(?<=\n)[ \t]*\r?\n$/.exec(xml.text.slice(Math.max(0, start - 200), start))?.[0] ?? ''
    const isDoubled = end > run.end && /^[ \t]*(?:\r?\n|<\/)/.test(xml.text.slice(end, end + 200))
    return { start: isDoubled ? start - blankAbove.length : start, end, text: '' }
  })
}
