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
export interface Candidate {
  path: string
  /** The path without the package's folders and the file's name. */
  root: string
}

/** The files that could be a class's source, and the same by module. */
export interface Candidates {
  all: Candidate[]
  inModule: (module: string) => Candidate[]
}

export interface Evidence {
  report: Report
  repositoryRoot: string
  /** The repository folder of the report's module, if the report is in the repository. */
  module: string | undefined
  /** A longer path that the report gives for this file. */
  hint: string | undefined
  sourceRoots: readonly ((path: string) => boolean)[]
}

type Preference = (candidates: Candidate[], evidence: Evidence) => Candidate[]

const where =
  (test: (candidate: Candidate, evidence: Evidence) => boolean): Preference =>
  (candidates, evidence) =>
    candidates.filter((candidate) => test(candidate, evidence))

const moduleOf = ({ root }: Candidate): string => moduleOfSource(root) ?? root
const isOutput = ({ root }: Candidate): boolean => isInBuildOutput(`${root}/`)

const inSourceRoots: Preference = (candidates, { sourceRoots }) =>
  sourceRoots
    .map((holds) => candidates.filter(({ path }) => holds(path)))
    .find((found) => found.length > 0) ?? []

const notACopy = where((candidate) => !isOutput(candidate) || candidate.root.includes('/generated'))
const notGenerated = where((candidate) => !isOutput(candidate))
const endingInHint = where(({ path }, { hint }) => hint !== undefined && endsWithPath(path, hint))
const inOwnModule = where((candidate, { module }) => moduleOf(candidate) === module)
const belowOwnModule = where(({ path }, { module }) => module !== undefined && isUnder(path, module))

/** A report at the root may be an aggregate, so its paths are heard before its place. */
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
function localised(paths: readonly string[], { repositoryRoot }: Evidence): string[] {
  return paths.map((written) => {
    const path = toSlashes(written).replace(/\/+$/, '')
    return isUnder(path, repositoryRoot) ? path.slice(repositoryRoot.length + 1) : path
  })
}

/** For each path, which may be from another machine, the candidates whose own path is the longest whole tail of it. */
function endingEach(
  paths: readonly string[],
  candidates: Candidate[],
  tailsOf: (candidate: Candidate) => string[],
): Candidate[] {
  const chosen = new Set<Candidate>()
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
function bySourceSet(candidates: Candidate[], { report }: Evidence): Candidate[] {
  const words = (name: string): string[] => name.split(/(?=[A-Z])|[-_.]/).map((word) => word.toLowerCase())
  const reportWords = words(baseName(report.name))
  const fit = (candidate: Candidate): number => {
    const own = words(sourceSetOf(candidate.root))
    return own.every((word) => reportWords.includes(word)) ? own.length : 0
  }
  const best = Math.max(...candidates.map(fit))
  if (best > 0) return candidates.filter((candidate) => fit(candidate) === best)
  if (report.classDirs.some((path) => /test-classes|classes[\\/]\w+[\\/]test/.test(path))) return []
  return new Set(candidates.map(moduleOf)).size > 1
    ? []
    : candidates.filter((candidate) => sourceSetOf(candidate.root) === 'main')
}

/** The candidates that the evidence cannot tell apart. */
export function narrow({ all, inModule }: Candidates, evidence: Evidence): Candidate[] {
  const { module, hint, sourceRoots } = evidence
  // One class in thousands of modules would otherwise be weighed against every other, once for each report.
  const own = module && sourceRoots.length === 0 ? inModule(module) : []
  const isSettled = own.some(
    (candidate) => !isOutput(candidate) && (hint === undefined || endsWithPath(candidate.path, hint)),
  )
  let remaining = isSettled ? own : all
  for (const prefer of PREFERENCES) {
    if (remaining.length <= 1) break
    const preferred = prefer(remaining, evidence)
    if (preferred.length > 0) remaining = preferred
  }
  return remaining
}
