import { type ProjectPath, ROOT_FOLDER, type WorkspacePath } from '../workspace/paths.js'
import type { XmlSource } from '../xml/source.js'

/** The file that a class was compiled from, as far as the report knows. */
export interface SourceFile {
  className: string
  /** `C.java`. Absent when the class has no debug information. */
  name?: string
  /** A longer path that the report gives for the file, such as `relSourcepath`. */
  hint?: string
}

/** What SpotBugs writes for a line or a bytecode offset that it does not know. */
export const UNKNOWN = -1
/** What SpotBugs writes as the last version of a bug that has not been fixed. */
export const STILL_PRESENT = -1

export interface SourceLine {
  file: SourceFile
  /** `start`, `end` and `offset` may each be UNKNOWN. */
  start: number
  end: number
  /** The statement's offset in its method's bytecode. */
  offset: number
  role: string | undefined
  /** A copy of the method's or class's range, which SpotBugs ignores on reading. */
  synthetic: boolean
}

/** A class, method or field that a bug mentions. A class has an empty name and signature. */
export interface Member {
  className: string
  name: string
  signature: string
  role: string | undefined
  annotations: readonly string[]
  source: SourceLine | undefined
}

export interface TypeUse {
  descriptor: string
  typeParameters: string | undefined
  role: string | undefined
}

export interface Bug {
  report: Report
  /** Position among the report's BugInstance elements. */
  index: number
  /** The line of the report on which the bug's element starts. */
  reportLine: number
  type: string
  code: string | undefined
  category: string | undefined
  /** 1 is high confidence, 3 low, 4 experimental. */
  priority: number | undefined
  rank: number | undefined
  cwe: number | undefined
  hash: string | undefined
  firstVersion: number
  shortMessage: string | undefined
  message: string | undefined
  classes: readonly Member[]
  methods: readonly Member[]
  fields: readonly Member[]
  types: readonly TypeUse[]
  locals: readonly string[]
  /** The bug's Int and String values, which distinguish two otherwise equal bugs. */
  values: readonly string[]
  lines: readonly SourceLine[]
  /**
   * A letter for each mention, in the report's order, which SpotBugs' hash depends on: Class, Method, Field, Type,
   * Local, Int or String. `l` is a local without a register, and `i` an Int that is not among the values.
   */
  mentionOrder: string
  /** Only in a file that the `baseline` command wrote. */
  baselineAttributes: BaselineAttributes | undefined
}

/** What our baseline files hold in place of lines and paths. */
export type BaselineAttributes = Record<
  'module' | 'within' | 'xdocs' | 'occurrences' | 'added',
  string | undefined
>

/** How the analysis went, by the report's own account. */
interface Statistics {
  /** Does not count errors that only say that a class was not found. `allErrors` counts them too. */
  errors: number
  allErrors: number
  errorMessages: string[]
  missingClasses: string[]
  missingClassCount: number
  /** BugInstance elements nested where SpotBugs does not read them. */
  strayBugs: number
  classCount?: number
  /** The analysed classes. Empty when the report does not list its classes. */
  classes: Set<string>
}

/** What kept a bug out of the build's own report. */
export type HidingCause = 'exclude' | 'include' | 'baseline' | 'annotation'

/** What a capture knows beyond the build's own report. */
interface CaptureDetails {
  /** For each of the report's bugs that the build's filters or baseline hid. */
  hiddenBy: ReadonlyMap<Bug, readonly HidingCause[]>
  /** The bugs that annotations hid. These are not among the report's bugs. */
  suppressedInSource: Bug[]
}

export interface Report {
  name: WorkspacePath
  source: XmlSource
  /** xdocs carries only a class, pattern, priority, message and line for each bug. */
  format: 'native' | 'xdocs'
  /** Of SpotBugs. A baseline file may have several, with spaces between them. */
  version?: string
  /** The IDs of the detector plugins. Undefined when the file does not say. */
  plugins?: string[]
  /** Whether `output-xml` wrote the file, so that it lacks every bug that was hidden. */
  isExport: boolean
  baselineFormat?: string
  /** Only in a file that the `baseline` command wrote. */
  storedSettings?: { attributes: Record<string, string | undefined>; line: number }[]
  sourceDirs: string[]
  classDirs: string[]
  /** Leaves out the bugs that the report's history marks as fixed. */
  bugs: Bug[]
  /** Each pattern's description, as HTML. */
  descriptions: Map<string, string>
  statistics: Statistics
  capture?: CaptureDetails
}

export const NONE: readonly never[] = []

/** Empty for a bug that the build reported, and for any bug that was not captured. */
export function findWhatHidInBuild(bug: Bug): readonly HidingCause[] {
  return bug.report.capture?.hiddenBy.get(bug) ?? NONE
}

/** The role of each further line on which SpotBugs found the same bug in a method. */
export const REPEAT_ROLE = 'SOURCE_LINE_ANOTHER_INSTANCE'

export function findPrimary<T extends { role: string | undefined }>(items: readonly T[]): T | undefined {
  for (const item of items) if (item.role === undefined || item.role.endsWith('DEFAULT')) return item
  return items[0]
}

export function getPrimaryClassName(bug: Bug): string {
  const owner = findPrimary(bug.classes) ?? findPrimary(bug.methods) ?? findPrimary(bug.fields)
  return owner?.className ?? bug.lines[0]?.file.className ?? ''
}

const isKnown = (line: SourceLine): boolean =>
  !line.synthetic && line.start !== UNKNOWN && line.end !== UNKNOWN

/** The line that SpotBugs calls primary. It may be one without a line number. */
export function findPrimaryLine(bug: Bug): SourceLine | undefined {
  return (
    bug.lines.find((line) => line.role === undefined && isKnown(line)) ??
    bug.lines.find(isKnown) ??
    findPrimary(bug.methods)?.source ??
    (findPrimary(bug.fields) ?? findPrimary(bug.classes))?.source
  )
}

export function findPrimaryStartLine(bug: Bug): number | undefined {
  return getStartLine(findPrimaryLine(bug))
}

export function hasLineNumber(line: SourceLine | undefined): boolean {
  return line !== undefined && line.start >= 1
}

export function getStartLine(line: SourceLine | undefined): number | undefined {
  return hasLineNumber(line) ? line?.start : undefined
}

/** The module of an entry in one of our baseline files. The root module is not written out. */
export function getStoredModule({ baselineAttributes }: Bug): ProjectPath {
  return baselineAttributes?.module ?? ROOT_FOLDER
}

export function getPackageName(className: string): string {
  return className.slice(0, Math.max(0, className.lastIndexOf('.')))
}

/** A class in the default package keeps its name. */
export function qualifyName(packageName: string, name: string): string {
  return packageName === '' ? name : `${packageName}.${name}`
}

export function getSimpleName(className: string): string {
  return className.slice(className.lastIndexOf('.') + 1)
}

/** `a.b.Outer` for `a.b.Outer$Inner$1`. */
export function getTopLevelClass(className: string): string {
  const nesting = className.indexOf('$', className.lastIndexOf('.') + 2)
  return nesting < 0 ? className : className.slice(0, nesting)
}

/** `a/b/C.java` for the file `C.java` of a class in `a.b`. */
export function toPackagePath(className: string, fileName: string): string {
  return className.slice(0, className.lastIndexOf('.') + 1).replaceAll('.', '/') + fileName
}

export type Confidence = 'high' | 'medium' | 'low'

/** Experimental bugs count as low, so that the widest gate lets nothing through. */
export function getConfidence({ priority }: Bug): Confidence | undefined {
  if (priority === undefined) return undefined
  if (priority === 1) return 'high'
  return priority === 2 ? 'medium' : 'low'
}

/** Scarier first, then surer. A figure that is lacking counts as the worst. */
export function compareBySeverity(a: Bug, b: Bug): number {
  return (a.rank ?? 0) - (b.rank ?? 0) || (a.priority ?? 0) - (b.priority ?? 0)
}
