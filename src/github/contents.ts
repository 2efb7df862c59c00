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
