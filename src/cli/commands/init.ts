import { parseDocument } from 'yaml'
import { Build } from '../../build-files/build.js'
import { mavenRuns } from '../../build-files/maven/command.js'
import type { AnalysisRun, Module } from '../../build-files/module.js'
import { xmlAdvice } from '../../build-files/xml-report.js'
import { describeBuild } from '../../render/build-description.js'
import { InputError } from '../../util/errors.js'
import type { Log } from '../../util/log.js'
import { type Files, textOf } from '../../workspace/files.js'
import { writeOutputFiles } from '../../workspace/output-files.js'
import { enclosingProject } from '../../workspace/project.js'
import { Repository } from '../../workspace/repository.js'
import { Workspace } from '../../workspace/workspace.js'
import { usageError } from '../arguments.js'
import type { Console } from '../console.js'
import { textDiffLines } from '../file-diff.js'
import { NEW_WORKFLOW, newWorkflow } from '../init/new-workflow.js'
import { patched, stepLines } from '../init/patch.js'
import { GATE_ACTION, type Plan, planSteps, SETUP_ACTION, type WorkflowFile } from '../init/plan.js'
import { SpotBugsSteps } from '../init/spotbugs-steps.js'
import { isWorkflow } from '../init/workflow.js'
import type { Call } from '../local-review.js'

const WORKFLOW_FILE = /^\.github\/workflows\/[^/]+\.ya?ml$/

export async function initCommand({ operands, reader, root, console }: Call): Promise<number> {
  if (operands.length > 0) throw usageError('init takes no bare argument. Name the project with --workspace.')
  const [writes, patches] = [reader.flag('write', false), reader.flag('patch', false)]
  if (writes && patches) {
    throw usageError('init takes --patch to edit your workflows or --write for a new one, not both.')
  }
  const workspace = new Workspace(root, console)
  const project = enclosingProject(new Repository(workspace, ''), console)
  const { files } = project
  const build = new Build(files)
  const builds = analysedBuilds(build)
  console.printLines(['What the build does', '', ...describeBuild(builds.flat(), build.notes), ''])

  const save = async (outputs: ReadonlyMap<string, string>): Promise<void> => {
    await writeOutputFiles(
      [...outputs].map(([path, text]) => ({
        option: 'init',
        name: project.nameOf(path),
        produce: Buffer.from(text),
      })),
      { inputs: [], workspace },
    )
    if (outputs.size > 0) console.printLines([...outputs.keys()].map((path) => `Wrote ${path}`))
  }
  const plan = writes ? undefined : planSteps(readWorkflows(files, console), new SpotBugsSteps(files, build))
  if (plan && (plan.jobs.size > 0 || plan.isSetUp)) {
    const edits = showEdits(plan, files, console)
    if (plan.jobs.size === 0) console.printLines(['The workflows have the two steps already.'])
    else if (patches) await save(edits)
    else if (edits.size > 0) console.printLines(['Nothing was written. To make the edit, add --patch.'])
    return 0
  }

  if (plan) {
    console.printLines([
      ...plan.advice,
      'No job was found that can take the two steps. If one runs SpotBugs, as through an action of another repository, put these around that step:',
      '',
      ...[SETUP_ACTION, GATE_ACTION].flatMap((uses) => stepLines({ uses })),
      '',
    ])
  }
  const workflow = newWorkflow(
    builds,
    builds.flatMap((modules) => usualRuns(modules, files)),
    files,
    root,
  )
  console.printLines([`A workflow of its own, ${NEW_WORKFLOW}`, '', ...workflow.split('\n')])
  const antModules = builds.flat().filter(({ tool }) => tool === 'ant')
  if (antModules.length > 0) {
    const advice = antModules.some(({ xml }) => xml !== 'on') ? [xmlAdvice(antModules)] : []
    console.printLines([
      ...advice,
      "Leave the task's filters out in CI, and check the target's name in the workflow.",
    ])
  }
  const existing = [NEW_WORKFLOW, NEW_WORKFLOW.replace(/yml$/, 'yaml')].find((path) => files.has(path))
  if (!writes) console.printLines(['Nothing was written. To write this workflow, use --write.'])
  else if (existing) {
    console.printLines([`${existing} exists and was left as it is. Take what you need from the one above.`])
  } else await save(new Map([[NEW_WORKFLOW, workflow]]))
  return 0
}

/** The modules that each build analyses. Where none sets SpotBugs up, the outermost build. */
function analysedBuilds(build: Build): Module[][] {
  const builds = build.modulesByBuild()
  const setUp = builds.filter((modules) =>
    modules.some(({ setUpAt, analysis }) => setUpAt ?? analysis === 'declared'),
  )
  const chosen =
    setUp.length > 0
      ? setUp
      : builds.toSorted(([a], [b]) => (a?.buildRoot.length ?? 0) - (b?.buildRoot.length ?? 0)).slice(0, 1)
  if (chosen.length === 0) {
    throw new InputError(
      {},
      `No Maven, Gradle or Ant build could be read here. ${build.notes[0]?.message ?? ''}`.trim(),
      'Run init in the project.',
    )
  }
  return chosen.map((modules) => {
    const own = modules.filter(
      ({ tool, analysis, setUpAt }) => analysis !== 'none' || (tool === 'gradle' && setUpAt),
    )
    return own.length > 0 ? own : modules.slice(0, 1)
  })
}

/** How a build gates when it is asked to check. One that does not set SpotBugs up has never failed on a bug. */
function usualRuns(modules: readonly Module[], files: Files): AnalysisRun[] {
  const { tool, buildRoot, conditions } = modules[0] as Module
  const setUp = modules.filter(({ setUpAt, analysis }) => setUpAt ?? analysis === 'declared')
  if (tool !== 'maven' || setUp.length === 0) {
    return setUp.map(({ failsOnBugs }) => ({ isSure: true, failsOnBugs, threshold: 'low', allowed: 0 }))
  }
  const profiles = conditions.filter((own) => own.startsWith('-P'))
  const bound = mavenRuns(files, ['verify', ...profiles], buildRoot, false)
  return bound.length > 0 ? bound : mavenRuns(files, ['spotbugs:check', ...profiles], buildRoot, false)
}

function readWorkflows(files: Files, log: Log): WorkflowFile[] {
  return files
    .find((name) => /\.ya?ml$/.test(name))
    .filter((path) => WORKFLOW_FILE.test(path))
    .flatMap((path) => {
      const document = parseDocument(textOf(files, path))
      const [error] = document.errors
      if (error) {
        log.warn(
          `${path}:${error.linePos?.[0].line ?? 1}: The workflow was not read: ${error.message.split(' at line')[0] ?? ''}. Mend it, and run init again.`,
        )
      }
      const workflow = error ? undefined : (document.toJS() as unknown)
      return isWorkflow(workflow) ? [{ path, workflow }] : []
    })
}

/** Shows each edit as a diff, or as lines to paste where it cannot be made. Returns the new texts. */
function showEdits({ jobs, advice }: Plan, files: Files, console: Console): Map<string, string> {
  const edits = new Map<string, string>()
  const byHand: string[] = []
  for (const [path, plans] of jobs) {
    const before = textOf(files, path)
    const isUtf8 = files.read(path)?.equals(Buffer.from(before))
    const after = plans.reduce((text, plan) => {
      const result = isUtf8 ? patched(text, plan) : undefined
      if (result === undefined) {
        byHand.push(
          `${path}, job ${plan.id}: The file is not laid out so that it can be edited safely. Before step ${plan.first + 1}, add:`,
          ...stepLines(plan.setup),
          ...(plan.gate
            ? [
                `After step ${plan.last + 1}, with the permission checks: write, add:`,
                ...stepLines(plan.gate),
              ]
            : []),
        )
      }
      return result ?? text
    }, before)
    if (after === before) continue
    edits.set(path, after)
    console.printLines([...textDiffLines(path, before, after), ''])
  }
  if (byHand.length + advice.length > 0) console.printLines([...byHand, ...advice, ''])
  return edits
}
