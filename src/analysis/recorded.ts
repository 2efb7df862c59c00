import { readFileSync, realpathSync } from 'node:fs'
import type { Filter } from '../filter/clause.js'
import type { Manifests, RecordedAnalysis } from '../hooks/manifest.js'
import { cached } from '../util/collections.js'
import type { Log } from '../util/log.js'
import { plural } from '../util/text.js'
import { wouldMatch } from '../workspace/globs.js'
import { baseName, isInBuildOutput, toSlashes } from '../workspace/paths.js'
import type { Project } from '../workspace/project.js'
import { relativeInside, statOf, type Workspace } from '../workspace/workspace.js'
import type { ChosenFilter } from './analysis.js'

/** An analysis of a manifest, with the workspace's names for its files. */
export interface Recorded extends RecordedAnalysis {
  reportName: string
  moduleName: string
  /** Whether the workspace still has the report as it was written. */
  isInPlace: boolean
  /** In the order of `files`. Undefined for one of which nothing can be read. */
  fileNames: (string | undefined)[]
}

/** The analyses that the hooks saw in the workspace, or that `entries` ask for. Oldest first. */
export function recordedAnalyses(
  { job, analyses }: Manifests,
  entries: readonly string[] | undefined,
  workspace: Workspace,
  project: Project,
): Recorded[] {
  const realRoot = realpathSync(workspace.root)
  const nameOf = (absolute: string): string => {
    const name = relativeInside(realRoot, absolute) ?? workspace.nameOf(absolute)
    const path = project.pathOf(name)
    return path === undefined ? name : project.nameOf(path)
  }
  const fileNames = new Map<string, string | undefined>()
  const judged = job.judged()
  return (
    analyses
      .map((analysis) => ({
        ...analysis,
        reportName: nameOf(analysis.report),
        moduleName: nameOf(analysis.module),
        isInPlace: analysis.copy !== undefined && isSame(workspace.read(analysis.report), analysis.copy),
        fileNames: analysis.files.map(({ path, copy }) =>
          cached(fileNames, `${path ?? ''}\n${copy ?? ''}`, () =>
            nameOfFile(path && nameOf(path), copy, project),
          ),
        ),
      }))
      .filter(({ reportName, moduleName }) =>
        entries
          ? wouldMatch(entries, reportName, workspace)
          : relativeInside(workspace.root, workspace.absolute(moduleName)) !== undefined,
      )
      // A later build may replace or delete a report, but its bugs still need one verdict.
      .filter(
        ({ id, copy, isInPlace }) => isInPlace || !(job.isOver || (copy !== undefined && judged.has(id))),
      )
  )
}

/** The checkout's own file where there is one, so that it can be annotated, reviewed and edited. */
function nameOfFile(
  name: string | undefined,
  copy: string | undefined,
  project: Project,
): string | undefined {
  const { files } = project
  const path = name === undefined ? undefined : project.pathOf(name)
  if (path !== undefined && files.read(path) && (copy === undefined || !isInBuildOutput(path))) return name
  if (copy === undefined) return undefined
  // Such as a resource of a sibling module, which the build reads from its jar.
  const [only, second] = files
    .find((own) => own === baseName(toSlashes(copy)))
    .filter((own) => !isInBuildOutput(own) && isSame(files.read(own), copy))
  if (only !== undefined && second === undefined) return project.nameOf(only)
  return path !== undefined && isSame(files.read(path), copy) ? name : toSlashes(copy)
}

function isSame(content: Buffer | undefined, copy: string): boolean {
  return content !== undefined && statOf(copy)?.size === content.length && readFileSync(copy).equals(content)
}

export function filtersOfRecorded({ files, fileNames }: Recorded, mode: Filter['mode']): ChosenFilter[] {
  return files.flatMap(({ kind }, index) => {
    const name = fileNames[index]
    return kind === mode && name !== undefined ? [{ name, mode, basis: { kind: 'manifest' as const } }] : []
  })
}

/** Says what the hooks did, and did not. */
export function logManifests({ analyses, notes, job }: Manifests, log: Log): void {
  if (job.isOver) return
  for (const note of notes) log.warn(note)
  if (analyses.length > 0) {
    log.info(`The hooks recorded ${plural(analyses.length, 'analysis', 'analyses')}.`)
    return
  }
  log.warn(
    'No hook ran on a SpotBugs analysis, so reports and filters are taken from the build files. ' +
      'The hooks reach a Maven or Gradle build that runs after them, with their environment and home folder.',
  )
}
