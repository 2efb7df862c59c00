import { uniqueBy } from '../../util/collections.js'
import { baseName, joinPath } from '../../workspace/paths.js'
import { resolveIn } from '../locations.js'
import type { BuildNote, Module, ModulesRead, NamedFile, NamedFiles } from '../module.js'
import { childAt, textAt } from '../xml-file.js'
import type { Model } from './model.js'
import { FILE_PARAMETERS, type FileParameter, namedFiles } from './named-files.js'
import { goalsOf } from './pom.js'
import { type Models, modelsOf } from './profiles.js'
import type { Reactor } from './reactor.js'

const KINDS = {
  excludeFilterFile: 'exclude',
  includeFilterFile: 'include',
  excludeBugsFile: 'baseline',
} as const

export function mavenModules(reactor: Reactor): ModulesRead {
  const notes: BuildNote[] = []
  const modules = reactor.poms.flatMap((pom) => {
    const lineage = reactor.lineageOf(pom)
    if (lineage) {
      const buildNotes: BuildNote[] = []
      const module = moduleOf(reactor, modelsOf(reactor, lineage), buildNotes)
      notes.push(...buildNotes.map((note) => ({ ...note, folders: [pom.folder] })))
      return [module]
    }
    notes.push({
      file: pom.file,
      message: 'This POM was not read, because its parents form a cycle.',
      isLoss: true,
    })
    return []
  })
  return { modules, notes: [...reactor.notes, ...notes] }
}

function moduleOf(reactor: Reactor, models: Models, notes: BuildNote[]): Module {
  const { usual, asked } = models
  const { pom } = usual
  const all = [usual, ...asked.map(({ model }) => model)]
  const inModule = (value: string, otherwise: string): string =>
    (value.includes('${') ? undefined : resolveIn(pom.folder, value)) ?? joinPath(pom.folder, otherwise)
  const reports = new Map(
    all
      .flatMap((model) => reportOf(model, notes))
      .reverse()
      .map((report) => [report.path, report]),
  )
  const [plugin] = all.flatMap(({ plugins }) => plugins)
  const analysis = analysisOf(models)
  const only = all.map((model) => model.setting('onlyAnalyze')).find(Boolean)
  const threshold = usual.setting('failThreshold')
  return {
    tool: 'maven',
    folder: pom.folder,
    buildFile: pom.file,
    setUpAt: plugin && { file: plugin.layer.file, line: plugin.element.line },
    buildRoot: usual.top,
    // An aggregator often inherits a path that exists only in its modules.
    files: filesOf(reactor, models, analysis === 'none' ? [] : notes),
    filesByTask: new Map(),
    conditions: [
      ...(usual.isDeclared
        ? []
        : asked
            .filter(({ model }) => model.isDeclared)
            .slice(0, 1)
            .map(({ profile }) => `-P${profile}`)),
      ...reactor.profilesThatList(pom).map((profile) => `module of ${profile}`),
    ],
    onlyAnalyze: only && {
      value: only.value,
      origin: only.origin,
      isSure: usual.setting('onlyAnalyze') !== undefined,
    },
    reports: [...reports.values()],
    xml: 'on',
    analysis,
    outputFolder: inModule(usual.outputFolder, 'target'),
    classFolder: inModule(
      usual.setting('classFilesDirectory')?.value ?? usual.expand('${project.build.outputDirectory}'),
      'target/classes',
    ),
    failsOnBugs: usual.setting('failOnError')?.value !== 'false',
    failThreshold: threshold && { value: threshold.value, origin: threshold.origin },
  }
}

function reportFolder(model: Model): string | undefined {
  const value = model.setting(`${model.prefix}XmlOutputDirectory`, '')?.value ?? model.outputFolder
  return value.includes('${') ? undefined : resolveIn(model.pom.folder, value)
}

function reportOf(model: Model, notes: BuildNote[]): Module['reports'] {
  const { prefix } = model
  const name = model.setting(`${prefix}XmlOutputFilename`, 'outputXmlFilename')
  const origin = (name ?? model.setting(`${prefix}XmlOutputDirectory`, ''))?.origin
  const folder = reportFolder(model)
  const path = folder === undefined ? undefined : resolveIn(folder, name?.value ?? `${prefix}Xml.xml`)
  if (path !== undefined && !path.includes('${')) return [{ path, origin }]
  notes.push({
    file: model.pom.file,
    ...origin,
    message: "The report's path could not be worked out from the build files.",
    isLoss: true,
  })
  return []
}

function analysisOf({ usual, inCi, asked }: Models): Module['analysis'] {
  const maySkip = (model: Model): boolean => (model.setting('skip')?.value ?? 'false') !== 'false'
  // A profile that skips every module, such as for a quick build, says nothing about this one.
  const ownProfiles = asked.filter(({ model }) => model.setting('skip')?.origin.file === usual.pom.file)
  const phases = new Map(usual.executions.map((element) => [textAt(element, 'id'), textAt(element, 'phase')]))
  const isUnbound = phases.size > 0 && [...phases.values()].every((phase) => phase === 'none' || phase === '')
  const isSkipped = [
    usual,
    inCi,
    ...ownProfiles.map(({ model }) => model),
    ...[...phases.keys()].map((id) => usual.forExecution(id ?? 'default')),
  ].some(maySkip)
  if (isSkipped || isUnbound || textAt(usual.pom.outsideProfiles.element, 'packaging') === 'pom') {
    return 'none'
  }
  return [usual, ...asked.map(({ model }) => model)].some((model) => model.isDeclared)
    ? 'declared'
    : 'possible'
}

function filesOf(reactor: Reactor, models: Models, notes: BuildNote[]): NamedFiles {
  const { usual, inCi, bare, asked } = models
  const found = (model: Model, parameter: FileParameter): NamedFile[] =>
    namedFiles(reactor, model, parameter).found
  const keyOf = (model: Model): string =>
    found(model, 'excludeFilterFile')
      .map(({ path }) => path)
      .join()
  // Only the `spotbugs` goal reads its execution's configuration. `check` starts an analysis of its own.
  const executions = usual.executions.map((execution) => ({
    model: usual.forExecution(textAt(execution, 'id') ?? 'default'),
    analyses: goalsOf(execution).includes(usual.prefix),
  }))
  const others = [...asked, ...executions].map(({ model }) => model)
  /** The plugin copies each file that it applies beside its report. */
  const wasApplied = (model: Model): boolean => {
    const excludes = found(model, 'excludeFilterFile')
    const copyOf = (path: string): Buffer | undefined =>
      reactor.files.read(joinPath(reportFolder(model) ?? '', baseName(path)))
    return (
      excludes.length > 0 &&
      excludes.every(({ path }) => copyOf(path)?.equals(reactor.files.read(path) as Buffer))
    )
  }
  const usualKey = keyOf(usual)
  const rivals = others.filter((model) => keyOf(model) !== usualKey)
  // Where only one profile or execution sets the plugin up, a report means that it ran.
  const setUps = [
    ...(usual.plugins.length === 0 ? asked.filter(({ model }) => model.plugins.length > 0) : []),
    ...executions.filter(({ analyses }) => analyses),
  ].map(({ model }) => model)
  const onlySetUp = usualKey === '' && new Set(setUps.map(keyOf)).size === 1 ? setUps[0] : undefined
  const chosen = (rivals.length > 0 ? [usual, ...rivals].find(wasApplied) : undefined) ?? onlySetUp ?? usual

  const take = (parameter: FileParameter): NamedFile[] => {
    const { found: files, lost } = namedFiles(reactor, chosen, parameter)
    notes.push(...lost)
    return files
  }
  const excludes = take('excludeFilterFile')
  const includes = take('includeFilterFile').filter(({ path }) =>
    [usual, inCi, bare, ...others].every((model) =>
      found(model, 'includeFilterFile').some((other) => other.path === path),
    ),
  )
  for (const { file, reporting } of excludes.length === 0 ? usual.layers : []) {
    const line = childAt(reporting, 'configuration', 'excludeFilterFile')?.line
    const message = 'The spotbugs and check goals ignore a filter under <reporting>.'
    if (line !== undefined) notes.push({ file, line, message, isLoss: false })
  }
  const baselines = take('excludeBugsFile')
  const taken = new Set([...excludes, ...includes, ...baselines].map(({ path }) => path))
  const doubtful = FILE_PARAMETERS.flatMap((parameter) =>
    [usual, ...others]
      .flatMap((model) => found(model, parameter))
      .map((file) => ({ ...file, kind: KINDS[parameter] })),
  )
  return {
    excludes,
    includes,
    baselines,
    doubtful: uniqueBy(
      doubtful.filter(({ path }) => !taken.has(path)),
      ({ path }) => path,
    ),
  }
}
