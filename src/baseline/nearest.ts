/** The table may have this many cells for each item, so that the work grows in proportion. */
const MAX_CELLS_PER_ITEM = 100

/**
 * Pairs each item of the shorter list with one of the longer, keeping their order, at the least total distance.
 * Edits move code but seldom reorder it, so this holds up where picking the nearest one by one would not.
 */
export function pairNearest<A, B>(
  left: readonly A[],
  right: readonly B[],
  distance: (a: A, b: B) => number,
): [A, B][] {
  if (left.length > right.length) {
    return pairNearest(right, left, (b, a) => distance(a, b)).map(([b, a]) => [a, b])
  }
  // Item i pairs with item i + skip, where skip never falls from one item to the next.
  const skips = right.length - left.length + 1
  const pair = (index: number, skip: number): [A, B] => [left[index] as A, right[index + skip] as B]
  if (skips === 1 || left.length * skips > MAX_CELLS_PER_ITEM * right.length) {
    return left.map((_item, index) => pair(index, 0))
  }

  const costs = new Float64Array(skips)
  const taken = new Uint8Array(left.length * skips)
  for (let index = 0; index < left.length; index++) {
    let best = Infinity
    for (let skip = 0; skip < skips; skip++) {
      const cost = (costs[skip] ?? 0) + distance(...pair(index, skip))
      if (cost < best) taken[index * skips + skip] = 1
      costs[skip] = best = Math.min(best, cost)
    }
  }
  const pairs: [A, B][] = []
  for (let index = left.length - 1, skip = skips - 1; index >= 0; index--) {
    while (!taken[index * skips + skip]) skip--
    pairs.push(pair(index, skip))
  }
  return pairs
}
