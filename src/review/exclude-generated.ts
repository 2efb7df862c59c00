import type { AnalysedProject } from '../analysis/analysis.js'
import type { ReviewNote } from '../audit/review-notes.js'
import type { ChangeView } from '../change/change-view.js'
import { hasBaseBranch } from '../change/change.js'
import type { Diffs } from '../change/diffs.js'
import type { FilteredBug } from '../filter/suppress.js'
import type { Code } from '../sources/code.js'
import { type Generated, GeneratedCode, hasGeneratedMark } from '../sources/generated.js'
import { groupBy, isDefined, unique } from '../util/collections.js'
import { pluralize } from '../util/text.js'
import type { Folder } from '../workspace/folder.js'
import { isInBuildOutput } from '../workspace/layout.js'
import type { RepositoryPath } from '../workspace/paths.js'
import type { Survivor } from './finding.js'

/** A hint is not worth reading every source for. */
const MAX_FILES_FOR_HINT = 100

export function findGeneratedCode({ analyses, checkout }: AnalysedProject, code: Code): GeneratedCode {
  const folders = analyses
    .flatMap(({ generatedFolders }) => generatedFolders)
    .flatMap(
      (folder) => checkout.repository.fromWorkspacePath(checkout.project.toWorkspacePath(folder)) ?? [],
    )
  return new GeneratedCode(code, unique(folders))
}

/** Hides the bugs in generated code. Code that the change itself marks as generated is reported like a new rule. */
export async function excludeGenerated(
  bugs: readonly FilteredBug[],
  generatedCode: GeneratedCode,
  gatesByBase: boolean,
  diffs: Diffs,
  repository: Folder<RepositoryPath>,
): Promise<{ bugs: FilteredBug[]; notes: ReviewNote[] }> {
  const generatedBugs = bugs.flatMap((bug) => {
    const generated = bug.suppression ? undefined : generatedCode.findMark(bug)
    return generated ? { bug, generated } : []
  })
  const views = generatedBugs.length > 0 && hasBaseBranch(diffs.change.bases) ? await diffs.fetchViews() : []
  const newlyMarked = generatedBugs.filter(({ generated }) =>
    views.some((view) => isMarkedByChange(generated, view)),
  )

  const replacements = new Map<FilteredBug, Partial<FilteredBug>>()
  for (const { bug, generated } of generatedBugs) replacements.set(bug, { suppression: generated })
  for (const { bug, generated } of newlyMarked) {
    replacements.set(bug, { suppression: gatesByBase ? undefined : generated, isNewlySuppressed: true })
  }

  const notes = Array.from(
    groupBy(newlyMarked, ({ generated }) => generated.why).values(),
    (group): ReviewNote => {
      const { path, declaration } = group[0].generated
      const count = pluralize(group.length, 'bug')
      return {
        topic: 'change',
        kind: 'newly-suppressed',
        file: repository.toWorkspacePath(path),
        line: declaration?.start ?? 1,
        title: `Marked as generated: ${count} newly suppressed`,
        message: `This change marks code as generated, so exclude-generated ${gatesByBase ? 'will hide once merged' : 'hides'} ${count}.`,
        bugs: group.map(({ bug }) => bug),
      }
    },
  )
  return { bugs: bugs.map((bug) => ({ ...bug, ...replacements.get(bug) })), notes }
}

function isMarkedByChange({ path, declaration }: Generated, view: ChangeView): boolean {
  const state = view.findState(path)
  if (state.kind === 'untouched') return false
  if (state.kind === 'unknown') return state.isListed || declaration !== undefined

  const { file } = state
  // The file is in a folder of generated sources.
  if (!declaration) return file.oldPath !== file.path || file.getOldLines().length === 0

  const annotatedDeclaration = file
    .getOutline()
    .all.find(({ nameAt, kind }) => nameAt === declaration.nameAt && kind === declaration.kind)
  const old = annotatedDeclaration && file.findOldDeclaration(annotatedDeclaration)
  return !old || !hasGeneratedMark(old, file.getOldOutline(), view.code)
}

export function hasGeneratedSurvivor(survivors: readonly Survivor[], generatedCode: GeneratedCode): boolean {
  const paths = unique(survivors.map(({ source }) => source.path)).filter(isDefined)
  const pathsToRead = new Set<string | undefined>(
    paths.filter((path, index) => index < MAX_FILES_FOR_HINT || isInBuildOutput(path)),
  )
  return survivors.some(
    (survivor) => pathsToRead.has(survivor.source.path) && generatedCode.findMark(survivor),
  )
}
