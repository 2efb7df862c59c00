import { getErrorMessage } from '../util/errors.js'
import { encodePath } from '../workspace/paths.js'
import { type Api, ApiError, isApiError } from './api.js'

/** The limit for each purpose in one run, because a workflow's token has only 1,000 requests an hour. */
export const MAX_FILES_FETCHED = 200

interface Blob {
  sha?: string
  encoding?: string
  content?: string
}

/** A file at a commit or branch. Undefined when it is not there. */
export async function readFileAt(api: Api, sha: string, path: string): Promise<Buffer | undefined> {
  let blob: Blob
  try {
    blob = await api.request(`GET /repos/{repository}/contents/${encodePath(path)}`, { ref: sha })
  } catch (error) {
    if (isApiError(error, 'not-found')) return undefined
    throw error
  }
  // Past 1 MB the content is left out.
  if (blob.encoding === 'none') {
    blob = await api.request('GET /repos/{repository}/git/blobs/{file_sha}', { file_sha: blob.sha })
  }
  if (blob.content === undefined) throw new ApiError('rejected', `${path} is not a file`)
  return Buffer.from(blob.content, 'base64')
}

export interface FetchedFiles {
  /** A file that the commit lacks is listed as undefined. A file that was not fetched is not listed. */
  contents: Map<string, Buffer | undefined>
  whyCutShort?: string
}

/** Reads files in the given order, until the limit is reached or a request fails. */
export async function readFilesAt(api: Api, sha: string, paths: readonly string[]): Promise<FetchedFiles> {
  const contents: FetchedFiles['contents'] = new Map()
  try {
    for (const path of paths.slice(0, MAX_FILES_FETCHED)) contents.set(path, await readFileAt(api, sha, path))
  } catch (error) {
    return { contents, whyCutShort: getErrorMessage(error) }
  }
  return {
    contents,
    whyCutShort: paths.length > MAX_FILES_FETCHED ? `at most ${MAX_FILES_FETCHED} are fetched` : undefined,
  }
}
