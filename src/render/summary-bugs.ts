import { snippetWriter } from '../audit/snippet.js'
import type { Fixed } from '../baseline/known-bugs.js'
import { NEW_FILTER_NAME } from '../build-files/conventional-filters.js'
import { type Bug, confidenceOf } from '../report/bug.js'
import type { Survivor } from '../review/finding.js'
import { type BugResults, listNewlyRecorded } from '../review/result.js'
import type { Located } from '../sources/locate.js'
import { cached } from '../util/collections.js'
import { formatNumber, plural } from '../util/text.js'
import { removeFolder } from '../workspace/paths.js'
import { headlineOf, plainMessage } from './describe.js'
import { code, folded, foldedInCell, link, table, text, xmlCode } from './markdown.js'
import { descriptionOf } from './pattern-description.js'
import { listBugDetails } from './related-lines.js'
import { bugLink, patternLink, type SummaryContext } from './summary-context.js'
import { levelOf } from './verdict.js'

const UNFOLDED = 10
const ICONS = { failure: '❌', warning: '⚠️', notice: 'ℹ️' }

interface PatternTally {
  first: Survivor
  count: number
}

/** What the tables take from all the survivors, whatever their number of rows. */
export interface SurvivorGroups {
  patterns: PatternTally[]
  unplaced: Extract<Survivor, { shownAt: undefined }>[]
  kept: Survivor[]
  /** A summary is drawn again with fewer rows until it fits. */
  cells: Map<Survivor, string[]>
  writeSnippet: (bug: Bug) => string
}

export function groupSurvivors({ survivors, findings }: BugResults): SurvivorGroups {
  const tallies = new Map<string, PatternTally>()
  for (const first of survivors) cached(tallies, first.bug.type, () => ({ first, count: 0 })).count++
  return {
    patterns: [...tallies.values()].sort((a, b) => b.count - a.count),
    unplaced: survivors.filter((survivor) => survivor.shownAt === undefined),
    kept: survivors.filter(({ keptBecause }) => keptBecause !== undefined),
    cells: new Map(),
    writeSnippet: snippetWriter(findings),
  }
}

export function* bugSections(context: SummaryContext, groups: SurvivorGroups): Iterable<string> {
  const { result, rows } = context
  const { survivors } = result.bugs
  const { fixed, newlyBaselined } = result.baseline
  const { patterns, unplaced, kept } = groups
  const bugTable = (survivors: readonly Survivor[], total?: number): string =>
    table(
      ['', 'Where', 'Bug', 'Rank', 'Confidence'],
      survivors,
      (survivor) =>
        cached(groups.cells, survivor, () => bugCells(survivor, groups.writeSnippet(survivor.bug), context)),
      rows,
      total,
    )
  const listed = <T>(
    title: string,
    items: readonly T[],
    head: string,
    cells: (item: T) => string[],
  ): string[] =>
    items.length === 0 ? [] : [folded(title, table(['Where', 'Bug', head], items, cells, rows))]

  const describedCells = (located: Located): string[] => [
    bugLink(located, context),
    patternLink(located),
    text(plainMessage(located.bug)),
  ]

  const unfolded = Math.min(UNFOLDED, rows)
  const more = survivors.length - unfolded
  if (survivors.length > 0) {
    yield more > 0 ? `### Worst ${unfolded} of ${plural(survivors.length, 'bug')}` : '### Bugs'
    yield bugTable(survivors.slice(0, unfolded))
  }
  if (more > 0) {
    yield folded(plural(more, 'more bug'), bugTable(survivors.slice(unfolded, unfolded + rows), more))
  }
  const isExplained = patterns.some(({ first }) => descriptionOf(first.bug))
  if (more > 0 || isExplained) {
    yield folded(
      isExplained ? 'Why these patterns matter' : 'Bugs by pattern',
      table(['Bugs', 'Pattern', 'Meaning'], patterns, patternCells, rows),
    )
  }
  yield* listed(
    `${plural(unplaced.length, 'bug')} without an annotation, but counted`,
    unplaced,
    'Why',
    (survivor) => [bugLink(survivor, context), patternLink(survivor), text(survivor.unplaced)],
  )
  yield* listed(`${plural(kept.length, 'bug')} kept in scope to be safe`, kept, 'Why', (survivor) => [
    bugLink(survivor, context),
    patternLink(survivor),
    text(survivor.keptBecause ?? ''),
  ])
  const recorded = listNewlyRecorded(result)
  if (recorded.length > 0) {
    yield '### Existing bugs, now recorded'
    yield table(['Where', 'Pattern', 'Bug'], recorded, describedCells, rows)
  }
  yield* listed(
    `${plural(newlyBaselined.length, 'bug')} newly baselined by this change`,
    newlyBaselined,
    'Description',
    describedCells,
  )
  yield* listed(`${plural(fixed.length, 'baseline bug')} fixed`, fixed, 'Description', (fixed) =>
    fixedCells(fixed, context),
  )
}

function bugCells(survivor: Survivor, snippet: string, context: SummaryContext): string[] {
  const { bug, filters } = survivor
  const { verdict, places } = context.result
  const related = listBugDetails(survivor, places.shownFiles).map((line) => `<br><sub>${text(line)}</sub>`)
  const filter = filters.find(({ mode }) => mode === 'exclude')
  const path = filter ? removeFolder(places.repositoryFolder, filter.file) : NEW_FILTER_NAME
  const editor =
    path === undefined || filter?.source.isInline ? undefined : context.links.toEditor(path, !filter)
  const rule = xmlCode(snippet.replace(/\n */g, '')) ?? `Run ${code('findbugs-filter explain')} for its rule.`
  const where = filter
    ? `Add this rule to ${link(code(filter.file), editor)}`
    : `Put this rule in ${code('FindBugsFilter')} tags in a new ${link(code(NEW_FILTER_NAME), editor)}`
  return [
    ICONS[levelOf(survivor, verdict.gate)],
    bugLink(survivor, context),
    `${text(plainMessage(bug))}${related.join('')}<br>${patternLink(survivor)}${foldedInCell('False alarm?', `${rule}<br>${where}`)}`,
    String(bug.rank ?? ''),
    confidenceOf(bug) ?? '',
  ]
}

function patternCells({ first, count }: PatternTally): string[] {
  const { lead = headlineOf(first.bug), rest = '' } = descriptionOf(first.bug) ?? {}
  const paragraphs = rest.split('\n').map((paragraph) => text(paragraph, 1000))
  return [
    formatNumber(count),
    patternLink(first),
    text(lead) + (rest && foldedInCell('More', paragraphs.join('<br>'))),
  ]
}

function fixedCells(fixed: Fixed, context: SummaryContext): string[] {
  if (fixed.bug) {
    return [
      bugLink(fixed, context),
      patternLink(fixed),
      fixed.bug.baselineAttributes ? '' : text(plainMessage(fixed.bug)),
    ]
  }
  return [
    fixed.path === undefined ? '' : code(`${fixed.path}${fixed.line ? `:${fixed.line}` : ''}`),
    code(fixed.type),
    '',
  ]
}
