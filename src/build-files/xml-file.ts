import type { Files } from '../workspace/files.js'
import { type LocatedElement, readDocument } from '../xml/document.js'
import { bufferSource } from '../xml/source.js'

/** The root of a POM or an Ant file. Throws when it is not one. */
export function readBuildXml(files: Files, path: string, skipped: readonly string[] = []): LocatedElement {
  return readDocument(bufferSource(files.read(path) ?? Buffer.alloc(0), path, 'build file'), skipped).root
}

export function childAt(element: LocatedElement | undefined, ...names: string[]): LocatedElement | undefined {
  return names.reduce((parent, name) => parent?.children.find((child) => child.name === name), element)
}

export function childrenAt(element: LocatedElement | undefined, ...names: string[]): LocatedElement[] {
  return childAt(element, ...names)?.children ?? []
}

export function textAt(element: LocatedElement | undefined, ...names: string[]): string | undefined {
  return childAt(element, ...names)?.text.trim()
}
