import {
  listChildren,
  createSyntaxError,
  isStraight,
  type RegexNode,
  createUnsupportedError,
} from './syntax.js'

/** The nodes that make up a body's length. A nested lookaround has none. */
function listParts(node: RegexNode): RegexNode[] {
  return node.kind === 'look' ? [] : [node, ...listChildren(node).flatMap(listParts)]
}

/** Refuses the lookbehinds that Java refuses, and those in which its length arithmetic overflows. */
export function checkLookbehind(body: RegexNode): void {
  const parts = listParts(body)
  const repeats = parts.filter((node) => node.kind === 'repeat')
  const loopsOverGroup = repeats.some(
    (node) =>
      node.body.kind === 'group' &&
      node.mode !== 'possessive' &&
      (node.min > 0 || node.max !== 1) &&
      !isStraight(node.body),
  )
  if (loopsOverGroup || parts.some((node) => node.kind === 'backReference')) {
    throw createSyntaxError('a lookbehind has no obvious maximum length')
  }
  const endless = repeats.find((node) => node.max > 1_000_000)
  if (!endless) return
  const isOneCharLoop = repeats.length === 1 && endless.mode === 'greedy' && endless.body.kind === 'char'
  if (!isOneCharLoop || parts.some((node) => node.kind === 'choice' || node.kind === 'lineBreak')) {
    throw createUnsupportedError('a lookbehind that mixes * or + with groups, alternatives or other repeats')
  }
}

/** The fewest and the most characters that a node can match. */
export function measureLengthRange(node: RegexNode): [min: number, max: number] {
  if (node.kind === 'char') return [1, 1]
  if (node.kind === 'lineBreak') return [1, 2]
  if (node.kind === 'look') return [0, 0]
  const ranges = listChildren(node).map(measureLengthRange)
  if (node.kind === 'choice') {
    return [Math.min(...ranges.map(([min]) => min)), Math.max(...ranges.map(([, max]) => max))]
  }
  const [min, max] = ranges.reduce((sum, range) => [sum[0] + range[0], sum[1] + range[1]], [0, 0])
  return node.kind === 'repeat' ? [min * node.min, max * node.max] : [min, max]
}
