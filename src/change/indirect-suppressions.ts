// A change can make SpotBugs hide more without touching an annotation.
import type { ReviewNote } from '../audit/review-notes.js'
import { findSuppressionsIn, type SuppressionAnnotation } from '../sources/suppression-annotations.js'
import { SOURCE_FILE } from '../sources/source-file.js'
import { lazy } from '../util/collections.js'
import { keepIfReason } from '../util/reasons.js'
import type { Folder } from '../workspace/folder.js'
import { getBaseName, getStem, type RepositoryPath } from '../workspace/paths.js'
import type { ChangeView } from './change-view.js'

/** An annotation that the change leaves as it is, and that now hides more. */
export interface ReachedAnnotation {
  annotation: SuppressionAnnotation
  /** Completes "This change …", such as `edits the constant QUIET of`. */
  how: string
  /** Where the change does so. */
  path: RepositoryPath
  line: number
}

const LOMBOK_SETTING = /^\s*lombok\.extern\.findbugs\.addSuppressFBWarnings\s*=\s*true/i

export function findReachedAnnotations(view: ChangeView): ReachedAnnotation[] {
  return [...findEditedConstants(view), ...findClassesMovedIn(view)]
}

/** For `@SuppressFBWarnings(QUIET)`, an edit to QUIET, or to a constant that QUIET is made of, is an edit to the annotation. */
function findEditedConstants(view: ChangeView): ReachedAnnotation[] {
  const { code } = view
  const constants = view.listEditedSources().flatMap((file) => {
    if (!file.edits.some(({ removed }) => removed.length > 0) || view.diff.files.get(file.path)?.removed) {
      return []
    }
    const outline = file.getOutline()
    const fields = outline.all.filter(
      ({ kind, header, parent }) =>
        kind === 'field' && (/\b(?:final|const)\b/.test(header) || parent?.header.includes('interface')),
    )
    const editedFields = new Set(
      fields.filter((field) => {
        const old = file.findOldDeclaration(field)
        const readValue = (words: string[]): string => words.slice(words.indexOf('=')).join(' ')
        return old && readValue(outline.listWords(field)) !== readValue(file.getOldOutline().listWords(old))
      }),
    )
    for (const { name } of editedFields) {
      for (const field of fields) if (outline.listWords(field).includes(name)) editedFields.add(field)
    }
    return Array.from(editedFields, ({ name, line }) => ({ name, line, path: file.path }))
  })

  const listWithConstants = lazy(() =>
    code.files
      .find((name) => SOURCE_FILE.test(name))
      .flatMap((path) => findSuppressionsIn(path, code))
      .filter(({ patterns }) => patterns.some(({ isLiteral }) => !isLiteral)),
  )
  return constants.flatMap(({ name, path, line }) => {
    const usesConstant = (annotation: SuppressionAnnotation): boolean =>
      annotation.patterns.some(({ text, isLiteral }) => !isLiteral && text.split(/[^\w$]+/).includes(name)) &&
      (annotation.path === path ||
        path.endsWith('.kt') ||
        code.files.readText(annotation.path).includes(getStem(path)))
    return listWithConstants()
      .filter(usesConstant)
      .map((annotation) => ({ annotation, how: `edits the constant ${name} of`, path, line }))
  })
}

/** An annotation in package-info.java also covers the packages below. */
function findClassesMovedIn(view: ChangeView): ReachedAnnotation[] {
  const { code } = view
  const listOnPackages = lazy(() =>
    code.files.find((name) => name === 'package-info.java').flatMap((path) => findSuppressionsIn(path, code)),
  )
  return view.listEditedSources().flatMap((file) => {
    const { path, edits } = file
    const editsPackage = edits.some(({ removed }) => removed.some((line) => /^\s*package\s/.test(line)))
    if (!editsPackage || getBaseName(path) === 'package-info.java' || view.diff.files.get(path)?.removed) {
      return []
    }

    const [before, now] = [file.getOldOutline().packageName, file.getOutline().packageName]
    const line = code.readLines(path).findIndex((text) => /^\s*package\s/.test(text)) + 1 || 1
    const isMovedInto = (annotation: SuppressionAnnotation): boolean => {
      const [suppressed = ''] = code.readPackages(annotation.path)
      // When the whole package is renamed, its annotation moves with it.
      const suppressedBefore = view.findEditedFile(annotation.path)?.getOldOutline().packageName || suppressed
      return now.startsWith(suppressed) && !before.startsWith(suppressedBefore)
    }
    return listOnPackages()
      .filter(isMovedInto)
      .map((annotation) => ({ annotation, how: `moves ${getStem(path)} under`, path, line }))
  })
}

/** With this setting, Lombok puts a bare @SuppressFBWarnings on all the code that it generates. */
export function findLombokNotes(view: ChangeView, repository: Folder<RepositoryPath>): ReviewNote[] {
  return view.changedPaths
    .filter((path) => getBaseName(path) === 'lombok.config')
    .flatMap((path) => {
      const lines = view.code.readLines(path)
      const index = lines.findIndex((line) => LOMBOK_SETTING.test(line))
      const file = view.findEditedFile(path)
      const wasSet = file?.oldPath === path && file.getOldLines().some((line) => LOMBOK_SETTING.test(line))
      if (index < 0 || wasSet) return []
      const reason = keepIfReason(/^\s*#(.*)/.exec(lines[index - 1] ?? '')?.[1]?.trim())
      const advice =
        reason === undefined ? 'Give the reason in a # comment on the line above.' : `Reason: "${reason}".`
      return {
        topic: 'annotation',
        kind: 'added-annotation',
        file: repository.toWorkspacePath(path),
        line: index + 1,
        title: 'New @SuppressFBWarnings from Lombok',
        message: `This change makes Lombok hide every bug in the code that it generates. ${advice}`,
        bugs: [],
        lacksReason: reason === undefined,
      }
    })
}
