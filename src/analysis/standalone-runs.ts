import { relative, resolve } from 'node:path'
import type { HookAnalysis } from '../hooks/build-results.js'
import { UNKNOWN_FOLDER } from '../hooks/captures.js'
import { readFirstTarget } from '../report/own-files.js'
import type { Folder } from '../workspace/folder.js'
import { findModuleOfSource } from '../workspace/layout.js'
import { type AbsolutePath, toRelativeInside, ROOT_FOLDER, type WorkspacePath } from '../workspace/paths.js'
import { TIME_TOLERANCE_MS, getModifiedTime } from './stale-report.js'

/** Works out the module and the XML report of a run that no build hook announced, such as one from Ant. */
export function placeStandaloneRun(
  analysis: HookAnalysis,
  reportsOnDisk: readonly WorkspacePath[],
  workspace: Folder<WorkspacePath>,
  realRoot: AbsolutePath,
): HookAnalysis {
  if (!analysis.standalone) return analysis
  const { firstTarget, startTime } = analysis.standalone

  // Classes in core/build/classes belong to the module core. Otherwise the folder that SpotBugs ran in decides.
  const target = resolve(workspace.root, analysis.module, firstTarget)
  const targetName = toRelativeInside(realRoot, target) ?? toRelativeInside(workspace.root, target)
  const ranElsewhere = toRelativeInside(realRoot, analysis.module) === undefined
  let module = analysis.module
  if (targetName !== undefined) {
    const folder = findModuleOfSource(targetName)
    if (folder !== undefined || ranElsewhere) module = workspace.toAbsolute(folder ?? ROOT_FOLDER)
  }
  if (analysis.module === UNKNOWN_FOLDER) module = workspace.root

  const measureTimeApart = (name: string): number =>
    Math.abs(getModifiedTime(workspace, name) - analysis.time)
  const [report] = reportsOnDisk
    .filter((name) => getModifiedTime(workspace, name) >= startTime - TIME_TOLERANCE_MS)
    .filter((name) => readFirstTarget(workspace.toAbsolute(name)) === firstTarget)
    .sort((a, b) => measureTimeApart(a) - measureTimeApart(b))
  // A run that wrote no XML report still needs a name, such as core/capture-of-build-classes.
  const madeUpName = `capture-of-${relative(module, target).replace(/[^\w$]+/g, '-')}`
  return {
    ...analysis,
    name: targetName === undefined ? analysis.name : `of ${targetName || '.'}`,
    module,
    report: report === undefined ? resolve(module, madeUpName) : workspace.toAbsolute(report),
  }
}
