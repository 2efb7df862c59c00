import { InputError } from '../util/errors.js'
import type { Confidence } from '../report/bug.js'
import { closestWord } from '../util/text.js'

export const DEFAULT_REPORTS: readonly string[] = [
  '**/target/spotbugsXml.xml',
  '**/target/findbugsXml.xml',
  '**/build/reports/{spotbugs,findbugs}/**/*.xml',
]

export interface Options {
  reports: readonly string[]
  excludeFilters: string[] | 'discover'
  includeFilters: string[]
  baselines: string[]
  sourceRoots: string[]
  failOnViolation: boolean
  failConfidence: Confidence
  failRank: number
  maxBugs: number
  scope: 'all' | 'changed-files' | 'changed-lines'
  ifNoReports: 'error' | 'warn' | 'ignore'
  filterProblems: 'warn' | 'error'
  unusedRules: 'summary' | 'warn' | 'error'
  filterFrom: 'workspace' | 'base'
  outputJson: string | undefined
  outputXml: string | undefined
  outputSarif: string | undefined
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

/** Turns raw strings into typed values, and keeps every mistake so that all are told at once. */
export class OptionReader {
  private readonly mistakes: string[] = []

  constructor(private readonly raw: (name: string) => string | undefined) {}

  text(name: string): string | undefined {
    return this.raw(name)?.trim() || undefined
  }

  list(name: string): string[] {
    const lines = (this.text(name) ?? '').split('\n').map((line) => line.trim())
    return lines.filter((line) => line !== '' && !line.startsWith('#'))
  }

  /** The first choice is the default. */
  choice<const T extends string>(name: string, choices: readonly [T, ...T[]]): T {
    const value = this.text(name)?.toLowerCase() ?? choices[0]
    const chosen = choices.find((choice) => choice === value)
    if (chosen !== undefined) return chosen
    const guess = closestWord(value, choices)
    this.reject(name, `one of ${choices.join(', ')}${guess ? ` (did you mean ${guess}?)` : ''}`)
    return choices[0]
  }

  flag(name: string, usual: boolean): boolean {
    return this.choice(name, usual ? ['true', 'false'] : ['false', 'true']) === 'true'
  }

  integer(name: string, usual: number, min: number, max?: number): number {
    const text = this.text(name) ?? String(usual)
    if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= (max ?? Infinity)) return Number(text)
    this.reject(name, `a whole number ${max === undefined ? `of ${min} or more` : `from ${min} to ${max}`}`)
    return usual
  }

  reject(name: string, expected: string): void {
    this.mistakes.push(`${name} is "${this.text(name) ?? ''}", but must be ${expected}`)
  }

  throwIfInvalid(): void {
    if (this.mistakes.length === 0) return
    throw new InputError(
      {},
      `Invalid input: ${this.mistakes.join('; ')}.`,
      'Correct the value, or leave it out for the default.',
    )
  }
}

export function readOptions(reader: OptionReader): Options {
  const reports = reader.list('path')
  const excludes = reader.list('exclude-filter')
  const named = excludes.filter((entry) => entry.toLowerCase() !== 'none')
  if (named.length > 0 && named.length < excludes.length) {
    reader.reject('exclude-filter', 'either none or a list of files')
  }
  const isDefault = reports.length === 0 || reports.join() === DEFAULT_REPORTS.join()
  return {
    reports: isDefault ? DEFAULT_REPORTS : reports,
    excludeFilters: excludes.length === 0 ? 'discover' : named,
    includeFilters: reader.list('include-filter'),
    baselines: reader.list('baseline'),
    sourceRoots: reader.list('source-roots'),
    failOnViolation: reader.flag('fail-on-violation', true),
    failConfidence: reader.choice('fail-confidence', ['low', 'medium', 'high']),
    failRank: reader.integer('fail-rank', 20, 1, 20),
    maxBugs: reader.integer('max-bugs', 0, 0),
    scope: reader.choice('scope', ['all', 'changed-files', 'changed-lines']),
    ifNoReports: reader.choice('if-no-reports', ['error', 'warn', 'ignore']),
    filterProblems: reader.choice('filter-problems', ['warn', 'error']),
    unusedRules: reader.choice('unused-rules', ['summary', 'warn', 'error']),
    filterFrom: reader.choice('filter-from', ['workspace', 'base']),
    outputJson: reader.text('output-json'),
    outputXml: reader.text('output-xml'),
    outputSarif: reader.text('output-sarif'),
  }
}

export function readPublishOptions(reader: OptionReader): PublishOptions {
  const sha = reader.text('sha')?.toLowerCase()
  const validSha = sha === undefined || /^(?:[\da-f]{40}|[\da-f]{64})$/.test(sha)
  if (!validSha) reader.reject('sha', 'a full commit SHA')
  return {
    name: reader.text('name') ?? 'SpotBugs',
    title: reader.text('title'),
    token: reader.text('token'),
    annotate: reader.choice('annotate', ['auto', 'check-run', 'log']),
    maxAnnotations: reader.integer('max-annotations', 1000, 0),
    comment: reader.flag('comment', false),
    sha: validSha ? sha : undefined,
  }
}
