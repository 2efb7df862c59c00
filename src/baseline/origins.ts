import type { ChangeView } from '../change/change-view.js'
import type { EditedFile } from '../change/edited-file.js'
import type { Statement } from '../sources/statements.js'
import { groupBy, lazy } from '../util/collections.js'
import { type FileStatement, findExtractedFrom, isMove } from './moved-statements.js'

/** A statement of the base that an occurrence's statement comes from. */
export interface StatementOrigin extends FileStatement {
  how: 'unchanged' | 'moved' | 'edited'
}

/** Follows statements through a diff, within a file and from one file to another. */
export class Origins {
  private readonly groupRemovedByKey = lazy(() => {
    const listRemoved = (file: EditedFile): FileStatement[] =>
      Array.from(file.diffStatements().removed, (statement) => ({ file, statement }))
    return groupBy(this.view.listEditedSources().flatMap(listRemoved), ({ statement }) => statement.key)
  })

  constructor(private readonly view: ChangeView) {}

  find(file: EditedFile, statement: Statement): StatementOrigin[] {
    const unchangedStatement = file.diffStatements().findUnchangedOrigin(statement)
    if (unchangedStatement) return [{ file, statement: unchangedStatement, how: 'unchanged' }]

    const addedStatement = { file, statement }
    const movedStatements = (this.groupRemovedByKey().get(statement.key) ?? []).filter((removedStatement) =>
      isMove(removedStatement, addedStatement),
    )
    const extractedStatements = findExtractedFrom(addedStatement).map((old) => ({ file, statement: old }))
    return [
      ...[...movedStatements, ...extractedStatements].map((origin): StatementOrigin => ({
        ...origin,
        how: 'moved',
      })),
      ...file
        .diffStatements()
        .findEditedOrigins(statement)
        .map((old): StatementOrigin => ({ file, statement: old, how: 'edited' })),
    ]
  }
}
