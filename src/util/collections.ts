export type NonEmpty<V> = [V, ...V[]]

/** The value stored under `key`, created on first use. */
export function getOrCreate<K, V>(
  map: Pick<Map<K, V>, 'get' | 'has'> & { set(key: K, value: V): unknown },
  key: K,
  create: (key: K) => V,
): V {
  const storedValue = map.get(key)
  if (storedValue !== undefined || map.has(key)) return storedValue as V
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
export function groupBy<K, V>(values: Iterable<V>, getKey: (value: V) => K): Map<K, NonEmpty<V>> {
  const groups = new Map<K, NonEmpty<V>>()
  for (const value of values) append(groups, getKey(value), value)
  return groups
}

/** Like `groupBy`, for values that have several keys. */
export function indexBy<K, V>(values: Iterable<V>, listKeys: (value: V) => Iterable<K>): Map<K, V[]> {
  const index = new Map<K, V[]>()
  for (const value of values) for (const key of listKeys(value)) append(index, key, value)
  return index
}

export function countWhere<V>(values: readonly V[], test: (value: V) => boolean): number {
  return values.reduce((count, value) => (test(value) ? count + 1 : count), 0)
}

/** Orders by code unit, so that results do not depend on the machine's locale. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b)
}

/** The first value for each key, in order. */
export function uniqueBy<V>(values: Iterable<V>, getKey: (value: V) => unknown): V[] {
  return [...groupBy(values, getKey).values()].map(([first]) => first)
}

/** A value that is worked out on first use. */
export function lazy<V>(create: () => V): () => V {
  let result: { value: V } | undefined
  return () => (result ??= { value: create() }).value
}

/** A binary search: how many values pass the test, in a list where those that pass come first. */
export function countLeading<V>(values: readonly V[], test: (value: V) => boolean): number {
  let [low, high] = [0, values.length]
  while (low < high) {
    const middle = (low + high) >>> 1
    if (test(values[middle] as V)) low = middle + 1
    else high = middle
  }
  return low
}

/** Undefined unless there is exactly one value. */
export function getOnly<V>(values: readonly V[]): V | undefined {
  return values.length === 1 ? values[0] : undefined
}

export function unique<V>(values: Iterable<V>): V[] {
  return [...new Set(values)]
}

/** For `filter`, to drop the values that are missing. */
export function isDefined<V>(value: V | undefined): value is V {
  return value !== undefined
}

/** The first result that is not undefined. Later values are not tried. */
export function findFirst<V, R>(values: Iterable<V>, attempt: (value: V) => R | undefined): R | undefined {
  for (const value of values) {
    const result = attempt(value)
    if (result !== undefined) return result
  }
  return undefined
}

/** The values that share the highest score. A score of 0 never wins. */
export function keepBest<V>(values: readonly V[], getScore: (value: V) => number): V[] {
  const scores = values.map(getScore)
  const bestScore = scores.reduce((best, score) => Math.max(best, score), 1)
  return values.filter((_value, index) => scores[index] === bestScore)
}

export function isSameList<V>(a: readonly V[], b: readonly V[]): boolean {
  return a.length === b.length && a.every((value, index) => value === b[index])
}
