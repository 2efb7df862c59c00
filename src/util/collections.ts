/** The value stored under `key`, created on first use. */
export function cached<K, V>(map: Map<K, V>, key: K, create: (key: K) => V): V {
  const known = map.get(key)
  if (known !== undefined || map.has(key)) return known as V
  const value = create(key)
  map.set(key, value)
  return value
}

export function append<K, V>(map: Map<K, V[]>, key: K, value: V): void {
  const values = map.get(key)
  if (values) values.push(value)
  else map.set(key, [value])
}

/** `Map.groupBy`, which Node 20 lacks. */
export function groupBy<K, V>(values: Iterable<V>, keyOf: (value: V) => K): Map<K, V[]> {
  const groups = new Map<K, V[]>()
  for (const value of values) append(groups, keyOf(value), value)
  return groups
}

export function countWhere<V>(values: readonly V[], test: (value: V) => boolean): number {
  return values.reduce((count, value) => (test(value) ? count + 1 : count), 0)
}

/** Orders by code unit, so that results do not depend on the machine's locale. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b)
}

/** The first value for each key, in order. */
export function uniqueBy<V>(values: Iterable<V>, keyOf: (value: V) => unknown): V[] {
  return [...groupBy(values, keyOf).values()].map(([first]) => first as V)
}

/** A value that is worked out on first use. */
export function lazy<V>(create: () => V): () => V {
  let held: { value: V } | undefined
  return () => (held ??= { value: create() }).value
}

/** How many of the values, which are in order, pass a test that only the first ones pass. */
export function countLeading<V>(values: readonly V[], test: (value: V) => boolean): number {
  let [low, high] = [0, values.length]
  while (low < high) {
    const middle = (low + high) >>> 1
    if (test(values[middle] as V)) low = middle + 1
    else high = middle
  }
  return low
}
