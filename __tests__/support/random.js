import { createHash } from 'node:crypto'

/** A seeded source of choices. The same seed gives the same run on every machine. */
export function seeded(seed) {
  let block = Buffer.alloc(0)
  let blocks = 0
  const below = (limit) => {
    if (block.length === 0) {
      block = createHash('shake256', { outputLength: 4096 }).update(`${seed} ${blocks++}`).digest()
    }
    const value = block.readUInt32LE()
    block = block.subarray(4)
    return value % limit
  }
  return {
    below,
    chance: (percent) => below(100) < percent,
    pick: (choices) => choices[below(choices.length)],
    /** From `min` to `max` results of `make`. */
    several: (min, max, make) =>
      Array.from({ length: min + below(max - min + 1) }, (_, index) => make(index)),
  }
}
