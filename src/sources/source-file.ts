import {
  type Bug,
  primary,
  primaryClassName,
  primaryLine,
  simpleName,
  type SourceFile,
  topLevelClass,
} from '../report/bug.js'
import { baseName, toSlashes } from '../workspace/paths.js'
import { PAGE_FILE } from './compiled-elsewhere.js'

const EXTENSIONS = ['java', 'kt', 'groovy', 'scala']
export const SOURCE_FILE = /\.(?:java|kt|groovy|scala)$/

/** The file that a bug is shown in. */
export function sourceFileOf(bug: Bug): SourceFile {
  const file = primaryLine(bug)?.file
  if (file?.name !== undefined) return file
  const className = file?.className ?? primaryClassName(bug)
  const others = [...bug.lines, primary(bug.classes)?.source].map((line) => line?.file)
  const named = others.find((other) => other?.className === className && other.name !== undefined)
  return named ?? file ?? fileOfClass(className)
}

export function fileOfClass(className: string): SourceFile {
  return { className, name: undefined, hint: undefined }
}

/** The names that a source file may have: the name in the report, or else the names that its class suggests. */
export function possibleNames({ name, className }: SourceFile): string[] {
  if (name !== undefined) return [baseName(toSlashes(name))]
  const outer = simpleName(topLevelClass(className))
  return [
    ...EXTENSIONS.map((extension) => `${outer}.${extension}`),
    ...(outer.endsWith('Kt') ? [`${outer.slice(0, -2)}.kt`] : []),
  ]
}

/** The name of every file that the bugs may be in. */
export function wantedNames(bugs: Iterable<Bug>): Set<string> {
  const files = new Set<SourceFile>()
  for (const bug of bugs) {
    files.add(sourceFileOf(bug))
    for (const { file } of bug.lines) files.add(file)
  }
  return new Set([...files].flatMap(possibleNames))
}

export function isSourceOrPage(path: string): boolean {
  return SOURCE_FILE.test(path) || PAGE_FILE.test(path)
}
