import { describeAnnotation, matchesBugPattern, type SuppressedInSource } from '../audit/annotation-use.js'
import type { ReviewNote } from '../audit/review-notes.js'
import { listCorePatterns } from '../report/patterns.js'
import type { Code } from '../sources/code.js'
import type { Outline } from '../sources/outline.js'
import { SOURCE_FILE } from '../sources/source-file.js'
import {
  findSuppressionsIn,
  mentionsSuppression,
  type SuppressedPattern,
  type SuppressionAnnotation,
} from '../sources/suppression-annotations.js'
import { groupBy, indexBy, uniqueBy } from '../util/collections.js'
import { formatList, pluralize } from '../util/text.js'
import type { Folder } from '../workspace/folder.js'
import { getFolder, isUnder, type RepositoryPath } from '../workspace/paths.js'
import type { ChangeView } from './change-view.js'
import { type Change, type ChangedFile, listKnownEdits } from './change.js'
import type { EditedFile } from './edited-file.js'
import { findLombokNotes, findReachedAnnotations, type ReachedAnnotation } from './indirect-suppressions.js'

/** A suppression annotation that the change adds, or makes hide more. */
interface AddedAnnotation {
  annotation: SuppressionAnnotation
  /** The annotations that its target had before the change. */
  earlier: SuppressionAnnotation[]
  /** Set when the change widens the annotation from elsewhere. */
  reach?: ReachedAnnotation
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
      if (mentionsSuppression(readEditedText(file, 'added') + repository.readText(path), path, repository)) {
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
  const additions = views.flatMap((view): AddedAnnotation[] => [
    ...findAddedAnnotations(annotatedPaths, view),
    ...findReachedAnnotations(view).map((reach) => ({ annotation: reach.annotation, earlier: [], reach })),
  ])
  const addedAnnotations = uniqueBy(
    additions,
    ({ annotation, reach }) => `${getPlaceKey(annotation)} ${reach?.how ?? ''}`,
  )
  const addedByPlace = groupBy(addedAnnotations, ({ annotation }) => getPlaceKey(annotation))
  // A class that moves under a package's annotation brings only its own bugs there.
  const reaches = ({ reach }: AddedAnnotation, { source }: SuppressedInSource): boolean =>
    !reach || reach.annotation.target.parent !== undefined || reach.path === source.path
  const newlySuppressed = hiddenBugs.filter((hidden) => {
    const formerAnnotations = hidden.annotations.flatMap(
      (annotation) =>
        addedByPlace.get(getPlaceKey(annotation))?.find((addition) => reaches(addition, hidden))?.earlier ??
        annotation,
    )
    return (
      hidden.annotations.length > 0 &&
      !formerAnnotations.some((former) => matchesBugPattern(former, hidden.bug))
    )
  })

  const bugsByPlace = indexBy(newlySuppressed, ({ annotations }) => annotations.map(getPlaceKey))
  const reviewNotes = addedAnnotations.map((addition) => {
    const bugs = bugsByPlace.get(getPlaceKey(addition.annotation)) ?? []
    return createAnnotationNote(
      addition,
      bugs.filter((hidden) => reaches(addition, hidden)),
      repository,
    )
  })

  // Lombok's annotations are in no source file.
  const lombokNotes = views.flatMap((view) => findLombokNotes(view, repository))
  for (const note of uniqueBy(lombokNotes, ({ file }) => file)) {
    const folder = getFolder(repository.fromWorkspacePath(note.file) ?? '')
    const bugs = hiddenBugs.filter(
      ({ annotations, source }) => annotations.length === 0 && isUnder(source.path ?? '', folder),
    )
    reviewNotes.push({ ...note, bugs })
    for (const bug of bugs) newlySuppressed.push(bug)
  }
  return { reviewNotes, newlySuppressed, gaps: views.flatMap((view) => findGaps(annotatedPaths, view)) }
}

function findAddedAnnotations(
  annotatedPaths: ReadonlySet<RepositoryPath>,
  view: ChangeView,
): AddedAnnotation[] {
  if (annotatedPaths.size === 0) return []
  const leftTheirPlace = groupBy(listRemovedIdentities(view), String)
  const addedAnnotations: AddedAnnotation[] = []
  for (const path of annotatedPaths) {
    const file = view.findEditedFile(path)
    if (!file) continue

    for (const annotation of file.listSuppressions()) {
      const formerTarget = isOnOtherPackage(annotation, file, view)
        ? undefined
        : file.findOldDeclaration(annotation.target)
      const earlier = file
        .listOldSuppressions()
        .filter(({ target, parameter }) => target === formerTarget && parameter === annotation.parameter)
      if (hidesNoMore(annotation, earlier)) continue
      // The annotation only came along with a member that moved here from another class.
      if (leftTheirPlace.get(getIdentity(annotation, file.getOutline()))?.shift()) continue
      addedAnnotations.push({ annotation, earlier })
    }
  }
  return addedAnnotations
}

/** The annotations whose class, method or field the change removes from its file. */
function listRemovedIdentities(view: ChangeView): string[] {
  const listRemovedIn = (file: EditedFile): string[] => {
    const remainingDeclarations = new Set(
      [file.getOutline().file, ...file.getOutline().all].map((newDeclaration) =>
        file.findOldDeclaration(newDeclaration),
      ),
    )
    return file
      .listOldSuppressions()
      .filter(({ target }) => !remainingDeclarations.has(target))
      .map((annotation) => getIdentity(annotation, file.getOldOutline()))
  }
  return view
    .listEditedSources()
    .filter((file) => mentionsSuppression(readEditedText(file, 'removed'), file.oldPath, view.code.files))
    .flatMap(listRemovedIn)
}

/** Whether a package-info.java has moved to a package with other classes. If all of them moved with it, that is a rename. */
function isOnOtherPackage({ target }: SuppressionAnnotation, file: EditedFile, view: ChangeView): boolean {
  if (target.parent || !file.path.endsWith('package-info.java')) return false
  if (
    file.getOldOutline().packageName === file.getOutline().packageName &&
    getFolder(file.oldPath) === getFolder(file.path)
  ) {
    return false
  }
  const coveredSources = view.code.files
    .find((name) => SOURCE_FILE.test(name))
    .filter((path) => isUnder(path, getFolder(file.path)))
  return coveredSources.some(
    (path) => !isUnder(view.diff.files.get(path)?.previousPath ?? '', getFolder(file.oldPath)),
  )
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
  // "STYLE" starts with "ST", but also names a whole category.
  const listNewlyMatched = (): string[] =>
    listCorePatterns(
      (type, facts) =>
        matchesBugPattern(annotation, { type, ...facts }) &&
        !earlier.some((old) => matchesBugPattern(old, { type, ...facts })),
    )
  if (annotation.patterns.length === 0 || !annotation.patterns.every(wasHidden)) return false
  const isUnchanged = earlier.some(
    ({ patterns }) => JSON.stringify(patterns) === JSON.stringify(annotation.patterns),
  )
  return isUnchanged || listNewlyMatched().length === 0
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
  { annotation, earlier, reach }: AddedAnnotation,
  bugs: readonly SuppressedInSource[],
  repository: Folder<RepositoryPath>,
): ReviewNote {
  const { patterns, justification } = annotation
  const { path, line } = reach ?? annotation
  const verb = reach?.how ?? (earlier.length > 0 ? 'widens' : 'adds')
  const sentences = [
    `This change ${verb} ${describeAnnotation(annotation)}${reach ? ` (${annotation.path}:${annotation.line})` : ''}.`,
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
    title: `${earlier.length > 0 || reach ? 'Widened' : 'New'} @${annotation.name}`,
    message: sentences.join(' '),
    bugs,
    annotation,
    lacksReason: justification === undefined,
  }
}

function readEditedText(file: Pick<ChangedFile, 'edits'>, side: 'added' | 'removed'): string {
  return listKnownEdits(file)
    .map((edit) => edit[side].join('\n'))
    .join('\n')
}

function getPlaceKey({ path, line, target, parameter }: SuppressionAnnotation): string {
  return [path, line, target.nameAt, parameter].join(':')
}

/** A member has moved only if its code and its annotation came along as they were. A name alone is too common. */
function getIdentity(
  { target, patterns, matchType, parameter, justification }: SuppressionAnnotation,
  outline: Outline,
): string {
  const code = target.parent
    ? outline.listWords(target).slice(target.nameAt - target.span[0])
    : outline.packageName
  return JSON.stringify([target.kind, code, parameter, patterns, matchType, justification])
}
