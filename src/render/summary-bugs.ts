import { createSnippetWriter } from '../audit/snippet.js'
import { NEW_FILTER_NAME } from '../build-files/conventional-filters.js'
import { type Bug, getConfidence } from '../report/bug.js'
import type { Survivor } from '../review/finding.js'
import type { BugResults } from '../review/result.js'
import { getOrCreate } from '../util/collections.js'
import { formatNumber, pluralize } from '../util/text.js'
import { removeFolder } from '../workspace/paths.js'
import { writeBugHeadline, getPlainMessage } from './describe.js'
import {
  formatCode,
  formatDetails,
  formatDetailsInCell,
  formatLink,
  formatTable,
  formatText,
  formatXmlCode,
} from './markdown.js'
import { describePattern } from './pattern-description.js'
import { listBugDetails } from './related-lines.js'
import { linkToBug, linkToPattern, type SummaryContext } from './summary-context.js'
import { chooseLevel } from './verdict.js'

const UNFOLDED = 10
const ICONS = { failure: '❌', warning: '⚠️', notice: 'ℹ️' }

interface PatternTally {
  first: Survivor
  count: number
}

/** What the tables take from all the survivors, whatever their number of rows. */
interface SurvivorGroups {
  patterns: PatternTally[]
  unplaced: Extract<Survivor, { shownAt: undefined }>[]
  kept: Survivor[]
  /** A summary is drawn again with fewer rows until it fits. */
  cells: Map<Survivor, string[]>
  writeSnippet: (bug: Bug) => string
}

export function groupSurvivors({ survivors, findings }: BugResults): SurvivorGroups {
  const tallies = new Map<string, PatternTally>()
  for (const first of survivors) getOrCreate(tallies, first.bug.type, () => ({ first, count: 0 })).count++
  return {
    patterns: [...tallies.values()].sort((a, b) => b.count - a.count),
    unplaced: survivors.filter((survivor) => survivor.shownAt === undefined),
    kept: survivors.filter(({ keptBecause }) => keptBecause !== undefined),
    cells: new Map(),
    writeSnippet: createSnippetWriter(findings),
  }
}

export function* writeBugSections(context: SummaryContext, groups: SurvivorGroups): Iterable<string> {
  const { result, rows } = context
  const { survivors } = result.bugs
  const { patterns, unplaced, kept } = groups
  const writeBugTable = (survivors: readonly Survivor[], total?: number): string =>
    formatTable(
      ['', 'Where', 'Bug', 'Rank', 'Confidence'],
      survivors,
      (survivor) =>
        getOrCreate(groups.cells, survivor, () =>
          listBugCells(survivor, groups.writeSnippet(survivor.bug), context),
        ),
      rows,
      total,
    )
  const writeReasonTable = <T extends Survivor>(
    items: readonly T[],
    rest: string,
    getWhy: (item: T) => string,
  ): string[] => {
    if (items.length === 0) return []
    const listCells = (item: T): string[] => [
      linkToBug(item, context),
      linkToPattern(item),
      formatText(getWhy(item)),
    ]
    const table = formatTable(['Where', 'Bug', 'Why'], items, listCells, rows)
    return [formatDetails(`${pluralize(items.length, 'bug')} ${rest}`, table)]
  }

  const unfoldedCount = Math.min(UNFOLDED, rows)
  const foldedCount = survivors.length - unfoldedCount
  if (survivors.length > 0) {
    yield foldedCount > 0 ? `### Worst ${unfoldedCount} of ${pluralize(survivors.length, 'bug')}` : '### Bugs'
    yield writeBugTable(survivors.slice(0, unfoldedCount))
  }
  if (foldedCount > 0) {
    yield formatDetails(
      pluralize(foldedCount, 'more bug'),
      writeBugTable(survivors.slice(unfoldedCount, unfoldedCount + rows), foldedCount),
    )
  }
  const isExplained = patterns.some(({ first }) => describePattern(first.bug))
  if (foldedCount > 0 || isExplained) {
    yield formatDetails(
      isExplained ? 'Why these patterns matter' : 'Bugs by pattern',
      formatTable(['Bugs', 'Pattern', 'Meaning'], patterns, listPatternCells, rows),
    )
  }
  yield* writeReasonTable(unplaced, 'without an annotation, but counted', (survivor) => survivor.unplaced)
  yield* writeReasonTable(kept, 'kept in scope to be safe', (survivor) => survivor.keptBecause ?? '')
}

function listBugCells(survivor: Survivor, snippet: string, context: SummaryContext): string[] {
  const { bug, filters } = survivor
  const { verdict, places } = context.result
  const relatedLine = listBugDetails(survivor, places.shownFiles).map(
    (line) => `<br><sub>${formatText(line)}</sub>`,
  )
  const filter = filters.find(({ mode }) => mode === 'exclude')
  const path = filter ? removeFolder(places.repositoryFolder, filter.file) : NEW_FILTER_NAME
  const editor =
    path === undefined || filter?.source.isInline ? undefined : context.links.toEditor(path, !filter)
  const rule =
    formatXmlCode(snippet.replace(/\n */g, '')) ??
    `Run ${formatCode('findbugs-filter explain')} for its rule.`
  const where = filter
    ? `Add this rule to ${formatLink(formatCode(filter.file), editor)}`
    : `Put this rule in ${formatCode('FindBugsFilter')} tags in a new ${formatLink(formatCode(NEW_FILTER_NAME), editor)}`
  return [
    ICONS[chooseLevel(survivor, verdict.gate)],
    linkToBug(survivor, context),
    `${formatText(getPlainMessage(bug))}${relatedLine.join('')}<br>${linkToPattern(survivor)}${formatDetailsInCell('False alarm?', `${rule}<br>${where}`)}`,
    String(bug.rank ?? ''),
    getConfidence(bug) ?? '',
  ]
}

function listPatternCells({ first, count }: PatternTally): string[] {
  const { lead = writeBugHeadline(first.bug), rest = '' } = describePattern(first.bug) ?? {}
  const paragraphs = rest.split('\n').map((paragraph) => formatText(paragraph, 1000))
  return [
    formatNumber(count),
    linkToPattern(first),
    formatText(lead) + (rest && formatDetailsInCell('More', paragraphs.join('<br>'))),
  ]
}
