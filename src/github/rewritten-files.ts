import type { HeadFile } from '../change/head-files.js'
import { mapLinesByTokens } from '../change/text-diff.js'
import { LINE_BREAK } from '../sources/lexer.js'
import type { Folder } from '../workspace/folder.js'
import type { RepositoryPath } from '../workspace/paths.js'
import { askCheckout } from './checkout.js'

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
  for (const path of listModified(repository).filter((modifiedPath) => paths.has(modifiedPath))) {
    const committedBytes = readFromHead
      ? await readFromHead(path)
      : askCheckout(repository.root, 'cat-file', 'blob', `HEAD:${path}`)
    if (!committedBytes) continue
    const committedText = committedBytes.toString()
    const lineNumbers = mapLinesByTokens(committedText, repository.readText(path))
    files.set(path, {
      path,
      edits: [],
      committed: { lines: committedText.trimEnd().split(LINE_BREAK), lineNumbers },
    })
  }
  return files
}

function listModified(repository: Folder<RepositoryPath>): string[] {
  if (!repository.has('.git')) return []
  try {
    return askCheckout(
      repository.root,
      'diff',
      '--name-only',
      '--diff-filter=M',
      '--no-ext-diff',
      '-z',
      'HEAD',
      '--',
    )
      .toString()
      .split('\0')
  } catch {
    return []
  }
}
