import type { Report } from '../report/bug.js'
import { keepBest, unique } from '../util/collections.js'
import { isInBuildOutput, findModuleOfReport, findModuleOfSource, getSourceSet } from '../workspace/layout.js'
import {
  type AbsolutePath,
  getBaseName,
  endsWithPath,
  isUnder,
  type RepositoryPath,
  ROOT_FOLDER,
  toSlashes,
} from '../workspace/paths.js'

/** A file that could be a class's source. */
export interface SourceCandidate {
  path: RepositoryPath
  /** The path without the package's folders and the file's name, such as `core/src/main/java`. */
  root: RepositoryPath
}

/** The files that could be a class's source. */
export interface Candidates {
  all: SourceCandidate[]
  byModule: ReadonlyMap<RepositoryPath, SourceCandidate[]>
}

/** What can tell two files with the same class apart. */
export interface SourceHints {
  report: Report
  repositoryRoot: AbsolutePath
  /** The folder of the report's module, if the report is in the repository. */
  module: RepositoryPath | undefined
  /** A longer path that the report gives for this file. */
  hint: string | undefined
  /** For each line of the `source-roots` input, whether a file lies in that root. */
  sourceRoots: readonly ((path: RepositoryPath) => boolean)[]
}

type Preference = (candidates: SourceCandidate[], hints: SourceHints) => SourceCandidate[]

/** Strongest first. Each preference narrows the candidates down, unless it would leave none. */
const PREFERENCES: Preference[] = [
  preferSourceRoots,
  // A build may copy sources into its output. Such a copy is the least likely source, and a generated file the next.
  (candidates) =>
    candidates.filter((candidate) => !isOutput(candidate) || candidate.root.includes('/generated')),
  (candidates, { hint }) => candidates.filter((candidate) => fitsHint(candidate, hint)),
  // A report in the root may be an aggregate, so the paths inside that report count for more than its folder.
  (candidates, hints) => (hints.module === ROOT_FOLDER ? [] : preferModuleOfReport(candidates, hints)),
  (candidates) => candidates.filter((candidate) => !isOutput(candidate)),
  preferSourceDirs,
  preferClassDirs,
  preferModuleOfReport,
  (candidates, { module }) => candidates.filter(({ path }) => module !== undefined && isUnder(path, module)),
  preferLayoutOfSourceDirs,
  preferSourceSetOfReport,
]

/** The candidates that the hints cannot tell apart. */
export function narrowCandidates({ all, byModule }: Candidates, hints: SourceHints): SourceCandidate[] {
  const { module, hint, sourceRoots } = hints
  let remainingCandidates = all

  // A class that thousands of modules have would otherwise be compared with every other, once for each report.
  const candidatesInModule = module && sourceRoots.length === 0 ? byModule.get(module) : undefined
  if (candidatesInModule?.some((candidate) => !isOutput(candidate) && fitsHint(candidate, hint))) {
    remainingCandidates = candidatesInModule
  }

  for (const prefer of PREFERENCES) {
    if (remainingCandidates.length <= 1) break
    const preferredCandidates = prefer(remainingCandidates, hints)
    if (preferredCandidates.length > 0) remainingCandidates = preferredCandidates
  }
  return remainingCandidates
}

export function findCandidateModule({ root }: SourceCandidate): RepositoryPath {
  return findModuleOfSource(root) ?? root
}

function isOutput({ root }: SourceCandidate): boolean {
  return isInBuildOutput(`${root}/`)
}

function fitsHint({ path }: SourceCandidate, hint: string | undefined): boolean {
  return hint === undefined || endsWithPath(path, hint)
}

function preferSourceRoots(candidates: SourceCandidate[], { sourceRoots }: SourceHints): SourceCandidate[] {
  const isInFirstRoot = sourceRoots.find((isInRoot) => candidates.some(({ path }) => isInRoot(path)))
  return candidates.filter(({ path }) => isInFirstRoot?.(path))
}

function preferModuleOfReport(candidates: SourceCandidate[], { module }: SourceHints): SourceCandidate[] {
  return candidates.filter((candidate) => findCandidateModule(candidate) === module)
}

function preferSourceDirs(candidates: SourceCandidate[], hints: SourceHints): SourceCandidate[] {
  return keepLongestTails(
    removeRepositoryRoot(hints.report.sourceDirs, hints),
    candidates,
    ({ root, path }) => [root, path],
  )
}

function preferClassDirs(candidates: SourceCandidate[], hints: SourceHints): SourceCandidate[] {
  const modules = removeRepositoryRoot(hints.report.classDirs, hints).map(findModuleOfReport)
  return keepLongestTails(modules, candidates, (candidate) => [findCandidateModule(candidate)])
}

/** A source folder that ends in `src/test/java` prefers the candidates in such a folder, in any module. */
function preferLayoutOfSourceDirs(candidates: SourceCandidate[], hints: SourceHints): SourceCandidate[] {
  const sourceDirs = removeRepositoryRoot(hints.report.sourceDirs, hints)
  return candidates.filter(({ root }) =>
    sourceDirs.some((path) => endsWithPath(path, root.replace(/.*\/(?=src\/)/, ''))),
  )
}

/** Gradle names a report after its source set or variant: `test.xml`, `freeDebug.xml`. Maven analyses `main`. */
function preferSourceSetOfReport(candidates: SourceCandidate[], { report }: SourceHints): SourceCandidate[] {
  const splitWords = (name: string): string[] =>
    name.split(/(?=[A-Z])|[-_.]/).map((word) => word.toLowerCase())
  const reportWords = splitWords(getBaseName(report.name))
  const namedByReport = keepBest(candidates, ({ root }) => {
    const sourceSetWords = splitWords(getSourceSet(root))
    return sourceSetWords.every((word) => reportWords.includes(word)) ? sourceSetWords.length : 0
  })
  if (namedByReport.length > 0) return namedByReport

  const coversTests = report.classDirs.some((path) => /test-classes|classes[\\/]\w+[\\/]test/.test(path))
  if (coversTests || unique(candidates.map(findCandidateModule)).length > 1) return []
  return candidates.filter(({ root }) => getSourceSet(root) === 'main')
}

/** Without this step, a module that is named like the checkout's folder would fit every path of this machine. */
function removeRepositoryRoot(paths: readonly string[], { repositoryRoot }: SourceHints): string[] {
  return paths.map((writtenPath) => {
    const path = toSlashes(writtenPath).replace(/\/+$/, '')
    return isUnder(path, repositoryRoot) ? path.slice(repositoryRoot.length + 1) : path
  })
}

/** For each path, which may be from another machine, keeps the candidates that match the longest end of that path. */
function keepLongestTails(
  paths: readonly string[],
  candidates: SourceCandidate[],
  listTails: (candidate: SourceCandidate) => string[],
): SourceCandidate[] {
  const measureTail = (path: string, candidate: SourceCandidate): number =>
    listTails(candidate).findLast((tail) => endsWithPath(path, tail) && tail !== '')?.length ?? 0
  return unique(paths.flatMap((path) => keepBest(candidates, (candidate) => measureTail(path, candidate))))
}
