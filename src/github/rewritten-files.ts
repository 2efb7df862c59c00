import { undoEdits } from '../change/edits.js'
import type { HeadFiles } from '../change/head-files.js'
import { mapLinesByTokens } from '../change/text-diff.js'
import { LINE_BREAK } from '../sources/lexer.js'
import type { Folder } from '../workspace/folder.js'
import type { RepositoryPath } from '../workspace/paths.js'
import { askCheckout } from './checkout.js'

const LIST_MODIFIED_FILES = ['diff', '--name-only', '--diff-filter=M', '--no-ext-diff', '-z', 'HEAD', '--']

/** The committed content of the files that the build rewrote, for example with `spotless:apply`. */
export function readRewrittenFiles(
  paths: ReadonlySet<RepositoryPath>,
  { root }: Folder<RepositoryPath>,
): Map<RepositoryPath, Buffer> {
  const modifiedPaths = askCheckout(root, ...LIST_MODIFIED_FILES)?.split('\0') ?? []
  return new Map(
    modifiedPaths
      .filter((path) => paths.has(path))
      .map((path) => [path, Buffer.from(askCheckout(root, 'cat-file', 'blob', `HEAD:${path}`) ?? '')]),
  )
}

/** The report has the lines of the rewritten text, so each of those lines is mapped to the head commit's text. */
export function addRewrittenFiles(
  mergedFiles: HeadFiles,
  committedFiles: ReadonlyMap<RepositoryPath, Buffer>,
  repository: Folder<RepositoryPath>,
): HeadFiles {
  const headFiles = new Map(mergedFiles)
  for (const [path, content] of committedFiles) {
    const mergedFile = mergedFiles.get(path) ?? { path, edits: [] }
    if (mergedFile === 'absent' || mergedFile === 'unknown') continue

    const lines = undoEdits(content.toString().trimEnd().split(LINE_BREAK), mergedFile.edits)
    const lineNumbers = mapLinesByTokens(lines.join('\n'), repository.readText(path))
    headFiles.set(path, { path: mergedFile.path, edits: [], committed: { lines, lineNumbers } })
  }
  return headFiles
}
