import type { EditedFile } from '../change/edited-file.js'
import type { Declaration } from '../sources/declaration.js'
import { type Outline, findOwner } from '../sources/outline.js'
import { measureOverlap, type Statement } from '../sources/statements.js'

/** A statement in one version of an edited file. */
export interface FileStatement {
  file: EditedFile
  statement: Statement
}

const SIMILAR_BODY = 0.75
const RETURN_OR_DECLARATION = /^return |^[\w$ .,<>[\]?:]+ [\w$]+ = (?!=)/
/** `a()` has three tokens. Anything shorter is in too many statements to show where it came from. */
const MIN_EXTRACTED_TOKENS = 3

/** Whether a removed statement and an equal added one are the same code. Without a link, equal text is coincidence. */
export function isMove(removedStatement: FileStatement, addedStatement: FileStatement): boolean {
  const [sourceBefore, sourceAfter] = [
    removedStatement.file.getOldOutline(),
    removedStatement.file.getOutline(),
  ]
  const source = sourceBefore.findDeclarationAround(removedStatement.statement, true)
  const target = addedStatement.file.getOutline().findDeclarationAround(addedStatement.statement, true)
  const formerTarget = addedStatement.file.findOldDeclaration(target)
  if (formerTarget === source) return true

  const sourceNow = sourceAfter.all.find(
    (member) => removedStatement.file.findOldDeclaration(member) === source,
  )
  const isNewlyCalled =
    sourceNow !== undefined && sourceAfter.calls(sourceNow, target) && !sourceBefore.calls(source, target)
  if (isNewlyCalled) return true

  // The target was there before, so the source must have been inlined into it.
  if (formerTarget) {
    return (
      addedStatement.file.getOldOutline().calls(formerTarget, source) &&
      !addedStatement.file.getOutline().calls(target, source)
    )
  }

  // The source is gone, so the new member must be its successor.
  if (!sourceNow) {
    const targetClass = findOwner(target)
    const isSameClass =
      targetClass !== undefined && addedStatement.file.findOldDeclaration(targetClass) === findOwner(source)
    const isSimilar =
      measureOverlap(sourceBefore.listWords(source), addedStatement.file.getOutline().listWords(target)) >=
      SIMILAR_BODY
    return (
      isSameClass ||
      source.name === target.name ||
      isSimilar ||
      isNewlyCalledIn(removedStatement.file, target)
    )
  }
  // Both exist now, so the source must have been split: into overloads, or into parts that one method calls.
  const isOverload =
    removedStatement.file === addedStatement.file &&
    sourceNow.name === target.name &&
    sourceNow.parent === target.parent
  return isOverload || areLinkedByCalls(sourceAfter, sourceNow, target)
}

function isNewlyCalledIn(file: EditedFile, target: Declaration): boolean {
  const isCalledIn = (outline: Outline): boolean =>
    outline.all.some((member) => member.kind !== 'class' && outline.calls(member, target))
  return isCalledIn(file.getOutline()) && !isCalledIn(file.getOldOutline())
}

/** Whether some method that calls the target is called by the source, or calls the source too. */
function areLinkedByCalls(outline: Outline, source: Declaration, target: Declaration): boolean {
  return outline.all.some(
    (caller) =>
      caller.kind === 'method' &&
      caller !== source &&
      outline.calls(caller, target) &&
      (outline.calls(source, caller) || outline.calls(caller, source)),
  )
}

/**
 * The old statements from which Extract Method took this statement's expression. For `return new Reader(in);` in a
 * new method `open`, that is `use(new Reader(in));` if the change turned it into `use(open(in));`.
 */
export function findExtractedFrom({ file, statement }: FileStatement): Statement[] {
  const outline = file.getOutline()
  const method = outline.findDeclarationAround(statement, true)
  if (method.kind !== 'method' || file.findOldDeclaration(method) || outline.findHeadedBy(statement)) {
    return []
  }

  const expression = readExpression(statement)
  if (expression.length < MIN_EXTRACTED_TOKENS) return []
  const parameters = outline.getHeader(method).parameters.map(({ name }) => name)
  const hasExpression = ({ words }: Statement): boolean =>
    words.some((_word, start) =>
      expression.every((word, offset) => word === words[start + offset] || parameters.includes(word)),
    )

  const diff = file.diffStatements()
  return outline
    .listStatements()
    .filter((caller) => caller.words.includes(method.name) && !hasExpression(caller))
    .flatMap((caller) => diff.findReplacements(caller))
    .filter(hasExpression)
}

/** `return a.b();` and `int n = a.b();` both give `a.b()`. */
function readExpression({ words }: Statement): string[] {
  const withoutEnd = words.at(-1) === ';' ? words.slice(0, -1) : words
  const lead = RETURN_OR_DECLARATION.exec(withoutEnd.join(' '))?.[0] ?? ''
  return withoutEnd.slice(lead.split(' ').length - 1)
}
