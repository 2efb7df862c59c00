import type { ChangeView } from '../change/change-view.js'
import type { EditedFile } from '../change/edited-file.js'
import { type Edit, trace } from '../change/edits.js'
import { simpleName } from '../report/bug.js'
import type { Code } from '../sources/code.js'
import type { ModuleBug } from '../sources/locate.js'
import { nestedName } from '../sources/outline.js'
import type { SourceClasses } from '../sources/source-classes.js'
import { cached, groupBy, lazy } from '../util/collections.js'
import { overlap, type Print, printOf, wordsOfLine } from './line-print.js'
import { type Position, printAt, sourceLineOf, traitsInSource } from './position.js'
import { type StoredName, type Traits, withStoredNames } from './traits.js'

/** A line of the base that may have become an occurrence's line. */
export interface OldLine {
  line: number
  /** False when the same text was taken out somewhere else in the file. */
  isInPlace: boolean
}

const SIMILAR = 0.7
const MAX_LINES_COMPARED = 50

/** What the sources and the diff can tell about the bugs of this run. */
export class Evidence {
  private readonly classNames = lazy(
    () =>
      new Set(this.classes.all().map(({ className }) => this.storedName(`class ${simpleName(className)}`))),
  )
  private readonly packages = new Map<string, Set<string>>()
  private readonly traits = new Map<ModuleBug, Traits>()
  private readonly removals = new Map<
    EditedFile,
    Record<keyof Print, Map<string, { edit: Edit; line: number }[]>>
  >()

  constructor(
    readonly code: Code,
    readonly view: ChangeView | undefined,
    readonly storedName: StoredName,
    private readonly classes: SourceClasses,
  ) {}

  /** For a class as `Traits.names` has it. */
  hasFileOfClass(name: string): boolean {
    return this.classNames().has(name)
  }

  /** The classes of a package, those too that have no file of their own. */
  classesIn(packageName: string): ReadonlySet<string> {
    return cached(this.packages, packageName, () => {
      const declared = this.classes.pathsIn(packageName).flatMap((path) => this.code.outlineOf(path).all)
      return new Set(declared.filter(({ kind }) => kind === 'class').map(nestedName))
    })
  }

  traitsOf(located: ModuleBug): Traits {
    return cached(this.traits, located, () =>
      withStoredNames(traitsInSource(located, this.code), this.storedName),
    )
  }

  /** The removed lines that an added one is a rewrite or a move of. */
  oldLinesIn(file: EditedFile, edit: Edit, text: string): OldLine[] {
    const removals = cached(this.removals, file, () => {
      const lines = file.edits.flatMap((own) =>
        own.removed.map((old, index) => ({ edit: own, line: own.oldStart + index, ...printOf(old) })),
      )
      return {
        text: groupBy(lines, (old) => old.text),
        shape: groupBy(lines, (old) => `${old.edit.oldStart} ${old.shape}`),
      }
    })
    const print = printOf(text)
    const words = wordsOfLine(text)
    const similar = (edit.removed.length <= MAX_LINES_COMPARED ? edit.removed : []).flatMap((old, index) =>
      overlap(words, wordsOfLine(old)) >= SIMILAR ? [{ edit, line: edit.oldStart + index }] : [],
    )
    return [
      ...(removals.shape.get(`${edit.oldStart} ${print.shape}`) ?? []).slice(0, MAX_LINES_COMPARED),
      ...similar,
      ...(removals.text.get(print.text) ?? []).slice(0, MAX_LINES_COMPARED),
    ].map((old) => ({ line: old.line, isInPlace: old.edit === edit }))
  }
}

/** One line on which a bug of this run occurs. What needs the source is worked out only when asked for. */
export class Occurrence {
  private held: { line: number | undefined; print?: Print; oldLines?: OldLine[] } | undefined

  constructor(
    readonly located: ModuleBug,
    readonly position: Position,
    private readonly evidence: Evidence,
  ) {}

  get traits(): Traits {
    return this.evidence.traitsOf(this.located)
  }

  get line(): number | undefined {
    return this.facts.line
  }

  get print(): Print | undefined {
    return (this.facts.print ??= printAt(this.located.source.path, this.line, this.evidence.code))
  }

  /** Its file, if the diff has edits to it. */
  get editedFile(): EditedFile | undefined {
    const { path } = this.located.source
    const state = path === undefined ? undefined : this.evidence.view?.stateOf(path)
    return state?.kind === 'edited' ? state.file : undefined
  }

  get isOnChangedLine(): boolean {
    const file = this.editedFile
    if (!file) return false
    return this.line === undefined ? file.edits.length > 0 : typeof trace(file.edits, this.line) !== 'number'
  }

  /** Empty for a line that is new. Undefined when no diff tells. */
  get oldLines(): OldLine[] | undefined {
    const { path } = this.located.source
    const { view, code } = this.evidence
    const state = path === undefined ? undefined : view?.stateOf(path)
    if (!state || state.kind === 'unknown' || this.line === undefined) return undefined
    if (state.kind === 'untouched') return [{ line: this.line, isInPlace: true }]
    const traced = trace(state.file.edits, this.line)
    if (typeof traced === 'number') return [{ line: traced, isInPlace: true }]
    const text = code.linesOf(state.file.path)[this.line - 1] ?? ''
    return (this.facts.oldLines ??= this.evidence.oldLinesIn(state.file, traced, text))
  }

  private get facts(): NonNullable<typeof this.held> {
    return (this.held ??= { line: sourceLineOf(this.located, this.position, this.evidence.code) })
  }
}
