import type { Folder } from '../workspace/folder.js'
import type { ProjectPath } from '../workspace/paths.js'
import { type LocatedElement, readDocument } from '../xml/document.js'
import { createBufferSource } from '../xml/source.js'

/** The root of a POM or an Ant file. Throws for any other file. */
export function readBuildXml(
  files: Folder<ProjectPath>,
  path: ProjectPath,
  skipped: readonly string[] = [],
): LocatedElement {
  return readDocument(createBufferSource(files.read(path) ?? Buffer.alloc(0), path, 'build file'), skipped)
    .root
}

export function findChild(
  element: LocatedElement | undefined,
  ...names: string[]
): LocatedElement | undefined {
  return names.reduce((parent, name) => parent?.children.find((child) => child.name === name), element)
}

export function findChildren(element: LocatedElement | undefined, ...names: string[]): LocatedElement[] {
  return findChild(element, ...names)?.children ?? []
}

export function findText(element: LocatedElement | undefined, ...names: string[]): string | undefined {
  return findChild(element, ...names)?.text.trim()
}
