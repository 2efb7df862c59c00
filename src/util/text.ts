export function formatNumber(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',')
}

export function pluralize(count: number, noun: string, nouns = `${noun}s`): string {
  return `${formatNumber(count)} ${count === 1 ? noun : nouns}`
}

/** The first few, and how many more there are. */
export function formatList(items: readonly string[], limit = 3): string {
  const moreCount = items.length - limit
  return items.slice(0, limit).join(', ') + (moreCount > 0 ? ` and ${formatNumber(moreCount)} more` : '')
}

/** Cuts to at most `length` UTF-16 units, marks the cut, and never splits a surrogate pair. */
export function shorten(text: string, length: number): string {
  if (text.length <= length) return text
  return `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, '')}…`
}

/** The candidate that `word` is most likely a misspelling of. */
export function findClosestWord(word: string, candidates: Iterable<string>): string | undefined {
  let closestWord: string | undefined
  let bestDistance = word.length > 5 ? 3 : 2
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) >= bestDistance) continue
    const distance = measureEditDistance(word.toLowerCase(), candidate.toLowerCase(), bestDistance)
    if (distance < bestDistance) [closestWord, bestDistance] = [candidate, distance]
  }
  return closestWord
}

/** Edits between two words, up to `limit`. Two swapped neighbours count as one. */
function measureEditDistance(a: string, b: string, limit: number): number {
  let keepCost = 0
  while (keepCost < a.length && a[keepCost] === b[keepCost]) keepCost++
  if (keepCost === a.length || keepCost === b.length) return Math.min(limit, Math.abs(a.length - b.length))
  if (limit <= 1) return limit
  const measureRest = (fromA: number, fromB: number): number =>
    1 + measureEditDistance(a.slice(keepCost + fromA), b.slice(keepCost + fromB), limit - 1)
  const isSwapped = a[keepCost] === b[keepCost + 1] && a[keepCost + 1] === b[keepCost]
  return Math.min(
    measureRest(1, 1),
    measureRest(1, 0),
    measureRest(0, 1),
    isSwapped ? measureRest(2, 2) : limit,
  )
}

export function quoteForShell(argument: string): string {
  return /^[\w./,-]+$/.test(argument) ? argument : `'${argument.replaceAll("'", `'\\''`)}'`
}
