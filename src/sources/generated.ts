import { packageOf, packagePath } from '../report/bug.js'
import { cached } from '../util/collections.js'
import { textOf } from '../workspace/files.js'
import { baseName, endsWithPath, isUnder } from '../workspace/paths.js'
import type { Code } from './code.js'
import { type Declaration, withEnclosing } from './declaration.js'
import { Imports } from './imports.js'
import type { Located } from './locate.js'
import { isInOwnFile, ownLinesOf, subjectsOf } from './marks.js'
import type { Outline } from './outline.js'
import { sourceFileOf } from './source-file.js'

/** Why a bug's code is taken for generated. `declaration` has the annotation. */
export interface Generated {
  evidence: string
  declaration?: Declaration
}

const BY_CONVENTION =
  /^(?:(?!(?:.*\/)?src\/).*\/)?(?:target\/generated-(?:test-)?sources|build\/generated(?:-src|-sources)?)\//

/** Delombok copies code that was written by hand. */
const COPIED = /(?:^|\/)delombok(?:ed)?\//

/** The packages whose `@Generated` a code generator writes. Hibernate's means that the database generates a value. */
const GENERATOR_PACKAGES = [
  'javax.annotation',
  'javax.annotation.processing',
  'jakarta.annotation',
  'lombok',
  'groovy.transform',
  'org.immutables.value',
  'com.google.protobuf',
  'com.azure.core.annotation',
  'io.micronaut.core.annotation',
  'org.springframework.aot.generate',
  'software.amazon.awssdk.annotations',
]

export function hasGeneratedMark(declaration: Declaration, outline: Outline, code: Code): boolean {
  return outline.headerOf(declaration).annotations.some(({ name, writtenName, on }) => {
    if (name !== 'Generated' || on !== '') return false
    const imports = new Imports(outline)
    const qualifiedName = imports.qualify(writtenName)
    if (qualifiedName !== undefined) return GENERATOR_PACKAGES.includes(packageOf(qualifiedName))

    // A project may declare its own @Generated, often to keep handwritten code out of its test coverage.
    if (code.findSourcesNamed(name).length > 0) return false
    const { wildcardPackages } = imports
    return (
      wildcardPackages.length === 0 ||
      wildcardPackages.some((wildcard) => GENERATOR_PACKAGES.includes(wildcard))
    )
  })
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
    // The folders of a package, such as com/acme/build/generated, say nothing about who wrote the code.
    const inPackage = packagePath(sourceFileOf(bug).className, baseName(path))
    const sourceRoot = endsWithPath(path, inPackage) ? path.slice(0, -inPackage.length) : path
    const folder = this.folderOf(`${sourceRoot}${baseName(path)}`)
    if (folder !== undefined) return { evidence: `its source is in ${folder}, which holds generated sources` }
    if (!cached(this.mentions, path, () => textOf(this.code.files, path).includes('Generated'))) {
      return undefined
    }

    const outline = this.code.outlineOf(path)
    const { method, field, class: owner } = subjectsOf(bug, outline)
    const lines = ownLinesOf(bug).filter((line) => isInOwnFile(line, bug))
    const about = (bug.methods.length > 0 ? method : field) ?? owner
    const places = lines.length > 0 ? lines.map(({ start }) => outline.memberAround(start) ?? owner) : [about]
    const marked = places.map((place) =>
      withEnclosing(place).find((declaration) => hasGeneratedMark(declaration, outline, this.code)),
    )
    const [declaration] = marked
    return declaration && marked.every(Boolean)
      ? { evidence: `${path}:${declaration.start} has @Generated`, declaration }
      : undefined
  }

  private folderOf(path: string): string | undefined {
    if (COPIED.test(path)) return undefined
    return BY_CONVENTION.exec(path)?.[0].slice(0, -1) ?? this.folders.find((folder) => isUnder(path, folder))
  }
}
