import type { Analysis } from '../analysis/analysis.js'
import {
  BaselineSettings,
  type ModuleSettings,
  parseModuleSettings,
  type ProjectSettings,
  writeModuleSettings,
} from '../analysis/baseline-settings.js'
import { digestError } from '../analysis/settings.js'
import type { Report } from '../report/bug.js'
import { PLUGINS_MARK, SETTINGS_ELEMENT, VERSION_MARK } from '../report/own-files.js'
import { unique } from '../util/collections.js'
import { getErrorMessage, InputError } from '../util/errors.js'
import { EditableXml, type ElementRange } from '../xml/editable.js'
import { writeTagContent } from '../xml/escapes.js'
import { createBufferSource } from '../xml/source.js'

const PROJECT_MARKS = new RegExp(`\\s(?:${VERSION_MARK}|${PLUGINS_MARK})\\s*=\\s*(?:"[^"]*"|'[^']*')`, 'g')

/** The settings that baseline files store, or that plain reports show. `analyses` are those of this run. */
export function readFileSettings(files: readonly Report[], analyses: readonly Analysis[]): BaselineSettings {
  const modules = files.flatMap(({ name, version, plugins, storedSettings = [] }) =>
    storedSettings.flatMap(({ attributes, line }) => {
      try {
        return parseModuleSettings({ version, plugins: plugins?.join(' '), ...attributes })
      } catch (error) {
        throw new InputError(
          getErrorMessage(error),
          'Restore the line, or delete it and write the baseline again.',
          name,
          line,
        )
      }
    }),
  )
  return new BaselineSettings(modules, describeProject(files), analyses)
}

export function describeProject(reports: readonly Report[]): ProjectSettings {
  const listDistinct = (names: readonly string[]): string[] => unique(names).sort()
  const knowsPlugins = reports.length > 0 && reports.every(({ plugins }) => plugins !== undefined)
  return {
    versions: listDistinct(reports.flatMap(({ version }) => version?.split(' ') ?? []).filter(Boolean)),
    plugins: knowsPlugins ? listDistinct(reports.flatMap(({ plugins }) => plugins ?? [])) : undefined,
    errors: listDistinct(reports.flatMap(({ statistics }) => statistics.errorMessages.map(digestError))),
  }
}

/** Puts the settings at the end of a baseline file, below the entries. A row leaves out what the root element says. */
export function replaceSettings(bytes: Buffer, modules: readonly ModuleSettings[]): Buffer {
  const xml = new EditableXml(createBufferSource(bytes, '', 'baseline'))
  const [root] = xml.elements as [ElementRange]
  const { start: tagEnd = root.end, end: contentEnd = root.end } = root.inside ?? {}
  const allSettings = modules.map(({ settings }) => settings).filter((settings) => settings !== 'skipped')
  const joinDistinct = (names: readonly string[]): string => unique(names).sort().join(' ')
  const versions = joinDistinct(allSettings.flatMap(({ version }) => version ?? [])) || undefined
  const knowsPlugins = allSettings.every(({ plugins }) => plugins)
  const pluginIds = knowsPlugins
    ? joinDistinct(allSettings.flatMap(({ plugins = {} }) => Object.keys(plugins)))
    : undefined
  const marks = writeTagContent('', { [VERSION_MARK]: versions, [PLUGINS_MARK]: pluginIds })
  const tag = xml.text
    .slice(root.start, tagEnd)
    .replace(PROJECT_MARKS, '')
    .replace(/(?=\s*\/?>$)/, () => xml.encode(marks))

  const rows = writeModuleSettings(modules).map((row) => {
    const version = row.version === versions ? undefined : row.version
    const plugins = row.plugins === pluginIds ? undefined : row.plugins
    return xml.encode(`<${writeTagContent(SETTINGS_ELEMENT, { ...row, version, plugins })}/>`)
  })
  const oldElements = xml.elements.filter(({ name, depth }) => name === SETTINGS_ELEMENT && depth === 1)
  const oldRows = oldElements.map(({ start, end }) => xml.text.slice(start, end))
  const splices = [{ start: root.start, end: tagEnd, text: tag }]
  if (oldRows.join() !== rows.join()) {
    splices.push(...oldElements.map((element) => ({ ...xml.extendToLines(element), text: '' })))
    splices.push({ start: contentEnd, end: contentEnd, text: rows.map((row) => row + xml.lineEnd).join('') })
  }
  return xml.toEditedBytes(splices)
}
