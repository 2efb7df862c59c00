import { type Filter, listEnabledRules } from '../filter/clause.js'
import { checkAgainstFilters } from '../filter/filter-set.js'
import { parseFilter } from '../filter/parse.js'
import type { HookFile } from '../hooks/build-results.js'
import type { Bug, Report } from '../report/bug.js'
import { getIdentity } from '../report/identity.js'
import { readReport } from '../report/read.js'
import { SILENT } from '../util/log.js'
import type { Folder } from '../workspace/folder.js'
import type { AbsolutePath, WorkspacePath } from '../workspace/paths.js'
import { openFileSource } from '../xml/source.js'
import { readFilterSource } from './filter-plan.js'

/** What a filter or a baseline hides. */
export interface FileContent {
  /** `unknown`: the report lacks what a rule needs. */
  check(bug: Bug, absolutePath: AbsolutePath | undefined): 'hidden' | 'kept' | 'unknown'
  ruleCount: number
  /** Present for a baseline. */
  entries?: readonly Bug[]
}

/** Undefined when the file cannot be read. */
export function readFileContent(
  file: WorkspacePath,
  kind: HookFile['kind'],
  workspace: Folder<WorkspacePath>,
): FileContent | undefined {
  if (!workspace.stat(file)?.isFile()) return undefined
  try {
    if (kind !== 'baseline') return describeFilter(parseFilter(readFilterSource(file, workspace), kind))
    return describeBaseline(readReport(openFileSource(workspace.toAbsolute(file), file, kind), SILENT))
  } catch {
    return undefined
  }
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
