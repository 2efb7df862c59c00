import {
  type Bug,
  findPrimary,
  getPrimaryClassName,
  findPrimaryLine,
  getSimpleName,
  type SourceFile,
  getTopLevelClass,
} from '../report/bug.js'
import { getBaseName, toSlashes } from '../workspace/paths.js'
import { PAGE_FILE } from './compiled-elsewhere.js'

const EXTENSIONS = ['java', 'kt', 'groovy', 'scala']
export const SOURCE_FILE = /\.(?:java|kt|groovy|scala)$/

/** The file that a bug is shown in. */
export function getSourceFile(bug: Bug): SourceFile {
  const file = findPrimaryLine(bug)?.file
  if (file?.name !== undefined) return file
  const className = file?.className ?? getPrimaryClassName(bug)
  const otherFiles = [...bug.lines, findPrimary(bug.classes)?.source].map((line) => line?.file)
  const namedFile = otherFiles.find((other) => other?.className === className && other.name !== undefined)
  return namedFile ?? file ?? guessFileOfClass(className)
}

export function guessFileOfClass(className: string): SourceFile {
  return { className }
}

/** The names that a source file may have: the name in the report, or else the names that its class suggests. */
export function listPossibleNames({ name, className }: SourceFile): string[] {
  if (name !== undefined) return [getBaseName(toSlashes(name))]
  const topLevelName = getSimpleName(getTopLevelClass(className))
  return [
    ...EXTENSIONS.map((extension) => `${topLevelName}.${extension}`),
    ...(topLevelName.endsWith('Kt') ? [`${topLevelName.slice(0, -2)}.kt`] : []),
  ]
}

/** The name of every file that the bugs may be in. */
export function listWantedNames(bugs: Iterable<Bug>): Set<string> {
  const files = new Set<SourceFile>()
  for (const bug of bugs) {
    files.add(getSourceFile(bug))
    for (const { file } of bug.lines) files.add(file)
  }
  return new Set([...files].flatMap(listPossibleNames))
}

export function isSourceOrPage(path: string): boolean {
  return SOURCE_FILE.test(path) || PAGE_FILE.test(path)
}
