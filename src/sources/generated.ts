import { getPackageName, toPackagePath } from '../report/bug.js'
import { getOrCreate, isDefined } from '../util/collections.js'
import { getBaseName, endsWithPath, isUnder, type RepositoryPath } from '../workspace/paths.js'
import { isInOwnFile, listBugLines } from './bug-lines.js'
import type { Code } from './code.js'
import { type Declaration, listWithEnclosing } from './declaration.js'
import { Imports } from './imports.js'
import type { Located } from './locate.js'
import type { Outline } from './outline.js'
import { getSourceFile } from './source-file.js'
import { findSubjects } from './subjects.js'

/** Why a bug's code is taken for generated. `declaration` has the annotation. */
export interface Generated {
  path: RepositoryPath
  why: string
  declaration?: Declaration
}

const MODULE_OUTSIDE_SRC = /^(?:(?!(?:.*\/)?src\/).*\/)?/
const MAVEN_FOLDER = /target\/generated-(?:test-)?sources/
const GRADLE_FOLDER = /build\/generated(?:-src|-sources)?/
const GENERATED_FOLDER = new RegExp(
  `${MODULE_OUTSIDE_SRC.source}(?:${MAVEN_FOLDER.source}|${GRADLE_FOLDER.source})(?=/)`,
)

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
  return outline.getHeader(declaration).annotations.some(({ name, writtenName, parameter }) => {
    if (name !== 'Generated' || parameter !== undefined) return false
    const imports = new Imports(outline)
    const qualifiedName = imports.qualify(writtenName)
    if (qualifiedName !== undefined) return GENERATOR_PACKAGES.includes(getPackageName(qualifiedName))

    // A project may declare its own @Generated, often to keep handwritten code out of its test coverage.
    if (code.findSourcesNamed(name).length > 0) return false
    const candidatePackages = imports.wildcardPackages.filter((wildcard) => !wildcard.startsWith('java.'))
    // Since Java 11, javax.annotation often holds only the nullness annotations, so another import may be meant.
    const declaresGenerated = (wildcard: string): boolean =>
      GENERATOR_PACKAGES.includes(wildcard) &&
      (wildcard !== 'javax.annotation' || candidatePackages.length === 1)
    return imports.wildcardPackages.length === 0 || candidatePackages.some(declaresGenerated)
  })
}

/** Tells generated code by its folder or its annotation, and never by a name or a comment. */
export class GeneratedCode {
  private readonly mentionsGenerated = new Map<string, boolean>()

  /** `folders` are the source folders that the build has in its output. */
  constructor(
    private readonly code: Code,
    private readonly folders: readonly string[],
  ) {}

  findMark({ bug, source }: Located): Generated | undefined {
    const { path } = source
    if (path === undefined || source.via !== 'direct') return undefined
    // The folders of a package, such as com/acme/build/generated, say nothing about who wrote the code.
    const inPackage = toPackagePath(getSourceFile(bug).className, getBaseName(path))
    const sourceRoot = endsWithPath(path, inPackage) ? path.slice(0, -inPackage.length) : path
    const folder = this.getFolder(`${sourceRoot}${getBaseName(path)}`)
    if (folder !== undefined) {
      return { path, why: `its source is in ${folder}, which holds generated sources` }
    }
    if (
      !getOrCreate(this.mentionsGenerated, path, () => this.code.files.readText(path).includes('Generated'))
    ) {
      return undefined
    }

    const outline = this.code.readOutline(path)
    const { method, field, class: owner } = findSubjects(bug, outline)
    const members = listBugLines(bug)
      .filter((line) => isInOwnFile(line, bug))
      .map(({ start }) => outline.findMemberAround(start))
    if (members.length === 0) members.push(bug.methods.length > 0 ? method : field)

    // A bug with a line in handwritten code is kept, whatever its other lines are in.
    const annotatedDeclarations = members.map((member = owner) =>
      listWithEnclosing(member).find((declaration) => hasGeneratedMark(declaration, outline, this.code)),
    )
    const [declaration] = annotatedDeclarations
    if (!declaration || !annotatedDeclarations.every(isDefined)) return undefined
    return { path, why: `${path}:${declaration.start} has @Generated`, declaration }
  }

  private getFolder(path: string): string | undefined {
    if (COPIED.test(path)) return undefined
    return GENERATED_FOLDER.exec(path)?.[0] ?? this.folders.find((folder) => isUnder(path, folder))
  }
}
