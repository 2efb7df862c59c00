import { Build } from '../../build-files/build.js'
import { listMavenRuns } from '../../build-files/maven/command.js'
import { type AnalysisRun, isSetUp, type Module } from '../../build-files/module.js'
import { InputError, getErrorMessage } from '../../util/errors.js'
import type { Log } from '../../util/log.js'
import { addEnclosingProject, createCheckout, openWorkspace } from '../../workspace/checkout.js'
import type { Folder } from '../../workspace/folder.js'
import { writeOutputFiles } from '../../workspace/output-files.js'
import { type ProjectPath, ROOT_FOLDER } from '../../workspace/paths.js'
import { createUsageError } from '../arguments.js'
import type { Console } from '../console.js'
import { formatTextDiff } from '../file-diff.js'
import { CandidateFinder } from '../init/candidates.js'
import { createGateStep, type JobEdit } from '../init/job-edit.js'
import { NEW_WORKFLOW, writeNewWorkflow } from '../init/new-workflow.js'
import { patchWorkflow, formatStepLines } from '../init/patch.js'
import { type InitPlan, formatJobName, planEdits } from '../init/plan.js'
import { CAPTURE_ACTION, type JobInFile, listJobs, parseYaml } from '../init/workflow.js'
import type { Call } from '../local-review.js'

/** The new text of each workflow file, by its path. */
type NewTexts = Map<string, string>

const WORKFLOW_FILE = /^\.github\/workflows\/[^/]+\.ya?ml$/
const MAX_LISTED_JOBS = 10

export async function runInit({ operands, reader, root, console }: Call): Promise<number> {
  if (operands.length > 0) {
    throw createUsageError('init takes no bare argument. Name the project with --workspace.')
  }
  const writesOwnWorkflow = reader.readFlag('write', false)
  const shouldPatch = reader.readFlag('patch', false)
  const askedJobs = reader.readList('job')
  if (writesOwnWorkflow && (shouldPatch || askedJobs.length > 0)) {
    throw createUsageError(
      'init takes --patch and --job to edit your workflows, or --write for a new workflow, not both.',
    )
  }

  const { workspace, project: files } = addEnclosingProject(
    createCheckout(openWorkspace(root, console), ROOT_FOLDER),
    console,
  )
  const build = new Build(files)
  const builds = listAnalysedBuilds(build)

  const originals = new Map(listWorkflowFiles(files).map((path) => [path, files.read(path)]))
  let newTexts: NewTexts
  if (writesOwnWorkflow) newTexts = showOwnWorkflow(builds, files, root, console)
  else {
    const plan = planEdits(readJobs(files, console), askedJobs, new CandidateFinder(files, build))
    newTexts = showPlan(plan, files, console)
  }

  if (newTexts.size === 0) return 0
  if (!writesOwnWorkflow && !shouldPatch) {
    console.printLines(['Nothing was written. To make this edit, add --patch.'])
    return 0
  }
  const outputs = [...newTexts].map(([path, text]) => ({
    option: 'init',
    name: files.toWorkspacePath(path),
    produce: Buffer.from(text),
    editedFrom: originals.get(path) ?? Buffer.alloc(0),
  }))
  await writeOutputFiles(outputs, { workspace })
  console.printLines([...newTexts.keys()].map((path) => `Wrote ${path}`))
  return 0
}

function showOwnWorkflow(
  builds: readonly Module[][],
  files: Folder<ProjectPath>,
  root: string,
  console: Console,
): NewTexts {
  const runs = builds.flatMap((modules) => listUsualRuns(modules, files))
  const workflow = writeNewWorkflow(builds, runs, files, root)
  console.printLines(workflow.split('\n'))
  if (builds.flat().some(({ tool }) => tool === 'ant')) {
    console.printLines(['Check that your Ant target is called spotbugs, as the workflow assumes.'])
  }

  const existingWorkflow = [NEW_WORKFLOW, NEW_WORKFLOW.replace(/yml$/, 'yaml')].find((path) =>
    files.has(path),
  )
  if (!existingWorkflow) return new Map([[NEW_WORKFLOW, workflow]])
  console.printLines([
    `${existingWorkflow} exists and was left as it is. Copy what you need from the workflow above.`,
  ])
  return new Map()
}

function showPlan(
  { edits, guesses, refusals, isSetUp }: InitPlan,
  files: Folder<ProjectPath>,
  console: Console,
): NewTexts {
  if (edits.length > 0) return showEdits(edits, files, console)
  if (isSetUp) {
    console.printLines(['The workflows have the two steps already.'])
    return new Map()
  }

  const lines = refusals.slice(0, MAX_LISTED_JOBS)
  const [likeliest] = guesses
  if (likeliest) {
    const unlistedCount = guesses.length - MAX_LISTED_JOBS
    lines.push(
      'Nothing was changed, because the files here do not show which job runs SpotBugs. These jobs may:',
      ...guesses.slice(0, MAX_LISTED_JOBS).map((job) => `  ${formatJobName(job)}`),
      ...(unlistedCount > 0 ? [`  and ${unlistedCount} more`] : []),
      "Look for SpotBugs in a job's log, and then name that job, for example:",
      `  findbugs-filter init --patch --job ${formatJobName(likeliest)}`,
    )
  } else {
    lines.push(
      'Nothing was changed. If a step runs SpotBugs, for example through an action, put these around that step:',
      ...[{ uses: CAPTURE_ACTION }, createGateStep({})].flatMap(formatStepLines).map((line) => `  ${line}`),
    )
  }
  console.printLines([
    ...lines,
    'If no job runs SpotBugs yet, write a new workflow with findbugs-filter init --write.',
  ])
  return new Map()
}

/** The modules that each build analyses. Where none sets SpotBugs up, the outermost build. */
function listAnalysedBuilds(build: Build): Module[][] {
  const builds = build.groupModulesByBuild()
  const withSpotBugs = builds.filter((modules) => modules.some(isSetUp))
  const chosenBuilds =
    withSpotBugs.length > 0
      ? withSpotBugs
      : builds.toSorted(([a], [b]) => a.buildRoot.length - b.buildRoot.length).slice(0, 1)
  if (chosenBuilds.length === 0) {
    throw new InputError(
      `No Maven, Gradle or Ant build could be read here. ${build.notes[0]?.message ?? ''}`.trim(),
      'Run init in the project.',
    )
  }
  return chosenBuilds.map((modules) => {
    const analysedModules = modules.filter(
      ({ tool, analysis, setUpAt }) => analysis !== 'none' || (tool === 'gradle' && setUpAt),
    )
    return analysedModules.length > 0 ? analysedModules : modules.slice(0, 1)
  })
}

/** How a build gates when it is asked to check. One that does not set SpotBugs up has never failed on a bug. */
function listUsualRuns(modules: readonly Module[], files: Folder<ProjectPath>): AnalysisRun[] {
  const { tool, buildRoot, conditions } = modules[0] as Module
  const withSpotBugs = modules.filter(isSetUp)
  if (tool !== 'maven' || withSpotBugs.length === 0) {
    return withSpotBugs.map(({ failsOnBugs }) => ({
      subject: '',
      isSure: true,
      failsOnBugs,
      threshold: 'low',
      allowed: 0,
    }))
  }
  const profiles = conditions.filter((condition) => condition.startsWith('-P'))
  const boundRuns = listMavenRuns(files, ['verify', ...profiles], buildRoot, false)
  return boundRuns.length > 0
    ? boundRuns
    : listMavenRuns(files, ['spotbugs:check', ...profiles], buildRoot, false)
}

function listWorkflowFiles(files: Folder<ProjectPath>): ProjectPath[] {
  return files.find((name) => /\.ya?ml$/.test(name)).filter((path) => WORKFLOW_FILE.test(path))
}

function readJobs(files: Folder<ProjectPath>, log: Log): JobInFile[] {
  return listWorkflowFiles(files).flatMap((path) => {
    try {
      return listJobs(path, parseYaml(files.readText(path), path))
    } catch (error) {
      log.warn(getErrorMessage(error))
      return []
    }
  })
}

/** Shows each edit as a diff, or as lines to paste where the file cannot be edited safely. */
function showEdits(edits: readonly JobEdit[], files: Folder<ProjectPath>, console: Console): NewTexts {
  const newTexts: NewTexts = new Map()
  const notes: string[] = []
  for (const edit of edits) {
    const { path, id, first, last, capture, gate, advice } = edit
    const isUtf8 = files.read(path)?.equals(Buffer.from(files.readText(path)))
    const newText = isUtf8 ? patchWorkflow(newTexts.get(path) ?? files.readText(path), edit) : undefined
    if (newText !== undefined) newTexts.set(path, newText)
    else {
      notes.push(
        `${path}, job ${id}: The file is not laid out so that it can be edited safely. Before step ${first + 1}, add:`,
        ...formatStepLines(capture),
      )
      if (gate) {
        notes.push(
          `After step ${last + 1}, with the permission checks: write, add:`,
          ...formatStepLines(gate),
        )
      }
    }
    notes.push(...advice.map((text) => `${path}, job ${id}: ${text}`))
  }
  const diffs = [...newTexts].flatMap(([path, text]) => [
    ...formatTextDiff(path, files.readText(path), text),
    '',
  ])
  console.printLines([...diffs, ...notes])
  return newTexts
}
