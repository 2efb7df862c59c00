import { type Filter, listEnabledRules } from '../filter/clause.js'
import { checkAgainstFilters } from '../filter/filter-set.js'
import { parseFilter } from '../filter/parse.js'
import type { Bug, Report } from '../report/bug.js'
import { getIdentity } from '../report/identity.js'
import { readReport } from '../report/read.js'
import { getOrCreate } from '../util/collections.js'
import { SILENT } from '../util/log.js'
import type { AbsolutePath } from '../workspace/paths.js'
import { createBufferSource } from '../xml/source.js'
import type { BuildFile } from './analysis.js'

/** What a filter or a baseline hides. */
export interface FileContent {
  /** `unknown`: the report lacks what a rule needs. */
  check(bug: Bug, absolutePath: AbsolutePath | undefined): 'hidden' | 'kept' | 'unknown'
  ruleCount: number
  /** Present for a baseline. */
  entries?: readonly Bug[]
}

const parsedFiles = new WeakMap<Buffer, FileContent | undefined>()

/** Undefined when the file cannot be read. */
export function parseFileContent({ name, kind, content }: BuildFile): FileContent | undefined {
  return (
    content &&
    getOrCreate(parsedFiles, content, () => {
      try {
        if (kind !== 'baseline') {
          return describeFilter(parseFilter(createBufferSource(content, name, 'filter'), kind))
        }
        return describeBaseline(readReport(createBufferSource(content, name, kind), SILENT))
      } catch {
        return undefined
      }
    })
  )
}

function describeFilter(filter: Filter): FileContent {
  return {
    ruleCount: listEnabledRules(filter).length,
    check(bug, absolutePath) {
      const { suppressions, undecided } = checkAgainstFilters({ bug, absolutePath }, [filter])
      if (suppressions.length > 0) return 'hidden'
      return undecided.length > 0 ? 'unknown' : 'kept'
    },
  }
}

function describeBaseline({ bugs }: Report): FileContent {
  const identities = new Set(bugs.map((bug) => getIdentity(bug)))
  return {
    entries: bugs,
    ruleCount: bugs.length,
    check: (bug) => (identities.has(getIdentity(bug)) ? 'hidden' : 'kept'),
  }
}
