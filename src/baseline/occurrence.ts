import type { EditedFile } from '../change/edited-file.js'
import { traceLine } from '../change/edits.js'
import type { Bug } from '../report/bug.js'
import type { Declaration } from '../sources/declaration.js'
import type { ModuleBug } from '../sources/locate.js'
import type { Outline } from '../sources/outline.js'
import type { Statement } from '../sources/statements.js'
import type { RepositoryPath } from '../workspace/paths.js'
import type { CodeFacts } from './code-facts.js'
import type { CodeSignature } from './code-signature.js'
import type { Fingerprint } from './fingerprint.js'
import type { StatementOrigin } from './origins.js'
import { listFingerprintsAt, type Position, findSourceLine } from './position.js'

/** A line of the base that may have become an occurrence's line. */
interface OldLine {
  line: number
  /** False when the same statement was taken out somewhere else in the file. */
  isInPlace: boolean
}

/** One line on which a bug of this run occurs. Whatever needs the source is worked out only when asked for. */
export class Occurrence {
  private cache:
    { line: number | undefined; fingerprints?: Fingerprint[]; origins?: StatementOrigin[] } | undefined

  constructor(
    readonly located: ModuleBug,
    readonly position: Position,
    private readonly facts: CodeFacts,
  ) {}

  get bug(): Bug {
    return this.located.bug
  }

  get path(): RepositoryPath | undefined {
    return this.located.source.path
  }

  get codeSignature(): CodeSignature {
    return this.facts.getSignature(this.located)
  }

  get line(): number | undefined {
    return this.openCache().line
  }

  get fingerprints(): Fingerprint[] {
    return (this.openCache().fingerprints ??= listFingerprintsAt(this.path, this.line, this.facts.code))
  }

  get outline(): Outline | undefined {
    // Statements are compared by identity, so an edited file must always give the same outline.
    return this.path === undefined
      ? undefined
      : (this.editedFile?.getOutline() ?? this.facts.code.readOutline(this.path))
  }

  /** The method or field that holds the line. */
  get member(): Declaration | undefined {
    return this.outline?.findMemberAround(this.line)
  }

  /** The statements on the line. */
  get statements(): Statement[] {
    const { line } = this
    return line === undefined ? [] : (this.outline?.listStatementsOn(line, line) ?? [])
  }

  /** Empty where the diff has no edits to the file. */
  get origins(): StatementOrigin[] {
    const file = this.editedFile
    if (!file) return []
    return (this.openCache().origins ??= this.statements.flatMap(
      (statement) => this.facts.origins?.find(file, statement) ?? [],
    ))
  }

  /** Whether the diff takes an equal statement out of the file. */
  get hasRemovedTwin(): boolean {
    const keys = this.statements.map(({ key }) => key)
    return [...(this.editedFile?.diffStatements().removed ?? [])].some(({ key }) => keys.includes(key))
  }

  get editedFile(): EditedFile | undefined {
    return this.facts.view?.findEditedFile(this.path)
  }

  get isChanged(): boolean {
    const file = this.editedFile
    if (!file) return false
    return this.line === undefined
      ? file.edits.length > 0
      : file.findStatementChange(this.line, this.line) !== undefined
  }

  /** Whether a diff says where the line came from, even if the answer is that the line is new. */
  get isTraced(): boolean {
    const { view } = this.facts
    return (
      view !== undefined &&
      this.path !== undefined &&
      view.findState(this.path).kind !== 'unknown' &&
      this.line !== undefined
    )
  }

  /** Empty for a line that is new, or that is not traced. */
  get oldLines(): OldLine[] {
    if (!this.isTraced || this.line === undefined) return []
    const { editedFile } = this
    const oldLine = traceLine(editedFile?.edits ?? [], this.line)
    if (typeof oldLine === 'number') return [{ line: oldLine, isInPlace: true }]
    return this.origins
      .filter(({ file }) => file === editedFile)
      .flatMap(({ statement, how }) => statement.lines.map((line) => ({ line, isInPlace: how !== 'moved' })))
  }

  private openCache(): NonNullable<typeof this.cache> {
    return (this.cache ??= { line: findSourceLine(this.located, this.position, this.facts.code) })
  }
}
