// Settings as text, in which baseline files, records and saved analyses hold them: threshold="Low" plugins="id=1.14.0".
import { type AnalysisSettings, EFFORTS, THRESHOLDS } from './settings.js'

export type SettingsText = Record<string, string | undefined>

interface Format<T> {
  write(value: T): string
  /** Throws what the text should have been. */
  read(text: string): T
}

const TEXT: Format<string> = { write: String, read: String }
const NUMBER: Format<number> = {
  write: String,
  read(text) {
    if (!/^-?\d{1,9}$/.test(text)) throw new Error('a whole number')
    return Number(text)
  },
}
/** Spaces separate the names, so a space in a name is written as in a URL. */
export const NAMES: Format<string[]> = {
  write: (names) => names.map((name) => name.replace(/[ %]/g, encodeURIComponent)).join(' '),
  read: (text) =>
    text
      .split(/\s+/)
      .filter(Boolean)
      .map((name) => name.replace(/%2[05]/g, decodeURIComponent)),
}

function createPairsFormat<T>(format: Format<T>): Format<Record<string, T>> {
  const readPair = (pair: string): [string, T] => {
    const [name = '', value = ''] = pair.split('=')
    return [name, format.read(value)]
  }
  const writePair = ([name, value]: [string, T]): string => `${name}=${format.write(value)}`.replace(/=$/, '')
  return {
    write: (pairs) => NAMES.write(Object.entries(pairs).map(writePair)),
    read: (text) => Object.fromEntries(NAMES.read(text).map(readPair)),
  }
}

function readChoice(text: string, choices: readonly string[]): string {
  if (!choices.includes(text)) throw new Error(`one of ${choices.join(', ')}`)
  return text
}

const FORMATS: { [Name in keyof AnalysisSettings]-?: Format<Required<AnalysisSettings>[Name]> } = {
  version: TEXT,
  plugins: createPairsFormat(TEXT),
  folderPlugins: NAMES,
  threshold: {
    write: (priority) => THRESHOLDS[priority - 1] ?? 'Ignore',
    read: (text) => THRESHOLDS.indexOf(readChoice(text, THRESHOLDS)) + 1,
  },
  maxRank: NUMBER,
  effort: { write: String, read: (text) => readChoice(text, EFFORTS) },
  categories: NAMES,
  detectorsOff: NAMES,
  detectorsOn: NAMES,
  adjustments: createPairsFormat(NUMBER),
  onlyAnalyze: TEXT,
  classVersion: NUMBER,
  errors: NAMES,
}
const NAMED_FORMATS = Object.entries(FORMATS) as [keyof AnalysisSettings, Format<unknown>][]

export function writeSettings(settings: AnalysisSettings): SettingsText {
  // No errors and unknown errors excuse the same, so an empty list is left out.
  const knownFormats = NAMED_FORMATS.filter(([name]) =>
    name === 'errors' ? settings.errors?.length : settings[name] !== undefined,
  )
  return Object.fromEntries(knownFormats.map(([name, format]) => [name, format.write(settings[name])]))
}

/** Throws a sentence that names the setting with a wrong value. */
export function parseSettings(texts: SettingsText): AnalysisSettings {
  const settings: Record<string, unknown> = {}
  for (const [name, format] of NAMED_FORMATS) {
    const text = texts[name]
    try {
      if (text !== undefined) settings[name] = format.read(text)
    } catch (expected) {
      throw new Error(`The setting ${name} is "${text ?? ''}", but must be ${(expected as Error).message}.`, {
        cause: expected,
      })
    }
  }
  return settings
}
