import { messageOf } from '../util/errors.js'
import { type Files, textOf } from '../workspace/files.js'
import { folderOf, joinPath } from '../workspace/paths.js'
import type { LocatedElement } from '../xml/document.js'
import { absoluteForm, readable, resolveIn } from './locations.js'
import { type BuildNote, type Module, type ModulesRead, type NamedFile, noFiles } from './module.js'
import { readBuildXml } from './xml-file.js'

const MAX_EXPANSIONS = 200

/** The Ant files that run the `spotbugs` or `findbugs` task. */
export function antModules(files: Files, buildFiles: readonly string[]): ModulesRead {
  const notes: BuildNote[] = []
  const modules = buildFiles
    .filter((file) => /<(?:\w+:)?(?:spot|find)bugs\s/.test(textOf(files, file)))
    .flatMap((file) => {
      try {
        return moduleOf(files, file, notes)
      } catch (error) {
        notes.push({ message: `A build file was not read: ${messageOf(error)}`, isLoss: true })
        return []
      }
    })
  return { modules, notes }
}

function descendants(element: LocatedElement): LocatedElement[] {
  return element.children.flatMap((child) => [child, ...descendants(child)])
}

function moduleOf(files: Files, file: string, notes: BuildNote[]): Module[] {
  const root = readBuildXml(files, file)
  const folder = resolveIn(folderOf(file), root.attributes.basedir ?? '.') ?? folderOf(file)
  const elements = descendants(root)
  const properties = new Map([['basedir', absoluteForm(folder)]])
  for (const { name, attributes } of elements) {
    const value = attributes.value ?? attributes.location
    // In Ant the first value of a property stays.
    if (name === 'property' && attributes.name && value !== undefined && !properties.has(attributes.name)) {
      properties.set(attributes.name, value)
    }
  }
  const tasks = elements.filter(({ name }) => /^(?:\w+:)?(?:spot|find)bugs$/.test(name))
  const task = tasks.find(({ attributes }) => (attributes.output ?? 'xml').startsWith('xml')) ?? tasks[0]
  if (!task) return []

  const origin = { file, line: task.line }
  const named = (attribute: string, mustExist = true): NamedFile[] => {
    const written = Object.entries(task.attributes).find(
      ([key]) => key.toLowerCase() === attribute.toLowerCase(),
    )?.[1]
    if (written === undefined) return []
    let budget = MAX_EXPANSIONS
    const fill = (text: string): string =>
      text.replace(/\$\{([^{}]+)\}/g, (whole, name: string) =>
        budget-- > 0 && properties.has(name) ? fill(properties.get(name) ?? '') : whole,
      )
    const value = fill(written)
    const path = value.includes('${') ? undefined : resolveIn(folder, value)
    if (path !== undefined && (!mustExist || files.read(path))) return [{ path, origin }]
    notes.push({
      ...origin,
      message: `${attribute} could not be resolved: ${readable(value)}.`,
      isLoss: true,
    })
    return []
  }
  const isXml = (task.attributes.output ?? 'xml').startsWith('xml')
  // With tasks for several purposes, an include filter may be that of another.
  const agree = tasks.every(({ attributes }) => attributes.includeFilter === task.attributes.includeFilter)
  return [
    {
      tool: 'ant',
      folder,
      buildFile: file,
      setUpAt: origin,
      buildRoot: folder,
      files: {
        ...noFiles(),
        excludes: named('excludeFilter'),
        includes: agree ? named('includeFilter') : [],
        baselines: named('baselineBugs'),
      },
      filesByTask: new Map(),
      conditions: [],
      failsOnBugs: true,
      onlyAnalyze:
        task.attributes.onlyAnalyze === undefined
          ? undefined
          : { value: task.attributes.onlyAnalyze, origin, isSure: true },
      reports: isXml ? named('outputFile', false) : [],
      xml: isXml ? 'on' : 'off',
      analysis: 'declared',
      outputFolder: joinPath(folder, 'build'),
      classFolder: joinPath(folder, 'build/classes'),
      failThreshold: undefined,
    },
  ]
}
