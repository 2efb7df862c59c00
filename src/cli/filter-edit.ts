import type { Filter } from '../filter/clause.js'
import { FilterSet } from '../filter/filter-set.js'
import { parseFilter } from '../filter/parse.js'
import type { Finding } from '../review/finding.js'
import { InputError } from '../util/errors.js'
import { isInBuildOutput } from '../workspace/paths.js'
import { bufferSource } from '../xml/source.js'
import type { LocalReview } from './local-review.js'

export function parseEdited(name: string, bytes: Buffer): Filter {
  return parseFilter(bufferSource(bytes, name, 'filter'), 'exclude')
}

/** The bugs that are hidden with one set of filters and not with the other. */
export function changedVerdicts(
  findings: readonly Finding[],
  filtersAfter: (finding: Finding) => readonly Filter[],
): Finding[] {
  const set = new FilterSet()
  return findings.filter((finding) => {
    const { suppressions } = set.judge(
      { bug: finding.bug, absolutePath: finding.source.absolutePath },
      filtersAfter(finding),
    )
    return suppressions.length > 0 !== (finding.status === 'suppressed' && 'filter' in finding.suppression)
  })
}

export function refuseInline({ file, source }: Filter): void {
  if (!source.isInline) return
  throw new InputError(
    {},
    `The rules of ${file} are given inline, and this command cannot edit them.`,
    'Nothing was changed. Move the rules into a file, and name that file instead.',
  )
}

/** False for a filter that the build writes or takes from elsewhere, of which we have only a copy. */
export function isEditable(filter: Filter, { result, inputs }: LocalReview): boolean {
  const isFromBuildResult = result.filters.some(
    (use) => use.filter === filter && use.basis.kind === 'manifest',
  )
  const path = inputs.output.project.pathOf(filter.file)
  return !isFromBuildResult || (path !== undefined && !isInBuildOutput(path))
}
