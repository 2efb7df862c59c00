import { describeAnnotation, matchesBugPattern, type SuppressedInSource } from '../audit/annotation-use.js'
import type { ReviewNote } from '../audit/review-notes.js'
import type { Code } from '../sources/code.js'
import { SOURCE_FILE } from '../sources/source-file.js'
import {
  findSuppressionsIn,
  MENTIONS_SUPPRESSION,
  type SuppressedPattern,
  type SuppressionAnnotation,
} from '../sources/suppression-annotations.js'
import { groupBy, uniqueBy } from '../util/collections.js'
import { formatList, pluralize } from '../util/text.js'
import type { Folder } from '../workspace/folder.js'
import type { RepositoryPath } from '../workspace/paths.js'
import type { ChangeView } from './change-view.js'
import { type Change, type ChangedFile, listKnownEdits } from './change.js'
import type { EditedFile } from './edited-file.js'

/** A suppression annotation that the change adds, or makes hide more. */
interface AddedAnnotation {
  annotation: SuppressionAnnotation
  /** The annotations that its target had before the change. */
  earlier: SuppressionAnnotation[]
}

export interface AnnotationReview {
  reviewNotes: ReviewNote[]
  /** The bugs that only the added annotations hide. Known only with capture. */
  newlySuppressed: SuppressedInSource[]
  /** Why an added annotation may have been missed. */
  gaps: string[]
}

/** The changed source files that may have a suppression annotation. */
export async function findAnnotatedChanges(
  change: Change,
  repository: Folder<RepositoryPath>,
): Promise<Set<RepositoryPath>> {
  const paths = new Set<RepositoryPath>()
  for (const base of change.bases) {
    for (const [path, file] of (await base.fetchDiff()).files) {
      if (file.removed || !SOURCE_FILE.test(path)) continue
      if (mentionsSuppression(file, 'added') || MENTIONS_SUPPRESSION.test(repository.readText(path))) {
        paths.add(path)
      }
    }
  }
  return paths
}

export function reviewAnnotations(
  annotatedPaths: ReadonlySet<RepositoryPath>,
  views: readonly ChangeView[],
  hiddenBugs: readonly SuppressedInSource[],
  repository: Folder<RepositoryPath>,
): AnnotationReview {
  const addedAnnotations = uniqueBy(
    views.flatMap((view) => findAddedAnnotations(annotatedPaths, view)),
    ({ annotation }) => getPlaceKey(annotation),
  )
  const addedByPlace = new Map(
    addedAnnotations.map((addition) => [getPlaceKey(addition.annotation), addition]),
  )
  const newlySuppressed = hiddenBugs.filter(({ bug, annotations }) => {
    const formerAnnotations = annotations.flatMap(
      (annotation) => addedByPlace.get(getPlaceKey(annotation))?.earlier ?? annotation,
    )
    return annotations.length > 0 && !formerAnnotations.some((former) => matchesBugPattern(former, bug))
  })

  const reviewNotes = addedAnnotations.map((addition) => {
    const place = getPlaceKey(addition.annotation)
    const bugs = newlySuppressed.filter(({ annotations }) => annotations.map(getPlaceKey).includes(place))
    return createAnnotationNote(addition, bugs, repository)
  })
  return { reviewNotes, newlySuppressed, gaps: views.flatMap((view) => findGaps(annotatedPaths, view)) }
}

function findAddedAnnotations(
  annotatedPaths: ReadonlySet<RepositoryPath>,
  view: ChangeView,
): AddedAnnotation[] {
  if (annotatedPaths.size === 0) return []
  const leftTheirPlace = groupBy(findRemovedAnnotations(view), getIdentity)
  const addedAnnotations: AddedAnnotation[] = []
  for (const path of annotatedPaths) {
    const file = view.findEditedFile(path)
    if (!file) continue

    for (const annotation of file.listSuppressions()) {
      const formerTarget = file.findOldDeclaration(annotation.target)
      const earlier = file
        .listOldSuppressions()
        .filter(({ target, parameter }) => target === formerTarget && parameter === annotation.parameter)
      if (hidesNoMore(annotation, earlier)) continue
      // The annotation only came along with a member that moved here from another class.
      if (leftTheirPlace.get(getIdentity(annotation))?.shift()) continue
      addedAnnotations.push({ annotation, earlier })
    }
  }
  return addedAnnotations
}

/** The annotations whose class, method or field the change removes from its file. */
function findRemovedAnnotations(view: ChangeView): SuppressionAnnotation[] {
  const listRemovedIn = (file: EditedFile): SuppressionAnnotation[] => {
    const remainingDeclarations = new Set(
      [file.getOutline().file, ...file.getOutline().all].map((newDeclaration) =>
        file.findOldDeclaration(newDeclaration),
      ),
    )
    return file.listOldSuppressions().filter(({ target }) => !remainingDeclarations.has(target))
  }
  return view
    .listEditedSources()
    .filter((file) => mentionsSuppression(file, 'removed'))
    .flatMap(listRemovedIn)
}

function hidesNoMore(annotation: SuppressionAnnotation, earlier: readonly SuppressionAnnotation[]): boolean {
  if (earlier.some(({ patterns }) => patterns.length === 0)) return true
  const wasHidden = ({ text, isLiteral }: SuppressedPattern): boolean =>
    earlier.some(({ patterns, matchType }) =>
      patterns.some((old) => {
        const isPrefix =
          matchType === 'DEFAULT' && annotation.matchType !== 'REGEX' && old.isLiteral && isLiteral
        return isPrefix ? text.startsWith(old.text) : old.text === text && matchType === annotation.matchType
      }),
    )
  return annotation.patterns.length > 0 && annotation.patterns.every(wasHidden)
}

function findGaps(annotatedPaths: ReadonlySet<RepositoryPath>, view: ChangeView): string[] {
  const unreadablePaths = [...annotatedPaths].filter(
    (path) => view.findState(path).kind === 'unknown' && hasUnjustifiedAnnotation(path, view.code),
  )
  const reasons = [
    view.diff.incomplete,
    unreadablePaths.length > 0
      ? `the diff does not say which lines of ${formatList(unreadablePaths)} changed`
      : undefined,
  ]
  return reasons.flatMap((reason) =>
    reason ? `Added annotations could not all be reviewed, because ${reason}.` : [],
  )
}

function hasUnjustifiedAnnotation(path: string, code: Code): boolean {
  return findSuppressionsIn(path, code).some(({ justification }) => justification === undefined)
}

function createAnnotationNote(
  { annotation, earlier }: AddedAnnotation,
  bugs: readonly SuppressedInSource[],
  repository: Folder<RepositoryPath>,
): ReviewNote {
  const { path, line, patterns, justification } = annotation
  const verb = earlier.length > 0 ? 'widens' : 'adds'
  const sentences = [
    `This change ${verb} ${describeAnnotation(annotation)}.`,
    patterns.length > 0
      ? `Patterns: ${patterns.map(({ text }) => text).join(', ')}.`
      : 'The annotation names no pattern, so it hides every bug there, including future ones. Add value = "PATTERN".',
    justification === undefined
      ? 'The annotation gives no reason. Add justification = "why this is not a bug".'
      : `Justification: "${justification}".`,
  ]
  if (bugs.length > 0) sentences.push(`It hides ${pluralize(bugs.length, 'bug')}:`)
  return {
    topic: 'annotation',
    kind: 'added-annotation',
    file: repository.toWorkspacePath(path),
    line,
    title: `${earlier.length > 0 ? 'Widened' : 'New'} @${annotation.name}`,
    message: sentences.join(' '),
    bugs,
    annotation,
    lacksReason: justification === undefined,
  }
}

function mentionsSuppression(file: Pick<ChangedFile, 'edits'>, side: 'added' | 'removed'): boolean {
  return listKnownEdits(file).some((edit) => MENTIONS_SUPPRESSION.test(edit[side].join('\n')))
}

function getPlaceKey({ path, line, target, parameter }: SuppressionAnnotation): string {
  return [path, line, target.nameAt, parameter].join(':')
}

function getIdentity({ target, patterns, matchType, parameter }: SuppressionAnnotation): string {
  return JSON.stringify([target.kind, target.name, parameter, patterns, matchType])
}
