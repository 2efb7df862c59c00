import type { HeadFile } from '../change/head-files.js'
import { mapLinesByTokens } from '../change/text-diff.js'
import { LINE_BREAK } from '../sources/lexer.js'
import type { Folder } from '../workspace/folder.js'
import type { RepositoryPath } from '../workspace/paths.js'
import { askCheckout } from './checkout.js'

const LIST_MODIFIED_FILES = ['diff', '--name-only', '--diff-filter=M', '--no-ext-diff', '-z', 'HEAD', '--']

/**
 * A formatter such as `spotless:apply` rewrites sources before they are compiled, so the report's lines are not the
 * committed ones. `readFromHead` is given when the checkout is a merge commit, and not the head itself.
 */
export async function findRewrittenFiles(
  paths: ReadonlySet<string>,
  repository: Folder<RepositoryPath>,
  readFromHead: ((path: string) => Promise<Buffer | undefined>) | undefined,
): Promise<Map<string, HeadFile>> {
  const files = new Map<string, HeadFile>()
  const modifiedPaths = askCheckout(repository.root, ...LIST_MODIFIED_FILES).split('\0')
  for (const path of modifiedPaths.filter((modifiedPath) => paths.has(modifiedPath))) {
    const committedText = readFromHead
      ? (await readFromHead(path))?.toString()
      : askCheckout(repository.root, 'cat-file', 'blob', `HEAD:${path}`)
    if (committedText === undefined) continue

    const lineNumbers = mapLinesByTokens(committedText, repository.readText(path))
    files.set(path, {
      path,
      edits: [],
      committed: { lines: committedText.trimEnd().split(LINE_BREAK), lineNumbers },
    })
  }
  return files
}
