import type { SuppressedInSource } from '../audit/annotation-use.js'
import { compareBySeverity } from '../report/bug.js'
import type { Finding } from '../review/finding.js'
import type { Review } from '../review/review.js'
import { getOrCreate, indexBy, isDefined } from '../util/collections.js'
import { shorten } from '../util/text.js'
import { isInBuildOutput } from '../workspace/layout.js'
import { encodePath } from '../workspace/paths.js'
import { describeTrend } from './debt.js'
import {
  findMarkedPlace,
  getBestLine,
  getBestPath,
  getHelpUrl,
  getPlainMessage,
  writeBugHeadline,
} from './describe.js'
import { explainBaseline, explainSuppression } from './explanation.js'
import { type PageBug, type PageData, type PageFile, type PageSuppression, STATUSES } from './page-data.js'
import { describePattern } from './pattern-description.js'
import { BIDIRECTIONAL } from './plain.js'
import { formatRow, formatRowPlace, listSections } from './sections.js'
import { explainVerdict, listCoverageNotes, writeHeadline } from './verdict.js'

const MAX_SOURCE_LINE = 160
const MAX_TEXT = 600
const MAX_SECTION_ROWS = 200

/** Values that are stored once, and named by their index. */
class Table<Value> {
  readonly values: Value[] = []
  private readonly indexes = new Map<string, number>()

  add(key: string, create: () => Value): number {
    return getOrCreate(this.indexes, key, () => this.values.push(create()) - 1)
  }
}

export function describePage(
  { result, code, analyses }: Review,
  blobUrl: string | undefined,
  linesAround: number,
): PageData {
  const [files, patterns] = [new Table<PageFile>(), new Table<PageData['patterns'][number]>()]
  const [modules, texts] = [new Table<string>(), new Table<string>()]
  const addText = (text: string): number =>
    texts.add(text, () => shorten(text, MAX_TEXT).replace(BIDIRECTIONAL, '\ufffd'))
  const addFile = (path: string, isInRepository: boolean): number =>
    files.add(path, () => {
      const hasUrl = blobUrl !== undefined && isInRepository && !isInBuildOutput(path)
      return { path, url: hasUrl ? `${blobUrl}/${encodePath(path)}` : undefined, lines: {} }
    })

  const { uses, filters } = result.suppressions
  const useIndexesByBug = indexBy(uses.keys(), (index) => uses[index]?.bugs.map(({ bug }) => bug) ?? [])
  const describeBug = (located: Finding | SuppressedInSource): PageBug => {
    const { bug } = located
    const at = ('at' in located ? located.at : undefined) ?? findMarkedPlace(located, code)
    const file = addFile(getBestPath({ ...located, at }), at !== undefined)
    if (at) {
      const { lines } = files.values[file] as PageFile
      const first = Math.max(1, at.line - linesAround)
      for (const [offset, text] of code
        .readLines(at.path)
        .slice(first - 1, at.line + linesAround)
        .entries()) {
        lines[first + offset] = addText(shorten(text.trimEnd(), MAX_SOURCE_LINE))
      }
    }

    const { lead = '', rest = '' } = describePattern(bug) ?? {}
    const module = 'module' in located ? located.module : analyses.modules.findModuleOfBug(located)
    const hiddenBy = useIndexesByBug.get(bug)
    const why = hiddenBy ? '' : explainStatus(located)
    return {
      status: getStatus(located),
      pattern: patterns.add(bug.type, () => ({
        type: bug.type,
        title: writeBugHeadline(bug),
        description: `${lead}\n${rest}`.trim(),
        url: getHelpUrl(bug),
      })),
      module: modules.add(module, () => module || '.'),
      rank: bug.rank,
      file,
      line: getBestLine({ ...located, at }),
      message: addText(getPlainMessage(bug)),
      why: why ? addText(why) : undefined,
      hiddenBy,
    }
  }
  // Sources are read file by file, before the bugs are put in the order that the page shows.
  const bugs = [...result.bugs.findings, ...result.bugs.suppressedInSource]
    .map((located) => ({ bug: located.bug, shown: describeBug(located) }))
    .sort(
      (a, b) =>
        STATUSES.indexOf(a.shown.status) - STATUSES.indexOf(b.shown.status) ||
        compareBySeverity(a.bug, b.bug),
    )
    .map(({ shown }) => shown)

  const sections = listSections(result)
  const placedRows = sections.flatMap(({ rows }) => rows.filter(({ place }) => place))
  const notesByPlace = new Map(placedRows.map((row) => [formatRowPlace(row), row.note]))
  const unlinkedFiles = new Set(
    filters.flatMap(({ filter, isForeign }) => (isForeign || filter.source.isInline ? filter.file : [])),
  )
  const suppressions = uses.map(
    ({ kind, file, line, text, reason, expiry, bugs: hiddenBugs }): PageSuppression => {
      const path = unlinkedFiles.has(file) ? undefined : code.files.fromWorkspacePath(file)
      return {
        kind,
        file: addFile(path ?? file, path !== undefined),
        line,
        text: shorten(text, MAX_TEXT),
        reason,
        expires: expiry?.date,
        isExpired: expiry?.isPast,
        note: notesByPlace.get(`${file}:${line}`),
        bugCount: hiddenBugs.length,
      }
    },
  )

  const violations = result.suppressions.notes.filter(({ isViolation }) => isViolation)
  return {
    conclusion: result.verdict.gate.conclusion,
    headline: writeHeadline(result),
    notes: [
      explainVerdict(result),
      describeTrend(result),
      ...violations.map(({ file, line, message }) => `${file}:${line}: ${message}`),
      ...result.analysis.incomplete,
      ...listCoverageNotes(result),
    ].filter(isDefined),
    sections: sections.map(({ title, placement, rows, advice = '', command = '' }) => ({
      title,
      isOpen: placement === 'first',
      rows: rows.slice(0, MAX_SECTION_ROWS).map((row) => addText(formatRow(row))),
      unlistedCount: Math.max(0, rows.length - MAX_SECTION_ROWS),
      advice: `${advice} ${command}`.trim(),
    })),
    files: files.values,
    patterns: patterns.values,
    modules: modules.values,
    texts: texts.values,
    bugs,
    suppressions,
  }
}

function getStatus(located: Finding | SuppressedInSource): PageBug['status'] {
  if (!('status' in located) || located.status === 'suppressed') return 'hidden'
  if (located.status !== 'surviving') return 'known'
  return located.blocking ? 'blocking' : 'non-blocking'
}

function explainStatus(located: Finding | SuppressedInSource): string {
  if (!('status' in located)) return 'Hidden by an annotation that is not in the source file.'
  if (located.status === 'suppressed') return explainSuppression(located.suppression, located)[0] ?? ''
  if (located.status === 'out-of-scope') return 'The change does not touch this code.'
  if (located.status === 'baselined' && located.coveredBy.kind === 'file') {
    return `Known from the baseline ${located.coveredBy.entry.report.name}.`
  }
  return explainBaseline(located, false).join(' ')
}
