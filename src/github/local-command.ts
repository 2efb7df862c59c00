import type { Result } from '../review/result.js'
import { matchWords } from '../util/regex.js'
import { quoteForShell } from '../util/text.js'
import { isInlineFilter } from '../filter/inline.js'
import { removeFolder } from '../workspace/paths.js'
import type { WorkflowEvent } from './event.js'

const NO_EFFECT_ON_VERDICT = matchWords(
  'title token annotate max-annotations comment sha output-.* sarif-suppressed matrix-job',
)
const NEEDS_BASE = matchWords('scope filter-from baseline-from require-justification')

/** The command that gives this run's verdict in a developer's clone. `inputs` are those that differ from their default. */
export function writeLocalCommand(
  inputs: ReadonlyMap<string, string>,
  event: WorkflowEvent,
  { places, analysis }: Result,
): string | undefined {
  const branch = event.pullRequests[0]?.baseBranch ?? event.queueBranch
  const base = branch === undefined ? event.previousSha : `origin/${branch}`
  const words = base === undefined ? [] : ['--base', base]
  // Downloaded analyses are in a folder of the runner, and the developer's own build takes their place.
  const wasDownloaded = analysis.analyses.some(({ savedIn }) => savedIn)
  for (const [name, value] of inputs) {
    if (NO_EFFECT_ON_VERDICT.test(name) || (name === 'path' && wasDownloaded)) continue
    if (base === undefined && NEEDS_BASE.test(name)) return undefined
    const entries = isInlineFilter(value) ? [value] : value.split('\n').map((line) => line.trim())
    for (const entry of entries.filter((line) => line !== '' && !line.startsWith('#'))) {
      words.push(`--${name}`, removeFolder(places.repositoryFolder, entry) ?? entry)
    }
  }
  return ['findbugs-filter', ...words.map(quoteForShell)].join(' ')
}
