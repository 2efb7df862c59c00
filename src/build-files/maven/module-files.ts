import { getOnly, uniqueBy } from '../../util/collections.js'
import { getBaseName, joinPath, type ProjectPath, ROOT_FOLDER } from '../../workspace/paths.js'
import type { BuildNote, NamedFile } from '../module.js'
import { findChild } from '../xml-file.js'
import type { Model } from './model.js'
import { findNamedFiles } from './named-files.js'
import { readGoals, readExecutionId } from './pom.js'
import type { Models } from './profiles.js'
import type { Reactor } from './reactor.js'

/** The filters and baselines of a module. Those of a profile or execution that may not have run are conditional. */
export function listModuleFiles(reactor: Reactor, models: Models, notes: BuildNote[]): NamedFile[] {
  const { usual, inCi, bare, optional } = models
  const executionModels = usual.executions.map((execution) =>
    usual.selectExecution(readExecutionId(execution)),
  )
  const variants = [usual, ...optional.map(({ model }) => model), ...executionModels]
  const chosenModel = chooseModel(reactor, models, variants)

  const excludes = findNamedFiles(reactor, chosenModel, 'exclude', notes)
  // An include filter that does not apply would hide bugs, so it counts only if every variant has it.
  const includes = findNamedFiles(reactor, chosenModel, 'include', notes).filter(({ path }) =>
    [inCi, bare, ...variants].every((model) =>
      findNamedFiles(reactor, model, 'include').some((file) => file.path === path),
    ),
  )
  for (const { file, reporting } of excludes.length === 0 ? usual.layers : []) {
    const line = findChild(reporting, 'configuration', 'excludeFilterFile')?.line
    const message = 'The spotbugs and check goals ignore a filter under <reporting>.'
    if (line !== undefined) notes.push({ file, line, message, isLoss: false })
  }
  const sureFiles = [...excludes, ...includes, ...findNamedFiles(reactor, chosenModel, 'baseline', notes)]

  const otherFiles = (['exclude', 'include', 'baseline'] as const)
    .flatMap((kind) => variants.flatMap((model) => findNamedFiles(reactor, model, kind)))
    .filter(({ path }) => !sureFiles.some((file) => file.path === path))
  return [
    ...sureFiles,
    ...uniqueBy(otherFiles, ({ path }) => path).map((file) => ({ ...file, isConditional: true })),
  ]
}

/** The profile or execution under which the analysis most likely ran. */
function chooseModel(reactor: Reactor, { usual, optional }: Models, variants: readonly Model[]): Model {
  const listExcludes = (model: Model): ProjectPath[] =>
    findNamedFiles(reactor, model, 'exclude').map(({ path }) => path)
  const describeExcludes = (model: Model): string => listExcludes(model).join()

  // The plugin copies each file that it applies beside its report.
  const wasApplied = (model: Model): boolean => {
    const excludes = listExcludes(model)
    const readCopy = (path: ProjectPath): Buffer | undefined =>
      reactor.files.read(joinPath(model.reportFolder ?? ROOT_FOLDER, getBaseName(path)))
    return (
      excludes.length > 0 &&
      excludes.every((path) => readCopy(path)?.equals(reactor.files.read(path) as Buffer))
    )
  }
  const usualExcludes = describeExcludes(usual)
  const rivals = variants.filter((model) => describeExcludes(model) !== usualExcludes)
  const appliedModel = rivals.length > 0 && [usual, ...rivals].find(wasApplied)
  if (appliedModel) return appliedModel
  if (usualExcludes !== '') return usual

  // Where only one profile or execution sets the plugin up, a report means that it ran.
  const profiles = optional
    .map(({ model }) => model)
    .filter(({ plugins }) => plugins.length > 0 && usual.plugins.length === 0)
  // Only the `spotbugs` goal reads its execution's configuration. `check` starts an analysis of its own.
  const executions = usual.executions
    .filter((execution) => readGoals(execution).includes(usual.prefix))
    .map((execution) => usual.selectExecution(readExecutionId(execution)))
  return getOnly(uniqueBy([...profiles, ...executions], describeExcludes)) ?? usual
}
