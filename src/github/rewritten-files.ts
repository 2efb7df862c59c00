import type { HeadFile } from '../change/change.js'
import { mapLinesByTokens } from '../change/text-diff.js'
import { LINE_BREAK } from '../sources/lexer.js'
import { textOf } from '../workspace/files.js'
import type { Repository } from '../workspace/repository.js'
import { askCheckout } from './checkout.js'

/**
 * A formatter such as `spotless:apply` rewrites sources before they are compiled, so the report's lines are not the
 * committed ones. `readFromHead` is given when the checkout is a merge commit, and not the head itself.
 */
export async function findRewrittenFiles(
  paths: ReadonlySet<string>,
  repository: Repository,
  readFromHead: ((path: string) => Promise<Buffer | undefined>) | undefined,
): Promise<Map<string, HeadFile>> {
  const files = new Map<string, HeadFile>()
  for (const path of listModified(repository).filter((modified) => paths.has(modified))) {
    const committed = readFromHead
      ? await readFromHead(path)
      : askCheckout(repository.absolute(), 'cat-file', 'blob', `HEAD:${path}`)
    if (!committed) continue
    const committedText = committed.toString()
    const lineNumbers = mapLinesByTokens(committedText, textOf(repository.files, path))
    files.set(path, {
      path,
      edits: [],
      committed: { lines: committedText.trimEnd().split(LINE_BREAK), lineNumbers },
    })
  }
  return files
}

function listModified(repository: Repository): string[] {
  if (!repository.files.has('.git')) return []
  try {
    return askCheckout(
      repository.absolute(),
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
