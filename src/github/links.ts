import type { Links } from '../render/summary-context.js'
import { encodePath } from '../workspace/paths.js'
import type { WorkflowEvent } from './event.js'

/** Links go to the lines of `sha`. The editor opens on the head's branch, which may be in a fork. */
export function createLinks({ serverUrl, slug, head }: WorkflowEvent, sha: string): Links {
  const linkToFile = (path: string): string => `${serverUrl}/${slug}/blob/${sha}/${encodePath(path)}`
  return {
    toLine: ({ path, line }) => `${linkToFile(path)}#L${line}`,
    toEditor(path, isNew) {
      if (!head) return isNew ? undefined : linkToFile(path)
      const [repository, branch] = [head.slug, head.branch].map(encodePath) as [string, string]
      return isNew
        ? `${serverUrl}/${repository}/new/${branch}?filename=${encodePath(path)}`
        : `${serverUrl}/${repository}/edit/${branch}/${encodePath(path)}`
    },
  }
}
