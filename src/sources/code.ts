import { cached } from '../util/collections.js'
import { type Files, textOf } from '../workspace/files.js'
import { declaredPackages, LINE_BREAK } from './lexer.js'
import { Outline } from './outline.js'

/** An outline is many times the size of its file, and bugs come class by class. */
const MAX_FILES_HELD = 64

/** The analysed source files, each read when it is first asked for. */
export class Code {
  private readonly texts = new Map<string, string[]>()
  private readonly outlines = new Map<string, Outline>()
  private readonly packages = new Map<string, string[]>()
  private readonly pathsByClass = new Map<string, string[]>()

  constructor(readonly files: Files) {}

  /** Line 1 is at index 0. */
  linesOf(path: string): string[] {
    return recent(this.texts, path, () => textOf(this.files, path).trimEnd().split(LINE_BREAK))
  }

  outlineOf(path: string): Outline {
    return recent(this.outlines, path, () => new Outline(textOf(this.files, path), path))
  }

  /** The Java and Kotlin files that are named after a class. */
  findSourcesNamed(className: string): string[] {
    return cached(this.pathsByClass, className, () =>
      this.files.find((name) => name === `${className}.java` || name === `${className}.kt`),
    )
  }

  packagesOf(path: string): string[] {
    return cached(this.packages, path, () =>
      declaredPackages(textOf(this.files, path), path.endsWith('.scala')),
    )
  }
}

function recent<T>(held: Map<string, T>, path: string, create: () => T): T {
  if (held.size >= MAX_FILES_HELD && !held.has(path)) held.clear()
  return cached(held, path, create)
}
