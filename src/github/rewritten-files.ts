import type { HeadFile } from '../change/change.js'
import { mapLinesByTokens } from '../change/text-diff.js'
import { LINE_BREAK } from '../sources/lexer.js'
import { textOf } from '../workspace/files.js'
import { git } from '../workspace/git.js'
import type { Repository } from '../workspace/repository.js'

/**
 * A formatter such as `spotless:apply` rewrites sources before they are compiled, so the report's lines are not the
 * committed ones. `readFromHead` is given when the checkout is a merge commit, and not the head itself.
 */
export async function findRewrittenFiles(
  paths: ReadonlySet<string>,
  repository: Repository,
  readFromHead: ((path: string) => Promise<Buffer | undefined>) | undefined,
): Promise<Map<string, HeadFile>> {
  const folder = repository.absolute()
  // In a container job the checkout belongs to another user.
  const askGit = (...args: string[]): Buffer => git(folder, ['-c', `safe.directory=${folder}`, ...args])
  const files = new Map<string, HeadFile>()
  for (const path of listModified(repository, askGit).filter((modified) => paths.has(modified))) {
    const committed = readFromHead ? await readFromHead(path) : askGit('cat-file', 'blob', `HEAD:${path}`)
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

function listModified({ files }: Repository, askGit: (...args: string[]) => Buffer): string[] {
  if (!files.has('.git')) return []
  try {
    return askGit('diff', '--name-only', '--diff-filter=M', '--no-ext-diff', '-z', 'HEAD', '--')
      .toString()
      .split('\0')
  } catch {
    return []
  }
}
