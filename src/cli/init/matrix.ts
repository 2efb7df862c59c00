import { isDeepStrictEqual } from 'node:util'
import { isMapping, toText, type Values, type WorkflowJob } from './workflow.js'

/** The values of one job of a matrix. Nested values have dotted keys, such as `java.version`. */
export type MatrixEntry = Values

/** GitHub's own limit. */
const MAX_ENTRIES = 256
const COMPARISON = /^matrix\.([\w.-]+)\s*([=!]=)\s*(?:'([^']*)'|([\w.]+))$/
const TRUTH_TEST = /^(!?)\s*matrix\.([\w.-]+)$/

/** Whether an expression builds the matrix, so that its entries cannot be listed. */
export function isDynamicMatrix({ strategy }: WorkflowJob): boolean {
  const matrix = strategy?.matrix ?? {}
  return typeof matrix === 'string' || Object.values(matrix).some((values) => typeof values === 'string')
}

/** A job without a matrix, or with a dynamic one, has one entry with no values. */
export function listMatrixEntries(job: WorkflowJob): MatrixEntry[] {
  const matrix = job.strategy?.matrix
  if (!isMapping(matrix) || isDynamicMatrix(job)) return [{}]
  const { include, exclude, ...axes } = matrix

  let combinations: Values[] = Object.keys(axes).length > 0 ? [{}] : []
  for (const [name, values] of Object.entries(axes)) {
    if (!Array.isArray(values)) continue
    combinations = combinations
      .flatMap((entry) => values.map((value: unknown) => ({ ...entry, [name]: value })))
      .slice(0, MAX_ENTRIES)
  }
  const hasValues = (entry: Values, values: [string, unknown][]): boolean =>
    values.every(([key, value]) => isDeepStrictEqual(entry[key], value))
  combinations = combinations.filter(
    (entry) =>
      !listMappings(exclude).some((excludedValues) => hasValues(entry, Object.entries(excludedValues))),
  )

  // An `include` extends each combination whose axes it does not contradict, or else becomes an entry itself.
  const addedEntries: Values[] = []
  for (const extra of listMappings(include)) {
    const onAxes = Object.entries(extra).filter(([key]) => key in axes)
    const extendedJobs = combinations.filter((entry) => hasValues(entry, onAxes))
    for (const entry of extendedJobs) Object.assign(entry, extra)
    if (extendedJobs.length === 0) addedEntries.push(extra)
  }
  const entries = [...combinations, ...addedEntries].map((entry) => flatten(entry, ''))
  return entries.length > 0 ? entries : [{}]
}

function listMappings(value: unknown): Values[] {
  return Array.isArray(value) ? value.filter(isMapping) : []
}

function flatten(values: Values, prefix: string): MatrixEntry {
  const entry: MatrixEntry = {}
  for (const [key, value] of Object.entries(values)) {
    Object.assign(entry, isMapping(value) ? flatten(value, `${prefix}${key}.`) : { [prefix + key]: value })
  }
  return entry
}

/** Evaluates one term of a step's `if`, such as `matrix.java == 17`. Undefined for any other kind of term. */
export function evaluateTerm(term: string, entry: MatrixEntry): boolean | undefined {
  if (Object.keys(entry).length === 0) return undefined
  const [, key, operator, quoted, bare] = COMPARISON.exec(term) ?? []
  if (key !== undefined) {
    const isEqual = toText(entry[key]).toLowerCase() === (quoted ?? bare)?.toLowerCase()
    return isEqual === (operator === '==')
  }
  const [, negation, testedKey] = TRUTH_TEST.exec(term) ?? []
  return testedKey === undefined ? undefined : Boolean(entry[testedKey]) === (negation === '')
}

/** The keys on which some of these entries differ. */
export function listVaryingKeys(entries: readonly MatrixEntry[]): string[] {
  const keys = new Set(entries.flatMap(Object.keys))
  return [...keys].filter((key) => new Set(entries.map((entry) => toText(entry[key]))).size > 1)
}

/** An expression that holds for this entry and no other, such as `matrix.java == 21 && matrix.os == 'ubuntu-latest'`. */
export function selectEntry(entry: MatrixEntry, allEntries: readonly MatrixEntry[]): string {
  const terms: string[] = []
  let otherEntries = allEntries.filter((other) => other !== entry)
  for (const key of listVaryingKeys(allEntries)) {
    const value = entry[key]
    const stillMatching = otherEntries.filter((other) => toText(other[key]) === toText(value))
    if (stillMatching.length === otherEntries.length) continue
    const literal = typeof value === 'string' ? `'${value.replaceAll("'", "''")}'` : toText(value) || 'null'
    terms.push(`${referToKey(key)} == ${literal}`)
    otherEntries = stillMatching
  }
  return otherEntries.length === 0 ? terms.join(' && ') : `strategy.job-index == ${allEntries.indexOf(entry)}`
}

export function referToKey(key: string): string {
  return /^[\w.-]+$/.test(key) ? `matrix.${key}` : `matrix['${key}']`
}
