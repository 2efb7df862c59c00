import { getErrorMessage } from '../util/errors.js'
import type { Folder } from '../workspace/folder.js'
import { getFolder, joinPath, type ProjectPath } from '../workspace/paths.js'
import type { LocatedElement } from '../xml/document.js'
import { toAbsoluteForm, toReadableForm, resolveIn } from './locations.js'
import type { BuildNote, FileKind, Module, ModulesRead, Origin } from './module.js'
import { expandProperties, resolveExpanded } from './properties.js'
import { readBuildXml } from './xml-file.js'

const TASK_NAME = /^(?:\w+:)?(?:spot|find)bugs$/
const FILE_ATTRIBUTES = { exclude: 'excludeFilter', include: 'includeFilter', baseline: 'baselineBugs' }

/** The Ant files that run the `spotbugs` or `findbugs` task. */
export function readAntModules(files: Folder<ProjectPath>, buildFiles: readonly ProjectPath[]): ModulesRead {
  const notes: BuildNote[] = []
  const modules: Module[] = []
  for (const file of buildFiles) {
    if (!/<(?:\w+:)?(?:spot|find)bugs\s/.test(files.readText(file))) continue
    try {
      modules.push(...readModule(files, file, notes))
    } catch (error) {
      notes.push({ message: `A build file was not read: ${getErrorMessage(error)}`, isLoss: true })
    }
  }
  return { modules, notes }
}

function listDescendants(element: LocatedElement): LocatedElement[] {
  return element.children.flatMap((child) => [child, ...listDescendants(child)])
}

function writesXml({ attributes: { output = 'xml' } }: LocatedElement): boolean {
  return output.startsWith('xml')
}

function readProperties(elements: readonly LocatedElement[], folder: ProjectPath): Map<string, string> {
  const properties = new Map([['basedir', toAbsoluteForm(folder)]])
  for (const { attributes } of elements.filter(({ name }) => name === 'property')) {
    const { name, location, value = location } = attributes
    // In Ant, the first value of a property stays.
    if (name && value !== undefined && !properties.has(name)) properties.set(name, value)
  }
  return properties
}

function readModule(files: Folder<ProjectPath>, file: ProjectPath, notes: BuildNote[]): Module[] {
  const root = readBuildXml(files, file)
  const folder = resolveIn(getFolder(file), root.attributes.basedir ?? '.') ?? getFolder(file)
  const elements = listDescendants(root)
  const properties = readProperties(elements, folder)
  const tasks = elements.filter(({ name }) => TASK_NAME.test(name))
  const task = tasks.find(writesXml) ?? tasks[0]
  if (!task) return []

  const origin = { file, line: task.line }
  const readPath = (attribute: string): { path: ProjectPath; origin: Origin }[] => {
    const [, writtenValue] =
      Object.entries(task.attributes).find(([key]) => key.toLowerCase() === attribute.toLowerCase()) ?? []
    if (writtenValue === undefined) return []
    const value = expandProperties(writtenValue, (name) => properties.get(name))
    const path = resolveExpanded(folder, value)
    if (path !== undefined && (attribute === 'outputFile' || files.read(path))) return [{ path, origin }]
    notes.push({
      ...origin,
      message: `${attribute} could not be resolved: ${toReadableForm(value)}.`,
      isLoss: true,
    })
    return []
  }

  // With tasks for several purposes, an include filter may be that of another task.
  const { includeFilter, onlyAnalyze } = task.attributes
  const shareIncludeFilter = tasks.every(({ attributes }) => attributes.includeFilter === includeFilter)
  const kinds: FileKind[] = shareIncludeFilter ? ['exclude', 'include', 'baseline'] : ['exclude', 'baseline']
  return [
    {
      tool: 'ant',
      folder,
      buildFile: file,
      setUpAt: origin,
      buildRoot: folder,
      files: kinds.flatMap((kind) => readPath(FILE_ATTRIBUTES[kind]).map((place) => ({ ...place, kind }))),
      filesByTask: new Map(),
      conditions: [],
      failsOnBugs: true,
      onlyAnalyze: onlyAnalyze === undefined ? undefined : { value: onlyAnalyze, origin, isSure: true },
      reports: writesXml(task) ? readPath('outputFile') : [],
      xml: writesXml(task) ? 'on' : 'off',
      analysis: 'declared',
      outputFolder: joinPath(folder, 'build'),
      classFolder: joinPath(folder, 'build/classes'),
    },
  ]
}
