import type { Outline } from './outline.js'

/** What a file's imports say about the type names in it. */
export class Imports {
  /** By the name that the file uses. Kotlin may choose another one with `import a.B as C`. */
  private readonly classes = new Map<string, string>()
  readonly wildcardPackages: string[] = []

  constructor(outline: Outline) {
    for (const { words } of outline.listStatements()) {
      if (words[0] !== 'import') continue
      const [path = '', alias] = words
        .slice(1)
        .filter((word) => word !== ';' && word !== 'static')
        .map((word) => (word === 'as' ? ' ' : word))
        .join('')
        .split(' ')
      if (path.endsWith('.*')) this.wildcardPackages.push(path.slice(0, -2))
      else this.classes.set(alias ?? path.replace(/.*\./, ''), path)
    }
  }

  /** The qualified name, if it is written out or imported by name. */
  qualify(writtenName: string): string | undefined {
    return writtenName.includes('.') ? writtenName : this.classes.get(writtenName)
  }
}
