import type { EditedFile } from '../change/edited-file.js'
import type { Declaration } from '../sources/declaration.js'
import { type Outline, ownerOf } from '../sources/outline.js'
import { overlap, type Statement } from '../sources/statements.js'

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
export function isMove(removed: FileStatement, added: FileStatement): boolean {
  const [sourceBefore, sourceAfter] = [removed.file.oldOutline(), removed.file.outline()]
  const source = sourceBefore.around(removed.statement, true)
  const target = added.file.outline().around(added.statement, true)
  const formerTarget = added.file.formerSelf(target)
  if (formerTarget === source) return true

  const sourceNow = sourceAfter.all.find((member) => removed.file.formerSelf(member) === source)
  const isNewlyCalled =
    sourceNow !== undefined && sourceAfter.calls(sourceNow, target) && !sourceBefore.calls(source, target)
  if (isNewlyCalled) return true

  // The target was there before, so the source must have been inlined into it.
  if (formerTarget) {
    return added.file.oldOutline().calls(formerTarget, source) && !added.file.outline().calls(target, source)
  }

  // The source is gone, so the new member must be its successor.
  if (!sourceNow) {
    const targetClass = ownerOf(target)
    const isSameClass = targetClass !== undefined && added.file.formerSelf(targetClass) === ownerOf(source)
    const isSimilar =
      overlap(sourceBefore.wordsOf(source), added.file.outline().wordsOf(target)) >= SIMILAR_BODY
    return isSameClass || source.name === target.name || isSimilar || isNewlyCalledIn(removed.file, target)
  }
  // Both exist now, so the source must have been split: into overloads, or into parts that one method calls.
  const isOverload =
    removed.file === added.file && sourceNow.name === target.name && sourceNow.parent === target.parent
  return isOverload || areLinkedByCalls(sourceAfter, sourceNow, target)
}

function isNewlyCalledIn(file: EditedFile, target: Declaration): boolean {
  const isCalledIn = (outline: Outline): boolean =>
    outline.all.some((member) => member.kind !== 'class' && outline.calls(member, target))
  return isCalledIn(file.outline()) && !isCalledIn(file.oldOutline())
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
  const outline = file.outline()
  const method = outline.around(statement, true)
  if (method.kind !== 'method' || file.formerSelf(method) || outline.headedBy(statement)) return []

  const expression = readExpression(statement)
  if (expression.length < MIN_EXTRACTED_TOKENS) return []
  const parameters = outline.headerOf(method).parameters.map(({ name }) => name)
  const hasExpression = ({ words }: Statement): boolean =>
    words.some((_word, start) =>
      expression.every((word, offset) => word === words[start + offset] || parameters.includes(word)),
    )

  const diff = file.statements()
  return outline
    .statements()
    .filter((caller) => caller.words.includes(method.name) && !hasExpression(caller))
    .flatMap((caller) => diff.replacedBy(caller))
    .filter(hasExpression)
}

/** `return a.b();` and `int n = a.b();` both give `a.b()`. */
function readExpression({ words }: Statement): string[] {
  const withoutEnd = words.at(-1) === ';' ? words.slice(0, -1) : words
  const lead = RETURN_OR_DECLARATION.exec(withoutEnd.join(' '))?.[0] ?? ''
  return withoutEnd.slice(lead.split(' ').length - 1)
}
