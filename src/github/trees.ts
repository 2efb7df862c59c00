import { type Diff, type FileVersion, listTouchedPaths, NO_PATCH } from '../change/change.js'
import { WHOLE_FILE_ADDED } from '../change/edits.js'
import { diffTexts } from '../change/text-diff.js'
import type { Api } from './api.js'
import { MAX_FILES_FETCHED, readFileAt } from './contents.js'
import { compare } from './diffs.js'

interface Tree {
  truncated?: boolean
  tree: { path: string; type: string; sha: string }[]
}

async function listFilesAt(api: Api, sha: string): Promise<Map<string, string>> {
  const { tree, truncated } = await api.request<Tree>('GET /repos/{repository}/git/trees/{tree_sha}', {
    tree_sha: sha,
    recursive: '1',
  })
  if (truncated) throw new Error('the repository has too many files')
  return new Map(tree.filter(({ type }) => type !== 'tree').map(({ path, sha: blob }) => [path, blob]))
}

/**
 * Adds the files that a comparison left out, from the two commits' trees. A renamed file is one removed and one added.
 * `fetchText` gives the head's text of each file whose edits are wanted.
 */
export async function completeDiff(
  api: Api,
  diff: Diff,
  [base, head]: readonly [string, string],
  fetchText: (path: string) => string | undefined = () => undefined,
): Promise<Diff> {
  if (diff.incomplete === undefined) return diff
  try {
    const [before, after] = [await listFilesAt(api, base), await listFilesAt(api, head)]
    const files = new Map(diff.files)
    const listedPaths = new Set(listTouchedPaths(diff))
    let requestsLeft = MAX_FILES_FETCHED
    for (const path of new Set([...before.keys(), ...after.keys()])) {
      if (listedPaths.has(path) || before.get(path) === after.get(path)) continue
      const text = before.has(path) ? fetchText(path) : undefined
      const old = text !== undefined && requestsLeft-- > 0 ? await readFileAt(api, base, path) : undefined
      const edits = before.has(path)
        ? old && diffTexts(old.toString(), after.has(path) ? (text ?? '') : '')
        : WHOLE_FILE_ADDED
      files.set(path, { removed: !after.has(path), edits: edits ?? NO_PATCH })
    }
    return {
      files,
      incomplete:
        requestsLeft < 0 ? `only ${MAX_FILES_FETCHED} more files than GitHub lists were compared` : undefined,
    }
  } catch {
    return diff
  }
}

/** A file that no commit has, such as a downloaded one, is as new as `head`. */
export async function* listVersions(
  api: Api,
  path: string | undefined,
  head: string,
): AsyncIterable<FileVersion> {
  const commits =
    path === undefined
      ? []
      : await api.list<{ sha: string }>('GET /repos/{repository}/commits', { sha: head, path }, 100)
  for (const { sha } of commits.length > 0 ? commits : [{ sha: head }]) {
    yield {
      content: path === undefined ? undefined : await readFileAt(api, sha, path),
      fetchDiffSince: async (readText) =>
        completeDiff(api, await compare(api, sha, head), [sha, head], readText),
    }
  }
}
