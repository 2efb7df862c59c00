import type { Confidence } from '../report/bug.js'
import type { ProjectPath } from '../workspace/paths.js'

/** The line of a build file that a setting came from. */
export interface Origin {
  file: ProjectPath
  line: number
}

export type FileKind = 'exclude' | 'include' | 'baseline'

/** A filter or baseline that a build file names. */
export interface NamedFile {
  kind: FileKind
  /** Undefined when the path could not be worked out. */
  path?: ProjectPath
  origin: Origin
  /** Whether the file applies only under a profile or condition that may not hold. */
  isConditional?: boolean
}

export type SureFile = NamedFile & { path: ProjectPath }

/** What could not be worked out. */
export interface BuildNote extends Partial<Origin> {
  message: string
  /** Whether a filter or a whole file was lost, and not merely left aside. */
  isLoss: boolean
  /** The modules that the note is about. Absent when that is not known. */
  folders?: ProjectPath[]
}

/** What a build file says of SpotBugs in one folder. */
export interface Module {
  tool: 'maven' | 'gradle' | 'ant'
  folder: ProjectPath
  buildFile: ProjectPath
  /** The first line that sets SpotBugs up for this module. */
  setUpAt: Origin | undefined
  /** The folder in which Maven, Gradle or Ant is started. */
  buildRoot: ProjectPath
  files: NamedFile[]
  /** Gradle tasks with files of their own, by the name that their report has without `.xml`. */
  filesByTask: ReadonlyMap<string, NamedFile[]>
  /** Where XML reports go. In a name, `*` stands for a task. */
  reports: { path: ProjectPath; task?: string; origin: Origin | undefined }[]
  xml: 'on' | 'off' | 'conditional'
  /** `declared`: the build sets SpotBugs up here. `possible`: a goal on the command line would analyse it. */
  analysis: 'declared' | 'possible' | 'none'
  /** The folder for all that the build writes, and the one for the main classes. */
  outputFolder: ProjectPath
  classFolder: ProjectPath
  /** What a command has to ask for before it is analysed, such as a profile. Modules with the same one go together. */
  conditions: string[]
  /** `value` is undefined where it could not be resolved. */
  onlyAnalyze: { value: string | undefined; origin: Origin; isSure: boolean } | undefined
  /** False when the build surely lets bugs pass. */
  failsOnBugs: boolean
  failThreshold?: { value: string; origin: Origin }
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

export const UNKNOWN_REPORT_PATH = "The report's path could not be worked out from the build files."
export const SETUP_ADVICE =
  'To see what the build really applies, add the step org/findbugs-filter/capture@v1 before it'

export function selectSureFiles(files: readonly NamedFile[], kind: FileKind): SureFile[] {
  return files.filter((file): file is SureFile => file.kind === kind && !file.isConditional)
}

/** Whether the build files set SpotBugs up for this module, even if only under a condition. */
export function isSetUp({ setUpAt, analysis }: Module): boolean {
  return setUpAt !== undefined || analysis === 'declared'
}

export function formatOrigin({ file, line }: Partial<Origin>): string {
  return `${file ?? ''}${line === undefined ? '' : `:${line}`}`
}

export function formatBuildNote(note: BuildNote): string {
  return note.file === undefined ? note.message : `${formatOrigin(note)}: ${note.message}`
}

/** The `fail-confidence` that gates like Maven's `failThreshold`. */
export function toConfidence(value: string): 'high' | 'medium' | 'low' | undefined {
  return (['high', 'medium', 'low'] as const).find((level) => level === value.toLowerCase())
}
