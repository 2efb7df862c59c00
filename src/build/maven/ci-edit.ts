import { groupBy, uniqueBy } from '../../util/collections.js'
import { type Files, overlay } from '../../workspace/files.js'
import type { LocatedElement } from '../../xml/document.js'
import { EditableXml, type Splice } from '../../xml/editable.js'
import { bufferSource } from '../../xml/source.js'
import type { ModulesRead } from '../module.js'
import { childAt, childrenAt, textAt } from '../xml-file.js'
import type { Model } from './model.js'
import { mavenModules } from './modules.js'
import { FILE_PARAMETERS } from './named-files.js'
import { goalsOf, type Layer } from './pom.js'
import { modelsOf } from './profiles.js'
import { Reactor } from './reactor.js'

/** What gives CI an unfiltered report while a plain `mvn` does as before. */
export interface CiEdit {
  /** The new bytes of each POM that changes. */
  poms: Map<string, Buffer>
  flags: string[]
  /** What has to be done by hand. */
  problems: string[]
}

/** A value in the plugin's configuration that CI has to set otherwise. */
interface Switch {
  parameter: string
  layer: Layer
  element: LocatedElement
}

const PROPERTIES: Record<string, string> = {
  excludeFilterFile: 'spotbugs.excludes',
  includeFilterFile: 'spotbugs.includes',
  excludeBugsFile: 'spotbugs.baselines',
  failOnError: 'spotbugs.failBuild',
}
const EARLY_PHASE =
  /^(?:validate|initialize|(?:generate|process)-(?:test-)?(?:sources|resources)|compile|process-classes|test-compile)$/

/** Moves each path into a property, which the command line can empty. `top` is the folder where Maven is run. */
export function planCiEdit(files: Files, pomFiles: readonly string[], top: string): CiEdit {
  const reactor = new Reactor(files, pomFiles)
  const flags = new Set<string>()
  const found: Switch[] = []
  for (const pom of reactor.poms.filter((own) => reactor.topOf(own).folder === top)) {
    const lineage = reactor.lineageOf(pom)
    const { inCi, asked } = lineage ? modelsOf(reactor, lineage) : { inCi: undefined, asked: [] }
    const setUp = inCi?.plugins.length === 0 ? asked.find(({ model }) => model.plugins.length > 0) : undefined
    if (setUp) flags.add(`-P${setUp.profile}`)
    const model = setUp?.model ?? inCi
    if (model) found.push(...switchesOf(model, flags))
  }
  const switches = uniqueBy(found, ({ element }) => element)

  const before = outcomeOf(mavenModules(reactor))
  // One property for all the POMs makes the shortest command, where each module still ends up with its own files.
  for (const isShared of [true, false]) {
    const named = switches.map((own, index) => ({
      ...own,
      property: (PROPERTIES[own.parameter] ?? '') + (isShared ? '' : String(index + 1)),
    }))
    const isFree = named.every(
      ({ property }) => !reactor.poms.some(({ own }) => own.properties.has(property)),
    )
    const isDistinct = [...groupBy(named, ({ layer }) => layer).values()].every(
      (own) => uniqueBy(own, ({ property }) => property).length === own.length,
    )
    const poms = new Map(
      [...groupBy(named, ({ layer }) => layer.file)].map(([file, own]) => [file, edited(files, file, own)]),
    )
    if (
      isFree &&
      isDistinct &&
      outcomeOf(mavenModules(new Reactor(overlay(files, poms), pomFiles))) === before
    ) {
      for (const { property, parameter } of named) flags.add(flagFor(property, parameter))
      return { poms, flags: [...flags], problems: [] }
    }
  }
  const problems = switches.map(
    ({ layer, element }) =>
      `${layer.file}:${element.line}: Move the value of <${element.name}> into a property, and empty that in CI with -D.`,
  )
  return { poms: new Map(), flags: [...flags], problems }
}

function flagFor(property: string, parameter: string): string {
  return `-D${property}=${parameter === 'failOnError' ? 'false' : ''}`
}

/** Those that a flag can set already go to `flags`. Emptying one bares the next, so all of them count. */
function switchesOf(model: Model, flags: Set<string>): Switch[] {
  // With an unfiltered report, a check that runs on the way to test-compile would end the build.
  const checksEarly = model.executions.some(
    (own) => goalsOf(own).includes('check') && EARLY_PHASE.test(textAt(own, 'phase') ?? ''),
  )
  if (checksEarly) flags.add(flagFor(`${model.prefix}.failOnError`, 'failOnError'))
  return [...FILE_PARAMETERS, ...(checksEarly ? ['failOnError'] : [])].flatMap((parameter) =>
    [parameter, `${parameter}s`].flatMap((name) => {
      if (model.property(`${model.prefix}.${name}`)) flags.add(flagFor(`${model.prefix}.${name}`, parameter))
      return model.plugins.flatMap(({ element: plugin, layer }) => {
        const executions = childrenAt(plugin, 'executions').filter(
          (own) => parameter === 'failOnError' || textAt(own, 'id') === 'default-cli',
        )
        return [plugin, ...executions].flatMap((owner): Switch[] => {
          const element = childAt(owner, 'configuration', name)
          const text = element?.text.trim() ?? ''
          const property = /^\$\{([\w.-]+)\}$/.exec(text)?.[1]
          if (property !== undefined && model.property(property)) flags.add(flagFor(property, parameter))
          const isWritten =
            (text !== '' && text !== 'false' && property === undefined) || (element?.children.length ?? 0) > 0
          return element && isWritten ? [{ parameter, layer, element }] : []
        })
      })
    }),
  )
}

function edited(files: Files, file: string, switches: readonly (Switch & { property: string })[]): Buffer {
  const xml = new EditableXml(bufferSource(files.read(file) ?? Buffer.alloc(0), file, 'build file'))
  const valueOf = (element: LocatedElement): string => {
    if (element.children.length > 0) return element.children.map(valueOf).join(',')
    const { start = 0, end = 0 } = xml.rangeOf(element).inside ?? {}
    return xml.text.slice(start, end).replace(/^[ \t\r\n]+|[ \t\r\n]+$/g, '')
  }
  const references = switches.map(({ element, parameter, property }): Splice => {
    const range = xml.rangeOf(element)
    // A list cannot be emptied, but the single parameter takes commas.
    if (element.name !== parameter) return { ...range, text: `<${parameter}>\${${property}}</${parameter}>` }
    return { ...(range.inside ?? range), text: `\${${property}}` }
  })
  const definitions = [...groupBy(switches, ({ layer }) => layer)].map(([layer, own]) => {
    const lines = own.map(({ element, property }) => `<${property}>${valueOf(element)}</${property}>`)
    const properties = childAt(layer.element, 'properties')
    if (properties) return xml.appendTo(xml.rangeOf(properties), lines)
    return xml.appendTo(xml.rangeOf(layer.element), [
      '<properties>',
      ...lines.map((line) => `\t${line}`),
      '</properties>',
    ])
  })
  return xml.bytesWith([...references, ...definitions])
}

function outcomeOf({ modules, notes }: ModulesRead): string {
  const pathsOf = (files: (typeof modules)[number]['files']): string[][] =>
    [files.excludes, files.includes, files.baselines, files.possibleExcludes].map((own) =>
      own.map(({ path }) => path).sort(),
    )
  return JSON.stringify([
    notes.filter(({ isLoss }) => isLoss).length,
    modules.map(({ folder, files }) => [folder, pathsOf(files)]),
  ])
}
