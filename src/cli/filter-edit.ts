import type { Filter } from '../filter/clause.js'
import { isHiddenBy } from '../filter/filter-set.js'
import { parseFilter } from '../filter/parse.js'
import type { Finding } from '../review/finding.js'
import { InputError } from '../util/errors.js'
import { isInBuildOutput } from '../workspace/layout.js'
import { createBufferSource } from '../xml/source.js'
import type { LocalReview } from './local-review.js'

export function parseEdited(name: string, bytes: Buffer): Filter {
  return parseFilter(createBufferSource(bytes, name, 'filter'), 'exclude')
}

/** The bugs that are hidden with one set of filters and not with the other. */
export function findChangedVerdicts(
  findings: readonly Finding[],
  loadEditedFilters: (finding: Finding) => readonly Filter[],
): Finding[] {
  return findings.filter((finding) => {
    const wasHidden = finding.status === 'suppressed' && 'filter' in finding.suppression
    return (
      wasHidden !==
      isHiddenBy(loadEditedFilters(finding), { bug: finding.bug, absolutePath: finding.source.absolutePath })
    )
  })
}

export function refuseInline({ file, source }: Filter): void {
  if (!source.isInline) return
  throw new InputError(
    `The rules of ${file} are given inline, and this command cannot edit them.`,
    'Nothing was changed. Move the rules into a file, and name that file instead.',
  )
}

/** False for a filter that the build writes or takes from elsewhere, of which we have only a copy. */
export function isEditable(filter: Filter, { result, checkout }: LocalReview): boolean {
  const isFromBuildResult = result.suppressions.filters.some(
    (use) => use.filter === filter && use.basis.kind === 'hook',
  )
  const path = checkout.project.fromWorkspacePath(filter.file)
  return !isFromBuildResult || (path !== undefined && !isInBuildOutput(path))
}
