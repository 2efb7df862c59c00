import { findFirst, uniqueBy } from '../../util/collections.js'
import { joinPath } from '../../workspace/paths.js'
import { type BuildNote, type Module, type ModulesRead, UNKNOWN_REPORT_PATH } from '../module.js'
import { resolveExpanded } from '../properties.js'
import { findText } from '../xml-file.js'
import { locateElement, type Model } from './model.js'
import { listModuleFiles } from './module-files.js'
import { isAggregator, readExecutionId } from './pom.js'
import { type Models, buildModels } from './profiles.js'
import type { Reactor } from './reactor.js'

export function readMavenModules(reactor: Reactor): ModulesRead {
  const modules: Module[] = []
  const notes: BuildNote[] = []
  for (const pom of reactor.poms) {
    const lineage = reactor.listLineage(pom)
    if (!lineage) {
      notes.push({
        file: pom.file,
        message: 'This POM was not read, because its parents form a cycle.',
        isLoss: true,
      })
      continue
    }
    const moduleNotes: BuildNote[] = []
    modules.push(describeModule(reactor, buildModels(reactor, lineage), moduleNotes))
    notes.push(...moduleNotes.map((note) => ({ ...note, folders: [pom.folder] })))
  }
  return { modules, notes: [...reactor.notes, ...notes] }
}

function describeModule(reactor: Reactor, models: Models, notes: BuildNote[]): Module {
  const { usual, optional } = models
  const { pom } = usual
  const allModels = [usual, ...optional.map(({ model }) => model)]
  const reports = uniqueBy(
    allModels.flatMap((model) => findReport(model, notes)),
    ({ path }) => path,
  ).reverse()
  const [plugin] = allModels.flatMap(({ plugins }) => plugins)
  const analysis = decideAnalysis(models)
  const onlyAnalyze = findFirst(allModels, (model) => model.readSetting('onlyAnalyze'))
  const classFolder =
    usual.readSetting('classFilesDirectory')?.value ?? usual.expand('${project.build.outputDirectory}')

  const conditions = reactor.findProfilesThatList(pom).map((profile) => `module of ${profile}`)
  const declaringProfile = optional.find(({ model }) => model.isDeclared)?.profile
  if (!usual.isDeclared && declaringProfile !== undefined) conditions.unshift(`-P${declaringProfile}`)

  return {
    tool: 'maven',
    folder: pom.folder,
    buildFile: pom.file,
    setUpAt: plugin && locateElement(plugin),
    buildRoot: usual.top,
    // An aggregator often inherits a path that exists only in its modules, which is not worth a note.
    files: listModuleFiles(reactor, models, analysis === 'none' ? [] : notes),
    filesByTask: new Map(),
    conditions,
    onlyAnalyze: onlyAnalyze && { ...onlyAnalyze, isSure: usual.readSetting('onlyAnalyze') !== undefined },
    reports,
    xml: 'on',
    analysis,
    outputFolder: resolveExpanded(pom.folder, usual.outputFolder) ?? joinPath(pom.folder, 'target'),
    classFolder: resolveExpanded(pom.folder, classFolder) ?? joinPath(pom.folder, 'target/classes'),
    failsOnBugs: usual.readSetting('failOnError')?.value !== 'false',
    failThreshold: usual.readSetting('failThreshold'),
  }
}

function findReport(model: Model, notes: BuildNote[]): Module['reports'] {
  const { prefix, reportFolder } = model
  const fileName = model.readSetting(`${prefix}XmlOutputFilename`, 'outputXmlFilename')
  const origin = (fileName ?? model.reportFolderSetting)?.origin
  const path =
    reportFolder === undefined
      ? undefined
      : resolveExpanded(reportFolder, fileName?.value ?? `${prefix}Xml.xml`)
  if (path !== undefined) return [{ path, origin }]
  notes.push({ file: model.pom.file, ...origin, message: UNKNOWN_REPORT_PATH, isLoss: true })
  return []
}

function decideAnalysis({ usual, inCi, optional }: Models): Module['analysis'] {
  const profileModels = optional.map(({ model }) => model)
  const phases = new Map(
    usual.executions.map((execution) => [readExecutionId(execution), findText(execution, 'phase')]),
  )
  const isUnbound = phases.size > 0 && [...phases.values()].every((phase) => phase === 'none' || phase === '')
  if (isUnbound || isAggregator(usual.pom)) return 'none'

  // A parent's profile that skips every module, such as for a quick build, says nothing about this module.
  const localProfileModels = profileModels.filter(
    (model) => model.readSetting('skip')?.origin.file === usual.pom.file,
  )
  const executionModels = [...phases.keys()].map((id) => usual.selectExecution(id))
  const maySkip = (model: Model): boolean => (model.readSetting('skip')?.value ?? 'false') !== 'false'
  if ([usual, inCi, ...localProfileModels, ...executionModels].some(maySkip)) return 'none'
  return [usual, ...profileModels].some((model) => model.isDeclared) ? 'declared' : 'possible'
}
