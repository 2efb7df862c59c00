import { type Diff, type FileVersion, listTouchedPaths, NO_PATCH } from '../change/change.js'
import { WHOLE_FILE_ADDED } from '../change/edits.js'
import { diffTexts } from '../change/text-diff.js'
import { unique } from '../util/collections.js'
import type { Api } from './api.js'
import { readFileAt, readFilesAt } from './contents.js'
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
    const unlistedPaths = unique([...before.keys(), ...after.keys()]).filter(
      (path) => !listedPaths.has(path) && before.get(path) !== after.get(path),
    )
    const wantedPaths = unlistedPaths.filter((path) => before.has(path) && fetchText(path) !== undefined)
    const { contents, whyCutShort } = await readFilesAt(api, base, wantedPaths)
    for (const path of unlistedPaths) {
      const oldContent = contents.get(path)
      const edits =
        oldContent && diffTexts(oldContent.toString(), after.has(path) ? (fetchText(path) ?? '') : '')
      files.set(path, {
        removed: !after.has(path),
        edits: before.has(path) ? (edits ?? NO_PATCH) : WHOLE_FILE_ADDED,
      })
    }
    return {
      files,
      incomplete: whyCutShort && `not all the files that GitHub does not list were compared (${whyCutShort})`,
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
