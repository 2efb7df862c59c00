import { cached } from '../util/collections.js'
import { textOf } from '../workspace/files.js'
import { isUnder } from '../workspace/paths.js'
import type { Code } from './code.js'
import { type Declaration, withEnclosing } from './declaration.js'
import type { Located } from './locate.js'
import { isInOwnFile, ownLinesOf, subjectsOf } from './marks.js'
import type { Outline } from './outline.js'

/** Why a bug's code is taken for generated. `declaration` has the annotation. */
export interface Generated {
  evidence: string
  declaration?: Declaration
}

const BY_CONVENTION =
  /^(?:(?!(?:.*\/)?src\/).*\/)?(?:target\/generated-(?:test-)?sources|build\/generated(?:-src|-sources)?)\//

/** Delombok copies code that was written by hand. */
const COPIED = /(?:^|\/)delombok(?:ed)?\//

export function hasGeneratedMark(declaration: Declaration, outline: Outline): boolean {
  return outline.headerOf(declaration).annotations.some(({ name, on }) => name === 'Generated' && on === '')
}

/** Tells generated code by its folder or its annotation, and never by a name or a comment. */
export class GeneratedCode {
  private readonly mentions = new Map<string, boolean>()

  /** `folders` are the source folders that the build has in its output. */
  constructor(
    private readonly code: Code,
    private readonly folders: readonly string[],
  ) {}

  of({ bug, source }: Located): Generated | undefined {
    const { path } = source
    if (path === undefined || source.via !== 'direct') return undefined
    const folder = this.folderOf(path)
    if (folder !== undefined) return { evidence: `its source is in ${folder}, which holds generated sources` }
    if (!cached(this.mentions, path, () => textOf(this.code.files, path).includes('Generated'))) {
      return undefined
    }

    const outline = this.code.outlineOf(path)
    const { method, field, class: owner } = subjectsOf(bug, outline)
    const lines = ownLinesOf(bug).filter((line) => isInOwnFile(line, bug))
    const about = (bug.methods.length > 0 ? method : field) ?? owner
    const places = lines.length > 0 ? lines.map(({ start }) => outline.memberAround(start) ?? owner) : [about]
    const marked = places.map((place) => withEnclosing(place).find((own) => hasGeneratedMark(own, outline)))
    const [declaration] = marked
    return declaration && marked.every(Boolean)
      ? { evidence: `${path}:${declaration.start} has @Generated`, declaration }
      : undefined
  }

  private folderOf(path: string): string | undefined {
    if (COPIED.test(path)) return undefined
    return BY_CONVENTION.exec(path)?.[0].slice(0, -1) ?? this.folders.find((own) => isUnder(path, own))
  }
}
