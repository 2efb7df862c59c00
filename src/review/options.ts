import { DEFAULT_REPORTS } from '../analysis/read/find-reports.js'
import type { ScopeMode } from '../change/scope.js'
import { isInlineFilter } from '../filter/inline.js'
import { InputError } from '../util/errors.js'
import { findClosestWord } from '../util/text.js'
import type { GateRules } from './gate.js'

export const DEFAULT_CHECK_NAME = 'SpotBugs'

/** The value of a filter input. The word `none` gives a list without entries. */
export type FilterOption =
  { kind: 'automatic' } | { kind: 'inline'; rules: string } | { kind: 'list'; entries: readonly string[] }

export interface Options {
  /** Undefined when the `path` input is not set. */
  reports: readonly string[] | undefined
  excludeFilters: FilterOption
  includeFilters: FilterOption
  failFilters: FilterOption
  excludeGenerated: boolean
  baselines: readonly string[]
  sourceRoots: readonly string[]
  scope: ScopeMode
  filterFrom: 'workspace' | 'base'
  baselineFrom: 'workspace' | 'base' | 'base-run'
  gate: GateRules
  exports: Record<'json' | 'xml' | 'sarif' | 'html', string | undefined>
  sarifSuppressed: boolean
  saveTo: string | undefined
  /** This job's place in its matrix, counted from 0. */
  matrixJob: { index: number; total: number } | undefined
  /** Set by the commands that edit files, which go by the filters as they are now. No input sets it. */
  ignoresBuildVerdict?: boolean
  /** Set by `baseline --prune` for a file with merge conflicts: the content to read in its place. */
  mergedBaseline?: Buffer
  /** Set by `baseline --update`, whatever `if-upgraded` says. */
  allowsUpgradeBugs?: boolean
}

export interface PublishOptions {
  name: string
  title: string | undefined
  token: string | undefined
  annotate: 'auto' | 'check-run' | 'log'
  maxAnnotations: number
  comment: boolean
  sha: string | undefined
}

/** Turns raw strings into typed values, and collects every mistake so that all are reported at once. */
export class OptionReader {
  /** The inputs that were read so far, and that do not have their default. */
  readonly changedInputs = new Map<string, string>()
  private readonly mistakes: string[] = []

  constructor(private readonly getRawValue: (name: string) => string | undefined) {}

  readText(name: string, usual = ''): string | undefined {
    const text = this.getRawValue(name)?.trim() || undefined
    if (text !== undefined && text !== usual) this.changedInputs.set(name, text)
    return text
  }

  isSet(name: string): boolean {
    return this.getRawValue(name) !== undefined
  }

  readList(name: string, usual?: string): string[] {
    if (this.readText(name, usual)?.startsWith('<')) {
      this.mistakes.push(`${name} holds XML, but must be the path of a file that holds it`)
      return []
    }
    const lines = (this.readText(name, usual) ?? '').split('\n').map((line) => line.trim())
    return lines.filter((line) => line !== '' && !line.startsWith('#'))
  }

  /** The first choice is the default. */
  readChoice<const T extends string>(name: string, choices: readonly [T, ...T[]]): T {
    const value = this.readText(name, choices[0])?.toLowerCase() ?? choices[0]
    const chosenValue = choices.find((choice) => choice === value)
    if (chosenValue !== undefined) return chosenValue
    const guess = findClosestWord(value, choices)
    this.reject(name, `one of ${choices.join(', ')}${guess ? ` (did you mean ${guess}?)` : ''}`)
    return choices[0]
  }

  readFlag(name: string, usual: boolean): boolean {
    return this.readChoice(name, usual ? ['true', 'false'] : ['false', 'true']) === 'true'
  }

  readInteger(name: string, usual: number, min: number, max?: number): number {
    const text = this.readText(name, String(usual)) ?? String(usual)
    if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= (max ?? Infinity)) return Number(text)
    this.reject(name, `a whole number ${max === undefined ? `of ${min} or more` : `from ${min} to ${max}`}`)
    return usual
  }

  reject(name: string, expected: string): void {
    this.mistakes.push(`${name} is "${this.readText(name) ?? ''}", but must be ${expected}`)
  }

  throwIfInvalid(): void {
    if (this.mistakes.length === 0) return
    throw new InputError(
      `Invalid input: ${this.mistakes.join('; ')}.`,
      'Correct the value, or leave it out for the default.',
    )
  }
}

function readFilterOption(reader: OptionReader, name: string): FilterOption {
  const rules = reader.readText(name)
  if (rules !== undefined && isInlineFilter(rules)) return { kind: 'inline', rules }

  const lines = reader.readList(name)
  if (lines.length === 0) return { kind: 'automatic' }
  const entries = lines.filter((line) => line.toLowerCase() !== 'none')
  if (entries.length > 0 && entries.length < lines.length) {
    reader.reject(name, 'either none or a list of files')
  }
  return { kind: 'list', entries }
}

function readMatrixJob(reader: OptionReader): Options['matrixJob'] {
  const text = reader.readText('matrix-job') ?? 'none'
  const [, index, total] = /^(\d{1,3})\/(\d{1,3})$/.exec(text) ?? []
  if (Number(index) < Number(total) && Number(total) <= 256) {
    return { index: Number(index), total: Number(total) }
  }
  // Where the runner has no strategy, it leaves the default empty or as it is.
  if (!/^(?:none|\/|\$\{\{.*)$/i.test(text)) {
    reader.reject('matrix-job', 'none, or an index and a total such as 0/4')
  }
  return undefined
}

export function readOptions(reader: OptionReader): Options {
  const reports = reader.readList('path', DEFAULT_REPORTS.join('\n'))
  const baselines = reader.readList('baseline')
  const baselineFrom = reader.readChoice('baseline-from', ['workspace', 'base', 'base-run'])
  if (baselineFrom === 'base-run' && baselines.length > 0) {
    reader.reject('baseline', 'left out with baseline-from: base-run')
  }
  if (baselineFrom === 'base' && baselines.length === 0) {
    reader.reject('baseline', 'set with baseline-from: base')
  }
  return {
    reports: reports.length === 0 || reports.join() === DEFAULT_REPORTS.join() ? undefined : reports,
    excludeFilters: readFilterOption(reader, 'exclude-filter'),
    includeFilters: readFilterOption(reader, 'include-filter'),
    failFilters: readFilterOption(reader, 'fail-filter'),
    excludeGenerated: reader.readFlag('exclude-generated', false),
    baselines,
    sourceRoots: reader.readList('source-roots'),
    gate: {
      failOnViolation: reader.readFlag('fail-on-violation', true),
      failConfidence: reader.readChoice('fail-confidence', ['low', 'medium', 'high']),
      failRank: reader.readInteger('fail-rank', 20, 1, 20),
      maxBugs: reader.readInteger('max-bugs', 0, 0),
      ifNoReports: reader.readChoice('if-no-reports', ['error', 'warn', 'ignore']),
      ifIncomplete: reader.readChoice('if-incomplete', ['warn', 'error', 'ignore']),
      ifWeakened: reader.readChoice('if-weakened', ['warn', 'error', 'ignore']),
      ifFixed: reader.readChoice('if-fixed', ['summary', 'warn', 'error']),
      ifExpired: reader.readChoice('if-expired', ['warn', 'error', 'ignore']),
      filterProblems: reader.readChoice('filter-problems', ['warn', 'error']),
      unusedRules: reader.readChoice('unused-rules', ['summary', 'warn', 'error']),
      requireJustification: reader.readFlag('require-justification', false),
      ifUpgraded: reader.readChoice('if-upgraded', ['warn', 'error']),
    },
    scope: reader.readChoice('scope', ['all', 'changed-files', 'changed-lines']),
    filterFrom: reader.readChoice('filter-from', ['workspace', 'base']),
    baselineFrom,
    exports: {
      json: reader.readText('output-json'),
      xml: reader.readText('output-xml'),
      sarif: reader.readText('output-sarif'),
      html: reader.readText('output-html'),
    },
    sarifSuppressed: reader.readFlag('sarif-suppressed', false),
    saveTo: reader.readText('save-to'),
    matrixJob: readMatrixJob(reader),
  }
}

export function readPublishOptions(reader: OptionReader): PublishOptions {
  const sha = reader.readText('sha')?.toLowerCase()
  const validSha = sha === undefined || /^(?:[\da-f]{40}|[\da-f]{64})$/.test(sha)
  if (!validSha) reader.reject('sha', 'a full commit SHA')
  return {
    name: reader.readText('name', DEFAULT_CHECK_NAME) ?? DEFAULT_CHECK_NAME,
    title: reader.readText('title'),
    token: reader.readText('token'),
    annotate: reader.readChoice('annotate', ['auto', 'check-run', 'log']),
    maxAnnotations: reader.readInteger('max-annotations', 1000, 0),
    comment: reader.readFlag('comment', false),
    sha: validSha ? sha : undefined,
  }
}
