import type { Report } from '../report/bug.js'
import {
  baseName,
  endsWithPath,
  isInBuildOutput,
  isUnder,
  moduleOfReport,
  moduleOfSource,
  sourceSetOf,
  toSlashes,
} from '../workspace/paths.js'

/** A file that could be a class's source. */
export interface SourceCandidate {
  path: string
  /** The path without the package's folders and the file's name. */
  root: string
}

/** The files that could be a class's source, and the same by module. */
export interface Candidates {
  all: SourceCandidate[]
  inModule: (module: string) => SourceCandidate[]
}

export interface SourceHints {
  report: Report
  repositoryRoot: string
  /** The repository folder of the report's module, if the report is in the repository. */
  module: string | undefined
  /** A longer path that the report gives for this file. */
  hint: string | undefined
  sourceRoots: readonly ((path: string) => boolean)[]
}

type Preference = (candidates: SourceCandidate[], evidence: SourceHints) => SourceCandidate[]

const where =
  (test: (candidate: SourceCandidate, evidence: SourceHints) => boolean): Preference =>
  (candidates, evidence) =>
    candidates.filter((candidate) => test(candidate, evidence))

const moduleOf = ({ root }: SourceCandidate): string => moduleOfSource(root) ?? root
const isOutput = ({ root }: SourceCandidate): boolean => isInBuildOutput(`${root}/`)

const inSourceRoots: Preference = (candidates, { sourceRoots }) =>
  sourceRoots
    .map((holds) => candidates.filter(({ path }) => holds(path)))
    .find((found) => found.length > 0) ?? []

const notACopy = where((candidate) => !isOutput(candidate) || candidate.root.includes('/generated'))
const notGenerated = where((candidate) => !isOutput(candidate))
const endingInHint = where(({ path }, { hint }) => hint !== undefined && endsWithPath(path, hint))
const inOwnModule = where((candidate, { module }) => moduleOf(candidate) === module)
const belowOwnModule = where(({ path }, { module }) => module !== undefined && isUnder(path, module))

/** A report at the root may be an aggregate, so the paths inside it count for more than its folder. */
const inOwnSubmodule: Preference = (candidates, evidence) =>
  evidence.module === '' ? [] : inOwnModule(candidates, evidence)

const namedBySourceDir: Preference = (candidates, evidence) =>
  endingEach(localised(evidence.report.sourceDirs, evidence), candidates, ({ root, path }) => [root, path])

const namedByClassDir: Preference = (candidates, evidence) => {
  const modules = localised(evidence.report.classDirs, evidence).map(moduleOfReport)
  return endingEach(modules, candidates, (candidate) => [moduleOf(candidate)])
}

const laidOutLikeSourceDir = where(({ root }, evidence) =>
  localised(evidence.report.sourceDirs, evidence).some((path) =>
    endsWithPath(path, root.replace(/.*\/(?=src\/)/, '')),
  ),
)

/** Strongest first. Each narrows the field, unless it would leave nothing. */
const PREFERENCES: Preference[] = [
  inSourceRoots,
  notACopy,
  endingInHint,
  inOwnSubmodule,
  notGenerated,
  namedBySourceDir,
  namedByClassDir,
  inOwnModule,
  belowOwnModule,
  laidOutLikeSourceDir,
  bySourceSet,
]

/** Paths of this machine start at the repository, or a module named like the checkout's folder would fit them. */
function localised(paths: readonly string[], { repositoryRoot }: SourceHints): string[] {
  return paths.map((written) => {
    const path = toSlashes(written).replace(/\/+$/, '')
    return isUnder(path, repositoryRoot) ? path.slice(repositoryRoot.length + 1) : path
  })
}

/** For each path, which may be from another machine, the candidates whose own path is the longest whole tail of it. */
function endingEach(
  paths: readonly string[],
  candidates: SourceCandidate[],
  tailsOf: (candidate: SourceCandidate) => string[],
): SourceCandidate[] {
  const chosen = new Set<SourceCandidate>()
  for (const path of paths) {
    const lengths = candidates.map((candidate) =>
      Math.max(0, ...tailsOf(candidate).map((tail) => (endsWithPath(path, tail) ? tail.length : 0))),
    )
    const longest = Math.max(1, ...lengths)
    for (const [index, candidate] of candidates.entries()) {
      if (lengths[index] === longest) chosen.add(candidate)
    }
  }
  return [...chosen]
}

/** Gradle names a report after its source set or variant: `test.xml`, `freeDebug.xml`. Maven analyses `main`. */
function bySourceSet(candidates: SourceCandidate[], { report }: SourceHints): SourceCandidate[] {
  const words = (name: string): string[] => name.split(/(?=[A-Z])|[-_.]/).map((word) => word.toLowerCase())
  const reportWords = words(baseName(report.name))
  const fit = (candidate: SourceCandidate): number => {
    const sourceSetWords = words(sourceSetOf(candidate.root))
    return sourceSetWords.every((word) => reportWords.includes(word)) ? sourceSetWords.length : 0
  }
  const best = Math.max(...candidates.map(fit))
  if (best > 0) return candidates.filter((candidate) => fit(candidate) === best)
  if (report.classDirs.some((path) => /test-classes|classes[\\/]\w+[\\/]test/.test(path))) return []
  return new Set(candidates.map(moduleOf)).size > 1
    ? []
    : candidates.filter((candidate) => sourceSetOf(candidate.root) === 'main')
}

/** The candidates that the evidence cannot tell apart. */
export function narrow({ all, inModule }: Candidates, evidence: SourceHints): SourceCandidate[] {
  const { module, hint, sourceRoots } = evidence
  // One class in thousands of modules would otherwise be weighed against every other, once for each report.
  const candidates = module && sourceRoots.length === 0 ? inModule(module) : []
  const isSettled = candidates.some(
    (candidate) => !isOutput(candidate) && (hint === undefined || endsWithPath(candidate.path, hint)),
  )
  let remaining = isSettled ? candidates : all
  for (const prefer of PREFERENCES) {
    if (remaining.length <= 1) break
    const preferred = prefer(remaining, evidence)
    if (preferred.length > 0) remaining = preferred
  }
  return remaining
}
