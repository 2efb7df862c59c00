import type { ChangeView } from '../change/change-view.js'
import type { EditedFile } from '../change/edited-file.js'
import { type Declaration, withEnclosing } from '../sources/declaration.js'
import { holdsLine, innerName } from '../sources/outline.js'
import type { Statement } from '../sources/statements.js'
import { cached, groupBy, lazy } from '../util/collections.js'
import { stemOf } from '../workspace/paths.js'
import type { Entry, Slot } from './entry.js'
import { findExtractedFrom, isMove } from './moved-statements.js'
import { printOf, printOfWords } from './print.js'
import type { StoredName } from './traits.js'

/** A statement of the base that an occurrence's statement comes from. */
export interface Origin {
  file: EditedFile
  statement: Statement
  how: 'unchanged' | 'moved' | 'edited'
}

/** Follows statements through a diff, within a file and from one file to another. */
export class Origins {
  private readonly byName = new Map<EditedFile, Map<string, Declaration[]>>()
  private readonly removed = lazy(() =>
    groupBy(
      this.view
        .editedSources()
        .flatMap((file) =>
          Array.from(file.statements().removed, (statement): Origin => ({ file, statement, how: 'moved' })),
        ),
      ({ statement }) => statement.key,
    ),
  )

  constructor(
    private readonly view: ChangeView,
    private readonly storedName: StoredName,
  ) {}

  of(file: EditedFile, statement: Statement): Origin[] {
    const unchanged = file.statements().unchangedFrom(statement)
    if (unchanged) return [{ file, statement: unchanged, how: 'unchanged' }]
    const edited = file.statements().editedFrom(statement)
    return [
      ...(this.removed().get(statement.key) ?? []).filter((origin) => isMove(origin, { file, statement })),
      ...findExtractedFrom({ file, statement }).map((old): Origin => ({
        file,
        statement: old,
        how: 'moved',
      })),
      ...edited.map((old): Origin => ({ file, statement: old, how: 'edited' })),
    ]
  }

  /** What a slot of an entry is filed under: its pattern, its class, and its print or else its line. */
  keyOfSlot(entry: Entry, { print, line }: Slot): string {
    const { packageName, outer } = entry.traits()
    return [entry.type, packageName, outer, print?.text ?? `line ${line ?? ''}`].join('\n')
  }

  /** The keys of the slots that may have been made from a statement. */
  keysOf(type: string, { file, statement }: Origin): string[] {
    const outline = file.oldOutline()
    const marks = statement.lines.flatMap((line) => [
      printOf(file.oldLines()[line - 1] ?? '').text,
      `line ${line}`,
    ])
    const top = outline.file.children.find(
      (own) => own.kind === 'class' && holdsLine(own, statement.lines[0] ?? 0),
    )
    const place = [outline.packageName(), top?.name ?? `${stemOf(file.oldPath)}Kt`].map(this.storedName)
    // A report has no line for a bug on a field or a class.
    const lineless = outline.headedBy(statement) ? ['line '] : []
    return [printOfWords(statement.words).text, ...marks, ...lineless].map((mark) =>
      [type, ...place, mark].join('\n'),
    )
  }

  /** Whether the member that an entry names held the statement. One that the source does not declare may have. */
  isInMemberOf(entry: Entry, { file, statement }: Origin): boolean {
    const { method, parameters, within, inner } = entry.traits()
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
      (own) => own.kind === 'method' && this.storedName(own.parameters.join()) === parameters,
    )
    if (parameters !== '' && overloads.length > 0 && !overloads.some((own) => around.includes(own))) {
      return false
    }
    return isInClass && holds(within) && (isInitializer ? inner !== '' || !isInMethod : holds(method))
  }
}
