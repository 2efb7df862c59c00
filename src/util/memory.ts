import { getHeapSpaceStatistics, setFlagsFromString } from 'node:v8'

const YOUNG_GENERATION_BYTES = 16 * 1024 * 1024
const HEAP_GROWTH_PERCENT = 15

let isRestrained = false

/**
 * Parsing makes much short-lived garbage, to which V8 answers by growing its young generation to 128 MB and
 * its heap fourfold, with little gain in speed. An action cannot pass flags to Node, so they are set here.
 * Call it now and then while reading: the young generation has to reach a useful size before it is held there.
 */
export function restrainHeapGrowth(): void {
  if (isRestrained) return
  const young = getHeapSpaceStatistics().find(({ space_name }) => space_name === 'new_space')
  if (!young || young.space_size < YOUNG_GENERATION_BYTES) return
  isRestrained = true
  // Else V8 sometimes takes the parser's objects for long-lived ones, and fills the old generation with them.
  setFlagsFromString('--no-allocation-site-pretenuring')
  setFlagsFromString('--semi-space-growth-factor=1')
  setFlagsFromString(`--heap-growing-percent=${HEAP_GROWTH_PERCENT}`)
}
