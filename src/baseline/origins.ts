import type { ChangeView } from '../change/change-view.js'
import type { EditedFile } from '../change/edited-file.js'
import { type Declaration, withEnclosing } from '../sources/declaration.js'
import { holdsLine, innerName } from '../sources/outline.js'
import type { Statement } from '../sources/statements.js'
import { cached, groupBy, lazy } from '../util/collections.js'
import { stemOf } from '../workspace/paths.js'
import type { StoredName } from './code-signature.js'
import type { Entry, KnownOccurrence } from './entry.js'
import { fingerprintOf, fingerprintOfWords } from './fingerprint.js'
import { findExtractedFrom, isMove } from './moved-statements.js'

/** A statement of the base that an occurrence's statement comes from. */
export interface StatementOrigin {
  file: EditedFile
  statement: Statement
  how: 'unchanged' | 'moved' | 'edited'
}

/** Follows statements through a diff, within a file and from one file to another. */
export class Origins {
  private readonly byName = new Map<EditedFile, Map<string, Declaration[]>>()
  private readonly removed = lazy(() =>
    groupBy(
      this.view.editedSources().flatMap((file) =>
        Array.from(file.statements().removed, (statement): StatementOrigin => ({
          file,
          statement,
          how: 'moved',
        })),
      ),
      ({ statement }) => statement.key,
    ),
  )

  constructor(
    private readonly view: ChangeView,
    private readonly storedName: StoredName,
  ) {}

  of(file: EditedFile, statement: Statement): StatementOrigin[] {
    const unchanged = file.statements().unchangedFrom(statement)
    if (unchanged) return [{ file, statement: unchanged, how: 'unchanged' }]
    const edited = file.statements().editedFrom(statement)
    return [
      ...(this.removed().get(statement.key) ?? []).filter((origin) => isMove(origin, { file, statement })),
      ...findExtractedFrom({ file, statement }).map((old): StatementOrigin => ({
        file,
        statement: old,
        how: 'moved',
      })),
      ...edited.map((old): StatementOrigin => ({ file, statement: old, how: 'edited' })),
    ]
  }

  /** The key of a known occurrence: its pattern, its class, and its fingerprint or else its line. */
  keyOfKnownOccurrence(entry: Entry, { fingerprint, line }: KnownOccurrence): string {
    const { packageName, outer } = entry.codeSignature()
    return [entry.type, packageName, outer, fingerprint?.text ?? `line ${line ?? ''}`].join('\n')
  }

  /** The keys of the known occurrences that may have been made from a statement. */
  keysOf(type: string, { file, statement }: StatementOrigin): string[] {
    const outline = file.oldOutline()
    const marks = statement.lines.flatMap((line) => [
      fingerprintOf(file.oldLines()[line - 1] ?? '').text,
      `line ${line}`,
    ])
    const top = outline.file.children.find(
      (declaration) => declaration.kind === 'class' && holdsLine(declaration, statement.lines[0] ?? 0),
    )
    const place = [outline.packageName(), top?.name ?? `${stemOf(file.oldPath)}Kt`].map(this.storedName)
    // A report has no line for a bug on a field or a class.
    const lineless = outline.headedBy(statement) ? ['line '] : []
    return [fingerprintOfWords(statement.words).text, ...marks, ...lineless].map((mark) =>
      [type, ...place, mark].join('\n'),
    )
  }

  /** Whether the member that an entry names held the statement. One that the source does not declare may have. */
  isInMemberOf(entry: Entry, { file, statement }: StatementOrigin): boolean {
    const { method, parameters, within, inner } = entry.codeSignature()
    const outline = file.oldOutline()
    const around = withEnclosing(outline.around(statement))
    const named = (stored: string): Declaration[] =>
      cached(this.byName, file, () => groupBy(outline.all, ({ name }) => this.storedName(name))).get(
        stored,
      ) ?? []
    const isInitializer = ['<init>', '<clinit>'].some((name) => this.storedName(name) === method)
    const holds = (stored: string): boolean =>
      stored === '' ||
      named(stored).length === 0 ||
      around.some(({ name }) => this.storedName(name) === stored)
    const owner = around.find(({ kind }) => kind === 'class')
    const isInClass = !outline.isJava || !owner || this.storedName(innerName(owner)) === inner
    const isInMethod = around.some(({ kind, name }) => kind === 'method' && !name.startsWith('<'))
    const overloads = named(method).filter(
      (declaration) =>
        declaration.kind === 'method' && this.storedName(declaration.parameters.join()) === parameters,
    )
    if (
      parameters !== '' &&
      overloads.length > 0 &&
      !overloads.some((declaration) => around.includes(declaration))
    ) {
      return false
    }
    return isInClass && holds(within) && (isInitializer ? inner !== '' || !isInMethod : holds(method))
  }
}
