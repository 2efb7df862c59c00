import type { AnalysedProject } from '../analysis/analysis.js'
import type { Weakening } from '../analysis/weakenings.js'
import { mayConfigureBuild } from '../build-files/build.js'
import { getFolder, isUnder, joinPath, listFoldersUp, type WorkspacePath } from '../workspace/paths.js'
import type { ChangeView } from './change-view.js'
import { listKnownEdits } from './change.js'

const USUAL_BUILD_FILES = ['pom.xml', 'build.gradle', 'build.gradle.kts']
/** A workflow or a script can pass a setting on the command line. */
const RUNS_BUILD = /^\.github\/.*\.ya?ml$|\.sh$|(?:^|\/)Makefile$/

/** The line that the change edited to weaken a setting. Failing that, the build file that most likely has the setting. */
export function findSettingLine(
  { keyword, modules }: Weakening,
  views: readonly ChangeView[],
  { checkout: { repository, project } }: AnalysedProject,
): { file: WorkspacePath; line: number } | undefined {
  // The nearest file comes first: the module's own, then its parents', then any other.
  const measureCloseness = (path: string): number =>
    modules.some((module) => isUnder(`${module}/`, getFolder(path))) ? path.split('/').length : 0
  const changedFiles = views
    .flatMap((view) => view.changedPaths.map((path) => ({ path, view })))
    .filter(({ path }) => mayConfigureBuild(path) || RUNS_BUILD.test(path))
    .sort((a, b) => measureCloseness(b.path) - measureCloseness(a.path))

  // The keyword's alternatives are tried in order, on added lines and then on removed ones.
  for (const alternative of keyword.source.split(/\|(?![^(]*\))/).map((source) => new RegExp(source, 'i'))) {
    for (const { path, view } of changedFiles) {
      const file = repository.toWorkspacePath(path)
      const edits = listKnownEdits(view.findEditedFile(path) ?? { edits: [] })
      for (const { added, newStart } of edits) {
        const offset = added.findIndex((text) => alternative.test(text))
        if (offset >= 0) return { file, line: newStart + offset }
      }
      const removal = edits.find(({ removed }) => removed.some((text) => alternative.test(text)))
      if (removal) {
        return { file, line: Math.min(Math.max(1, removal.newStart), view.code.readLines(path).length) }
      }
    }
  }

  const moduleFiles = listFoldersUp(modules[0] ?? '')
    .flatMap((folder) => USUAL_BUILD_FILES.map((name) => joinPath(folder, name)))
    .filter((path) => project.has(path))
  const changedFile = changedFiles.find(({ path }) => mayConfigureBuild(path))
  if (changedFile) return { file: repository.toWorkspacePath(changedFile.path), line: 1 }
  for (const path of moduleFiles) {
    const index = project
      .readText(path)
      .split('\n')
      .findIndex((text) => keyword.test(text))
    if (index >= 0) return { file: project.toWorkspacePath(path), line: index + 1 }
  }
  return moduleFiles[0] === undefined ? undefined : { file: project.toWorkspacePath(moduleFiles[0]), line: 1 }
}
