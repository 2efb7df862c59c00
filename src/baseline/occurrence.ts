import type { ChangeView } from '../change/change-view.js'
import type { EditedFile } from '../change/edited-file.js'
import { trace } from '../change/edits.js'
import { packageOf, simpleName } from '../report/bug.js'
import type { Code } from '../sources/code.js'
import type { ModuleBug } from '../sources/locate.js'
import { nestedName } from '../sources/outline.js'
import type { SourceClasses } from '../sources/source-classes.js'
import type { Statement } from '../sources/statements.js'
import { cached, lazy } from '../util/collections.js'
import { moduleOfSource } from '../workspace/paths.js'
import { type CodeSignature, type StoredName, withStoredNames } from './code-signature.js'
import type { Entry } from './entry.js'
import { type Fingerprint, fingerprintOf, fingerprintOfWords } from './fingerprint.js'
import { Origins, type StatementOrigin } from './origins.js'
import { codeSignatureInSource, fingerprintsAt, type Position, sourceLineOf } from './position.js'

/** A line of the base that may have become an occurrence's line. */
export interface OldLine {
  line: number
  /** False when the same statement was taken out somewhere else in the file. */
  isInPlace: boolean
}

/** What the sources and the diff can tell about the bugs of this run. */
export class Evidence {
  private readonly classNames = lazy(
    () =>
      new Set(this.classes.all().map(({ className }) => this.storedName(`class ${simpleName(className)}`))),
  )
  private readonly remainingClasses = lazy(
    () =>
      new Set(
        this.classes.all().flatMap(({ path, className }) => {
          const name = `${this.storedName(packageOf(className))} ${this.storedName(simpleName(className))}`
          return [name, `${this.storedName(moduleOfSource(path) ?? '')} ${name}`]
        }),
      ),
  )
  private readonly packages = new Map<string, Set<string>>()
  private readonly codeSignature = new Map<ModuleBug, CodeSignature>()
  readonly origins: Origins | undefined

  constructor(
    readonly code: Code,
    readonly view: ChangeView | undefined,
    readonly storedName: StoredName,
    private readonly classes: SourceClasses,
  ) {
    this.origins = view && new Origins(view, storedName)
  }

  /** Whether the project still has a source file for the entry's class, in the entry's module if that is known. */
  classRemains(entry: Entry): boolean {
    const { packageName, outer } = entry.codeSignature()
    const className = `${packageName} ${outer}`
    return this.remainingClasses().has(entry.isModuleSure ? `${entry.module ?? ''} ${className}` : className)
  }

  /** For a class as `CodeSignature.names` has it. */
  hasFileOfClass(name: string): boolean {
    return this.classNames().has(name)
  }

  /** The classes of a package, including classes that share a file with another. */
  classesIn(packageName: string): ReadonlySet<string> {
    return cached(this.packages, packageName, () => {
      const declared = this.classes.pathsIn(packageName).flatMap((path) => this.code.outlineOf(path).all)
      return new Set(declared.filter(({ kind }) => kind === 'class').map(nestedName))
    })
  }

  codeSignatureOf(located: ModuleBug): CodeSignature {
    return cached(this.codeSignature, located, () =>
      withStoredNames(codeSignatureInSource(located, this.code), this.storedName),
    )
  }
}

/** One line on which a bug of this run occurs. What needs the source is worked out only when asked for. */
export class Occurrence {
  private held:
    { line: number | undefined; fingerprints?: Fingerprint[]; origins?: StatementOrigin[] } | undefined

  constructor(
    readonly located: ModuleBug,
    readonly position: Position,
    private readonly evidence: Evidence,
  ) {}

  get codeSignature(): CodeSignature {
    return this.evidence.codeSignatureOf(this.located)
  }

  get line(): number | undefined {
    return this.facts.line
  }

  get fingerprints(): Fingerprint[] {
    return (this.facts.fingerprints ??= fingerprintsAt(
      this.located.source.path,
      this.line,
      this.evidence.code,
    ))
  }

  /** The fingerprints of the statements on its line, without that of the line itself. */
  get statementFingerprints(): Fingerprint[] {
    return this.statements.map(({ words }) => fingerprintOfWords(words))
  }

  get linePrint(): Fingerprint | undefined {
    const { path } = this.located.source
    const text =
      path === undefined || this.line === undefined
        ? undefined
        : this.evidence.code.linesOf(path)[this.line - 1]
    return text === undefined ? undefined : fingerprintOf(text)
  }

  /** The statements on its line. */
  get statements(): Statement[] {
    const { path } = this.located.source
    if (path === undefined || this.line === undefined) return []
    return (this.editedFile?.outline() ?? this.evidence.code.outlineOf(path)).statementsOn(
      this.line,
      this.line,
    )
  }

  /** Empty where the diff has no edits to its file. */
  get origins(): StatementOrigin[] {
    const file = this.editedFile
    return (this.facts.origins ??= file
      ? this.statements.flatMap((statement) => this.evidence.origins?.of(file, statement) ?? [])
      : [])
  }

  /** Whether the diff takes a statement like its own out of its file. */
  get hasRemovedTwin(): boolean {
    const keys = this.statements.map(({ key }) => key)
    return [...(this.editedFile?.statements().removed ?? [])].some(({ key }) => keys.includes(key))
  }

  /** The occurrence's file, if the diff edits that file. */
  get editedFile(): EditedFile | undefined {
    const { path } = this.located.source
    const state = path === undefined ? undefined : this.evidence.view?.stateOf(path)
    return state?.kind === 'edited' ? state.file : undefined
  }

  get isChanged(): boolean {
    const file = this.editedFile
    if (!file) return false
    return this.line === undefined ? file.edits.length > 0 : file.touch(this.line, this.line) !== undefined
  }

  /** Empty for an added line. Undefined without a diff. */
  get oldLines(): OldLine[] | undefined {
    const { path } = this.located.source
    const { view } = this.evidence
    const state = path === undefined ? undefined : view?.stateOf(path)
    if (!state || state.kind === 'unknown' || this.line === undefined) return undefined
    if (state.kind === 'untouched') return [{ line: this.line, isInPlace: true }]
    const traced = trace(state.file.edits, this.line)
    if (typeof traced === 'number') return [{ line: traced, isInPlace: true }]
    return this.origins
      .filter(({ file }) => file === state.file)
      .flatMap(({ statement, how }) => statement.lines.map((line) => ({ line, isInPlace: how !== 'moved' })))
  }

  private get facts(): NonNullable<typeof this.held> {
    return (this.held ??= { line: sourceLineOf(this.located, this.position, this.evidence.code) })
  }
}
