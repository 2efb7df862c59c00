import type { Report } from '../report/bug.js'
import { baseName, endsWithPath, isInBuildOutput, isUnder, toSlashes } from '../workspace/paths.js'

/** A file that could be a class's source. */
export interface Candidate {
  path: string
  /** The path without the package's folders and the file's name. */
  root: string
}

export interface Evidence {
  report: Report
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

const moduleOf = ({ root }: Candidate): string =>
  /^(.*?)(?:^|\/)(?:src|target|build)(?:\/|$)/.exec(root)?.[1] ?? root
const sourceSetOf = ({ root }: Candidate): string => /(?:^|\/)src\/([^/]+)/.exec(root)?.[1] ?? ''
const isOutput = ({ root }: Candidate): boolean => isInBuildOutput(`${root}/`)
const clean = (path: string): string => toSlashes(path).replace(/\/+$/, '')

/** Strongest first. Each narrows the field, unless it would leave nothing. */
const PREFERENCES: Preference[] = [
  (candidates, { sourceRoots }) =>
    sourceRoots
      .map((holds) => candidates.filter(({ path }) => holds(path)))
      .find((found) => found.length > 0) ?? [],
  where((candidate) => !isOutput(candidate) || candidate.root.includes('/generated')),
  where(({ path }, { hint }) => hint !== undefined && endsWithPath(path, hint)),
  where((candidate, { module }) => module !== '' && moduleOf(candidate) === module),
  where((candidate) => !isOutput(candidate)),
  (candidates, { report }) => endingEach(report.sourceDirs, candidates, ({ root, path }) => [root, path]),
  (candidates, { report }) =>
    endingEach(
      report.classDirs.map((path) =>
        clean(path).replace(/\/(?:target|build)\/(?!.*\/(?:target|build)\/).*/, ''),
      ),
      candidates,
      (candidate) => [moduleOf(candidate)],
    ),
  where((candidate, { module }) => moduleOf(candidate) === module),
  where(({ path }, { module }) => module !== undefined && isUnder(path, module)),
  where(({ root }, { report }) =>
    report.sourceDirs.some((path) => endsWithPath(clean(path), root.replace(/.*\/(?=src\/)/, ''))),
  ),
  bySourceSet,
]

/** For each path from another machine, the candidates whose own path is the longest whole tail of it. */
function endingEach(
  paths: readonly string[],
  candidates: Candidate[],
  tailsOf: (candidate: Candidate) => string[],
): Candidate[] {
  const chosen = new Set<Candidate>()
  for (const path of paths.map(clean)) {
    const lengths = candidates.map((candidate) =>
      Math.max(0, ...tailsOf(candidate).map((tail) => (endsWithPath(path, tail) ? tail.length : 0))),
    )
    const longest = Math.max(1, ...lengths)
    for (const [index, candidate] of candidates.entries())
      if (lengths[index] === longest) chosen.add(candidate)
  }
  return [...chosen]
}

/** Gradle names a report after its source set or variant: `test.xml`, `freeDebug.xml`. Maven analyses `main`. */
function bySourceSet(candidates: Candidate[], { report }: Evidence): Candidate[] {
  const words = (name: string): string[] => name.split(/(?=[A-Z])|[-_.]/).map((word) => word.toLowerCase())
  const reportWords = words(baseName(report.name))
  const fit = (candidate: Candidate): number => {
    const own = words(sourceSetOf(candidate))
    return own.every((word) => reportWords.includes(word)) ? own.length : 0
  }
  const best = Math.max(...candidates.map(fit))
  if (best > 0) return candidates.filter((candidate) => fit(candidate) === best)
  if (report.classDirs.some((path) => /test-classes|classes[\\/]\w+[\\/]test/.test(path))) return []
  return new Set(candidates.map(moduleOf)).size > 1
    ? []
    : candidates.filter((candidate) => sourceSetOf(candidate) === 'main')
}

/** The candidates that the evidence cannot tell apart. */
export function narrow(candidates: Candidate[], evidence: Evidence): Candidate[] {
  let remaining = candidates
  for (const prefer of PREFERENCES) {
    if (remaining.length <= 1) break
    const preferred = prefer(remaining, evidence)
    if (preferred.length > 0) remaining = preferred
  }
  return remaining
}
