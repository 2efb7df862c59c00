import { getOnly } from '../../util/collections.js'
import { matchWords } from '../../util/regex.js'
import type { ProjectPath } from '../../workspace/paths.js'
import type { Module, Origin } from '../module.js'
import { evaluatePath } from './expression.js'
import type { Condition, ScriptStep } from './script-step.js'
import { isSymbol, isWord, listInside, type ScriptToken, splitAt, listStrings, listWords } from './script.js'
import { DECLARATION_KEYWORD } from './variables.js'

const PATH_SETTINGS = ['excludeFilter', 'includeFilter', 'baselineFile', 'reportsDir'] as const
export type PathSetting = (typeof PATH_SETTINGS)[number] | 'xmlReport'

// A statement configures one of these, or else a task such as `main`, which is short for `spotbugsMain`.
export const EXTENSION = 'the extension'
export const EVERY_TASK = 'every task'
const CUSTOM_TASK = 'a custom task'

export interface Assignment {
  setting: PathSetting
  target: string
  /** Undefined when the script unsets the value, and when only Gradle could work the value out. */
  path: ProjectPath | undefined
  isUnset: boolean
  origin: Origin
  conditions: readonly Condition[]
}

const SETTING_NAME = matchWords(
  `${PATH_SETTINGS.join(' ')} onlyAnalyze ignoreFailures outputLocation destination required enabled`,
  'i',
)
const FORMAT = matchWords('xml html sarif text')
const PICKS_ONE_TASK = matchWords('task register registering create creating named getByName matching')
const SETTER = matchWords('set value fileValue convention assign add addAll')

/** What the scripts set on the SpotBugs extension and tasks of one project. */
export class PluginSettings {
  readonly assignments: Assignment[] = []
  /** The conditions of each place that applies the plugin. */
  readonly applications: (readonly Condition[])[] = []
  /** By format, for the main task. */
  readonly formats = new Map<string, Module['xml']>()
  isMainDisabled = false
  failsOnBugs = true
  setUpAt: Origin | undefined
  onlyAnalyze: Module['onlyAnalyze']

  readStep({ around, head, scope, origin, conditions }: ScriptStep): void {
    const settingAt = head.findIndex((token) => readSettingName(token) !== undefined)
    const words = [...around, ...listWords(settingAt < 0 ? head : head.slice(0, settingAt))]
    const target = findTarget(words)
    const isMainTask = target === 'main' || target === EVERY_TASK
    const reachesMainTask = isMainTask || target === EXTENSION
    const isSure = conditions.length === 0
    const format = words.includes('reports') ? words.findLast((word) => FORMAT.test(word)) : undefined

    if (target !== EXTENSION || words[0] === 'spotbugs' || words.includes('SpotBugsExtension')) {
      this.setUpAt ??= origin
    }
    // Naming a report creates it, and a new report is on.
    if (isMainTask && format && !this.formats.has(format)) {
      this.formats.set(format, isSure ? 'on' : 'conditional')
    }
    if (isMainTask && words.includes('onlyIf')) this.isMainDisabled = true

    const name = readSettingName(head[settingAt])
    const value = name === undefined ? undefined : readAssignedValue(head, settingAt)
    if (!value) return
    const literal = getOnly(value)?.text

    if (name === 'ignorefailures' && reachesMainTask) {
      this.failsOnBugs = literal !== 'true' || conditions.some(({ truth }) => truth !== 'ci')
    } else if (name === 'onlyanalyze' && reachesMainTask) {
      const classes = listStrings(value)
      const isWrittenOut = listWords(value).every((word) => word === 'listOf' || classes.includes(word))
      this.onlyAnalyze = {
        value: isWrittenOut ? classes.join() : undefined,
        origin,
        isSure: isWrittenOut && isSure,
      }
    } else if ((name === 'required' || name === 'enabled') && isMainTask) {
      let state: Module['xml'] = 'conditional'
      if (isSure && literal === 'true') state = 'on'
      if (isSure && literal === 'false') state = 'off'
      if (format) this.formats.set(format, state)
      else this.isMainDisabled = state !== 'on'
    }

    const isXmlLocation = format === 'xml' && (name === 'outputlocation' || name === 'destination')
    const setting = isXmlLocation
      ? 'xmlReport'
      : PATH_SETTINGS.find((candidate) => candidate.toLowerCase() === name)
    // `null`, or Kotlin's `null as File?`
    const isUnset = /^null(?:,as,File)?$/.test(listWords(value).join())
    // A build that unsets its filter in CI leaves the filter to us, so the filter still applies.
    if (!setting || (isUnset && conditions.some(({ truth }) => truth === 'ci'))) return
    const path = isUnset ? undefined : evaluatePath(value, scope)
    this.assignments.push({ setting, target, path, isUnset, origin, conditions })
  }
}

/** `excludeFilter`, `setExcludeFilter` and the old `excludeFilterConfig` all give `excludefilter`. */
function readSettingName(token: ScriptToken | undefined): string | undefined {
  if (token?.kind !== 'word') return undefined
  const name = token.text.toLowerCase().replace(/^(?:[gs]et)?(?:is)?|config$/g, '')
  return SETTING_NAME.test(name) ? name : undefined
}

function findTarget(words: readonly string[]): string {
  // tasks.spotbugsTest { … }
  const name = words.map((word) => /^(?:spot|find)bugs([A-Z]\w*)$/.exec(word)?.[1]).findLast(Boolean)
  if (name !== undefined) return name.charAt(0).toLowerCase() + name.slice(1)

  // tasks.withType<SpotBugsTask> { … }
  if (words.includes('SpotBugsTask') || words.includes('FindBugs')) {
    return words.some((word) => PICKS_ONE_TASK.test(word)) ? CUSTOM_TASK : EVERY_TASK
  }
  return words.includes('tasks') ? CUSTOM_TASK : EXTENSION
}

/** Undefined when the statement only reads the setting. */
function readAssignedValue(head: readonly ScriptToken[], settingAt: number): ScriptToken[] | undefined {
  // val filter = spotbugs.excludeFilter
  if (splitAt(head.slice(0, settingAt), '=').length > 1 || isWord(head[0], DECLARATION_KEYWORD)) {
    return undefined
  }

  const isGetter = isSymbol(head[settingAt + 1], '(') && isSymbol(head[settingAt + 2], ')')
  const tokensAfterSetting = head.slice(settingAt + (isGetter ? 3 : 1))
  // excludeFilter = x
  if (isSymbol(tokensAfterSetting[0], '=')) return tokensAfterSetting.slice(1)
  // setExcludeFilter(x)
  if (isSymbol(tokensAfterSetting[0], '(')) return listInside(tokensAfterSetting, 0)
  // excludeFilter.set(x)
  if (isSymbol(tokensAfterSetting[0], '.') && isWord(tokensAfterSetting[1], SETTER)) {
    return isSymbol(tokensAfterSetting[2], '(')
      ? listInside(tokensAfterSetting, 2)
      : tokensAfterSetting.slice(2)
  }
  // Groovy's excludeFilter x
  return tokensAfterSetting[0] && tokensAfterSetting[0].kind !== 'symbol' ? tokensAfterSetting : undefined
}
