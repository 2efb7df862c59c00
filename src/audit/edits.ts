import { type Filter, type Rule, listTopLevel } from '../filter/clause.js'
import { LINE_BREAK } from '../sources/lexer.js'
import type { Range, Splice } from '../util/range.js'
import { EditableXml, type ElementRange } from '../xml/editable.js'
import type { XmlSource } from '../xml/source.js'

export const EMPTY_FILTER = '<?xml version="1.0" encoding="UTF-8"?>\n<FindBugsFilter>\n</FindBugsFilter>\n'

/** Comments that are not about a rule: a licence, a heading with a ruler, or a rule that someone turned off. */
const NOT_A_REASON = /licen[sc]e|copyright|SPDX|[=*#~_]{4}|<\/?Match|<\w+ \w+=/i

/** The filter's bytes with a rule added at its end, under its reason. */
export function addRule(source: XmlSource, snippet: string, reason: string): Buffer {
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
  const newLines = [...(isSpaced ? [''] : []), `<!-- ${comment} -->`, ...lines]
  return xml.toEditedBytes([
    xml.appendTo(
      root,
      newLines.map((line) => xml.encode(line)),
    ),
  ])
}

/** The filter's bytes without the rules, and without the comments that are about them alone. */
export function removeRules({ source, root }: Filter, rules: readonly Rule[]): Buffer {
  const xml = new EditableXml(source)
  const removedRules = new Set<Range>(rules.map(({ clause }) => xml.findRange(clause.element)))
  const pieces = listRulesAndComments(xml, root)
  const removedRanges = new Set(removedRules)

  const isComment = (piece: Range): boolean => !('name' in piece)
  const isReason = (piece: Range): boolean =>
    isComment(piece) && !NOT_A_REASON.test(xml.text.slice(piece.start, piece.end))
  const startsLine = (piece: Range): boolean => xml.getIndentAt(piece.start) !== undefined
  const countBreaksAfter = (index: number): number =>
    xml.text.slice(pieces[index]?.end, pieces[index + 1]?.start).split(LINE_BREAK).length - 1

  // A comment above several rules in a row is the reason for them all.
  const isFollowedByKeptRule = (index: number): boolean => {
    for (let at = index, next; (next = pieces[at + 1]) && countBreaksAfter(at) <= 1; at++) {
      if (isComment(next) && startsLine(next)) return false
      if (!isComment(next) && !removedRules.has(next)) return true
    }
    return false
  }

  for (const [index, piece] of pieces.entries()) {
    if (!removedRules.has(piece)) continue

    // <Match>...</Match> <!-- the reason, at the end of the line -->
    const [beside, afterBeside] = pieces.slice(index + 1, index + 3)
    if (
      beside &&
      isReason(beside) &&
      countBreaksAfter(index) === 0 &&
      (!afterBeside || startsLine(afterBeside))
    ) {
      removedRanges.add(beside)
    }

    if (isFollowedByKeptRule(index)) continue
    for (
      let at = index - 1, above;
      (above = pieces[at]) && isReason(above) && startsLine(above) && countBreaksAfter(at) <= 1;
      at--
    ) {
      removedRanges.add(above)
    }
  }
  return xml.toEditedBytes(
    planSplices(
      xml,
      pieces.filter((piece) => removedRanges.has(piece)),
    ),
  )
}

/** In file order, without the comments inside rules. */
function listRulesAndComments(xml: EditableXml, root: Filter['root']): Range[] {
  const rootRange = xml.findRange(root)
  const ranges = [...listTopLevel(root).map((child) => xml.findRange(child)), ...xml.comments]
    .filter(({ start }) => start > rootRange.start && start < rootRange.end)
    .sort((a, b) => a.start - b.start)
  const outermost: Range[] = []
  for (const range of ranges) if (range.start >= (outermost.at(-1)?.end ?? 0)) outermost.push(range)
  return outermost
}

/** Takes out whole lines where it can, and one of the two blank lines that would meet. */
function planSplices(xml: EditableXml, pieces: readonly Range[]): Splice[] {
  const runs: Range[] = []
  for (const { start, end } of pieces) {
    const last = runs.at(-1)
    if (last && xml.text.slice(last.end, start).trim() === '') last.end = end
    else runs.push({ start, end })
  }
  return runs.map((run) => {
    const { start, end } = xml.extendToLines(run)
    const blankAbove = /(?<=\n)[ \t]*\r?\n$/.exec(xml.text.slice(Math.max(0, start - 200), start))?.[0] ?? ''
    const isDoubled = end > run.end && /^[ \t]*(?:\r?\n|<\/)/.test(xml.text.slice(end, end + 200))
    return { start: isDoubled ? start - blankAbove.length : start, end, text: '' }
  })
}
