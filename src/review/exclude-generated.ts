import type { Analysis } from '../analysis/analysis.js'
import type { ReviewNote } from '../audit/review-notes.js'
import type { ChangeView } from '../change/change-view.js'
import type { Diffs } from '../change/diffs.js'
import type { FilteredBug } from '../filter/suppress.js'
import type { Code } from '../sources/code.js'
import { type Generated, GeneratedCode, hasGeneratedMark } from '../sources/generated.js'
import type { Located } from '../sources/locate.js'
import { cached, groupBy } from '../util/collections.js'
import { plural } from '../util/text.js'
import { isInBuildOutput, joinPath } from '../workspace/paths.js'
import type { Repository } from '../workspace/repository.js'
import { relativeInside } from '../workspace/workspace.js'
import type { Finding } from './finding.js'
import type { Options } from './options.js'

/** A hint is not worth reading every source for. */
const MAX_FILES_FOR_HINT = 100

export function generatedCodeOf(
  analyses: readonly Analysis[],
  repository: Repository,
  code: Code,
): GeneratedCode {
  const folders = analyses.flatMap(({ recorded }) =>
    (recorded?.sourceDirs ?? []).flatMap((folder) => {
      const inModule = recorded && relativeInside(recorded.module, folder)
      const isOutput = /^(?:target|build)\//.test(inModule ?? '')
      return (isOutput && repository.pathOf(joinPath(recorded?.moduleName ?? '', inModule ?? ''))) || []
    }),
  )
  return new GeneratedCode(code, [...new Set(folders)])
}

/** Hides the bugs in generated code. Code that the change itself marks as generated is reported like a new rule. */
export async function excludeGenerated(
  filteredBugs: readonly FilteredBug[],
  generated: GeneratedCode,
  { excludeGenerated: isOn, filterFrom }: Pick<Options, 'excludeGenerated' | 'filterFrom'>,
  diffs: Diffs,
  repository: Repository,
): Promise<{ filteredBugs: readonly FilteredBug[]; reviewNotes: ReviewNote[] }> {
  if (!isOn) return { filteredBugs, reviewNotes: [] }
  const gatesByBase = filterFrom === 'base'
  const found = new Map(
    filteredBugs.flatMap((bug) => {
      const origin = bug.suppression ? undefined : generated.of(bug)
      return origin ? [[bug, origin] as const] : []
    }),
  )
  const hasBase = found.size > 0 && diffs.bases.some(({ branch }) => branch)
  const views = hasBase ? (await diffs.views()).map(({ view }) => view) : []
  const added = new Map(
    [...found].filter(([bug, generated]) => views.some((view) => isAdded(bug, generated, view))),
  )
  const reviewNotes = [...groupBy(added, ([, { evidence }]) => evidence).values()].map(
    (group): ReviewNote => {
      const [[{ source }, { declaration }]] = group as [[FilteredBug, Generated]]
      const count = plural(group.length, 'bug')
      return {
        topic: 'change',
        kind: 'newly-suppressed',
        file: repository.nameOf(source.path ?? ''),
        line: declaration?.start ?? 1,
        title: `Marked as generated: ${count} newly suppressed`,
        message: `This change marks code as generated, so exclude-generated ${gatesByBase ? 'will hide once merged' : 'hides'} ${count}.`,
        bugs: group.map(([bug]) => bug),
      }
    },
  )
  const withVerdict = (bug: FilteredBug): FilteredBug => {
    const isNew = added.has(bug)
    const suppression = isNew && gatesByBase ? undefined : found.get(bug)
    return found.has(bug) ? { ...bug, suppression, isNewlySuppressed: bug.isNewlySuppressed || isNew } : bug
  }
  return { filteredBugs: filteredBugs.map(withVerdict), reviewNotes }
}

function isAdded({ source }: Located, { declaration }: Generated, view: ChangeView): boolean {
  const state = view.stateOf(source.path ?? '')
  if (state.kind !== 'edited') {
    return state.kind === 'unknown' && (state.isListed || declaration !== undefined)
  }
  const { file } = state
  if (!declaration) return file.oldPath !== file.path || file.oldLines().length === 0
  const marked = file
    .outline()
    .all.find(({ nameAt, kind }) => nameAt === declaration.nameAt && kind === declaration.kind)
  const old = marked && file.formerSelf(marked)
  return !old || !hasGeneratedMark(old, file.oldOutline(), view.code)
}

export function hasGeneratedSurvivor(findings: readonly Finding[], generated: GeneratedCode): boolean {
  const mayRead = new Map<string, boolean>()
  const isWorthReading = (path: string): boolean => mayRead.size < MAX_FILES_FOR_HINT || isInBuildOutput(path)
  return findings.some(
    (finding) =>
      finding.status === 'surviving' &&
      cached(mayRead, finding.source.path ?? '', isWorthReading) &&
      generated.of(finding) !== undefined,
  )
}
