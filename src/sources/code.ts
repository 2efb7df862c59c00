import { getOrCreate } from '../util/collections.js'
import type { Folder } from '../workspace/folder.js'
import type { RepositoryPath } from '../workspace/paths.js'
import { readDeclaredPackages, LINE_BREAK } from './lexer.js'
import { Outline } from './outline.js'

/** An outline is many times the size of its file, and bugs come class by class. */
const MAX_CACHED_FILES = 4

/** The analysed source files, each read when it is first asked for. */
export class Code<Path extends string = RepositoryPath> {
  private readonly texts = new Map<Path, string>()
  private readonly lines = new Map<Path, string[]>()
  private readonly outlines = new Map<Path, Outline>()
  private readonly packages = new Map<Path, string[]>()
  private readonly pathsByClass = new Map<string, Path[]>()

  constructor(readonly files: Folder<Path>) {}

  readText(path: Path): string {
    return cacheRecent(this.texts, path, () => this.files.readText(path))
  }

  /** Line 1 is at index 0. */
  readLines(path: Path): string[] {
    return cacheRecent(this.lines, path, () => this.readText(path).trimEnd().split(LINE_BREAK))
  }

  readOutline(path: Path): Outline {
    return cacheRecent(this.outlines, path, () => new Outline(this.readText(path), path))
  }

  /** The Java and Kotlin files that are named after a class. */
  findSourcesNamed(className: string): Path[] {
    return getOrCreate(this.pathsByClass, className, () =>
      this.files.find((name) => name === `${className}.java` || name === `${className}.kt`),
    )
  }

  readPackages(path: Path): string[] {
    return getOrCreate(this.packages, path, () =>
      readDeclaredPackages(this.files.readText(path), path.endsWith('.scala')),
    )
  }
}

function cacheRecent<Path, T>(cache: Map<Path, T>, path: Path, create: () => T): T {
  if (cache.size >= MAX_CACHED_FILES && !cache.has(path)) cache.clear()
  return getOrCreate(cache, path, create)
}
