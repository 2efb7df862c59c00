import { cached } from '../util/collections.js'
import { type Bug, longMessage, primary, primaryLine, type SourceLine } from '../report/bug.js'
import type { Repository } from '../workspace/repository.js'
import { Declarations } from './declarations.js'
import { lineCount } from './lexer.js'
import { sourceFileOf } from './locate.js'

/** Chooses the one line on which to mark a bug. GitHub shows a range at its end, so it is always the first. */
export class LineFinder {
  private readonly lengths = new Map<string, number>()
  private readonly declarations = new Map<string, Declarations>()

  constructor(private readonly repository: Repository) {}

  lineOf(bug: Bug, path: string): number {
    const { className } = sourceFileOf(bug)
    return (
      this.ownLineOf(bug, path) ??
      this.startOf(primary(bug.classes)?.source, bug, path) ??
      this.declarationsIn(path).classLine(className) ??
      this.declarationsIn(path).classLine(className.replace(/\$.*/, '')) ??
      1
    )
  }

  /** Undefined when only the class around the bug can be shown. */
  ownLineOf(bug: Bug, path: string): number | undefined {
    const main = primaryLine(bug)
    // A line of its own that SpotBugs passes over, for lack of an end, still says more than the method.
    const own = bug.lines.filter(({ synthetic }) => !synthetic)
    for (const line of [
      own.find((candidate) => candidate === main),
      ...own,
      main,
      primary(bug.methods)?.source,
    ]) {
      const start = this.startOf(line, bug, path)
      if (start !== undefined) return start
    }
    const field = primary(bug.fields) ?? fieldInMessage(bug)
    const declared = field && this.declarationsIn(path).fieldLine(field.className, field.name)
    return declared ?? (field ? undefined : this.startOf(bug.lines[0], bug, path))
  }

  private startOf(line: SourceLine | undefined, bug: Bug, path: string): number | undefined {
    if (!line || line.start < 1) return undefined
    const { name } = sourceFileOf(bug)
    if ((line.file.name ?? name) !== name) return undefined
    // Kotlin numbers inlined code past the end of the file.
    return path.endsWith('.kt') && line.start > this.lengthOf(path) && this.holdsMethod(bug, path)
      ? undefined
      : line.start
  }

  private holdsMethod(bug: Bug, path: string): boolean {
    const start = (primary(bug.methods) ?? primary(bug.classes))?.source?.start ?? -1
    return start <= this.lengthOf(path)
  }

  private lengthOf(path: string): number {
    return cached(this.lengths, path, () => lineCount(this.repository.readText(path)))
  }

  private declarationsIn(path: string): Declarations {
    return cached(
      this.declarations,
      path,
      () => new Declarations(this.repository.readText(path), /\.kts?$/.test(path)),
    )
  }
}

/** xdocs names a field only in the message, as `a.B.field`. */
function fieldInMessage(bug: Bug): { className: string; name: string } | undefined {
  const className = bug.classes[0]?.className
  if (bug.report.format !== 'xdocs' || className === undefined) return undefined
  const name = /^[\p{L}\d_$]+(?![\p{L}\d_$(])/u.exec(longMessage(bug)?.split(`${className}.`)[1] ?? '')?.[0]
  return name === undefined ? undefined : { className, name }
}
