import type { Confidence } from '../report/bug.js'

/** The line of a build file that a choice came from. All paths here start at the project's top. */
export interface Origin {
  file: string
  line: number
}

export interface NamedFile {
  path: string
  origin: Origin
}

/** The files that a build gives to one analysis. */
export interface NamedFiles {
  excludes: NamedFile[]
  includes: NamedFile[]
  baselines: NamedFile[]
  /** The files that apply only under a condition. `path` is undefined if it could not be resolved. */
  doubtful: { kind: 'exclude' | 'include' | 'baseline'; path: string | undefined; origin: Origin }[]
}

/** What could not be worked out. */
export interface BuildNote extends Partial<Origin> {
  message: string
  /** Whether a filter or a whole file was lost, and not merely left aside. */
  isLoss: boolean
  /** The modules that it is about. Absent when that is not known. */
  folders?: string[]
}

/** What a build file says of SpotBugs in one folder. */
export interface Module {
  tool: 'maven' | 'gradle' | 'ant'
  folder: string
  buildFile: string
  /** The first line that sets SpotBugs up for it. */
  setUpAt: Origin | undefined
  /** The folder in which its build is run. */
  buildRoot: string
  files: NamedFiles
  /** Gradle tasks with files of their own, by the name that their report has without `.xml`. */
  filesByTask: ReadonlyMap<string, NamedFiles>
  /** Where XML reports go. In a name, `*` stands for a task. */
  reports: { path: string; task?: string; origin: Origin | undefined }[]
  xml: 'on' | 'off' | 'conditional'
  /** `declared`: the build sets SpotBugs up here. `possible`: a goal on the command line would analyse it. */
  analysis: 'declared' | 'possible' | 'none'
  /** The folder for all that the build writes, and the one for the main classes. */
  outputFolder: string
  classFolder: string
  /** What a command has to ask for before it is analysed, such as a profile. Modules with the same one go together. */
  conditions: string[]
  /** `value` is undefined where it could not be resolved. */
  onlyAnalyze: { value: string | undefined; origin: Origin; isSure: boolean } | undefined
  /** False when the build surely lets bugs pass. */
  failsOnBugs: boolean
  failThreshold: { value: string; origin: Origin } | undefined
}

/** What one command does with SpotBugs. `isSure` is false where that depends on something that cannot be read. */
export interface AnalysisRun {
  /** The code that is analysed. A run covers each other run whose subject starts with its own. */
  subject: string
  isSure: boolean
  failsOnBugs: boolean
  /** The build's own `failThreshold` and `maxAllowedViolations`. */
  threshold: Confidence
  allowed: number
}

export interface ModulesRead {
  modules: Module[]
  notes: BuildNote[]
}

export const SETUP_ADVICE =
  'To see what the build really applies, add the step org/findbugs-filter/capture@v1 before it'

export function noFiles(): NamedFiles {
  return { excludes: [], includes: [], baselines: [], doubtful: [] }
}

export function whereIs({ file, line }: Partial<Origin>): string {
  return `${file ?? ''}${line === undefined ? '' : `:${line}`}`
}

export function noteText(note: BuildNote): string {
  return note.file === undefined ? note.message : `${whereIs(note)}: ${note.message}`
}

/** The `fail-confidence` that gates like Maven's `failThreshold`. */
export function confidenceOfThreshold(value: string): 'high' | 'medium' | 'low' | undefined {
  return (['high', 'medium', 'low'] as const).find((level) => level === value.toLowerCase())
}
