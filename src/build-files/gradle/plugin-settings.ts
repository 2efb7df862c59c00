import type { Module, Origin } from '../module.js'
import { evaluatePath } from './expression.js'
import type { Condition, Listener, ScriptStep } from './interpreter.js'
import { closingOf, isSymbol, type ScriptToken, splitAt, stringsOf, wordsOf } from './script.js'

export type PathSetting = 'excludeFilter' | 'includeFilter' | 'baselineFile' | 'reportsDir' | 'xmlReport'

export interface Assignment {
  setting: PathSetting
  /** The task's name without `spotbugs`, such as `main`. `*` is every task, and '' the extension. */
  task: string
  /** `null` unsets it. Undefined when it could not be resolved. */
  path: string | null | undefined
  origin: Origin
  conditions: readonly Condition[]
}

const SETTING =
  /^(?:[gs]et)?(excludeFilter|includeFilter|baselineFile|onlyAnalyze|(?:is)?ignoreFailures|reportsDir|outputLocation|destination|required|(?:is)?enabled)(?:Config)?$/i
const OTHER_TASK = '?'
const FORMATS = /^(?:xml|html|sarif|text)$/

/** Collects what the scripts set on the SpotBugs extension and tasks of one project. */
export class PluginSettings implements Listener {
  readonly assignments: Assignment[] = []
  /** The conditions of each place that applies the plugin. */
  readonly applications: (readonly Condition[])[] = []
  /** By format, for the main task. */
  readonly formats = new Map<string, 'on' | 'off' | 'conditional'>()
  isMainDisabled = false
  failsOnBugs = true
  setUpAt: Origin | undefined
  onlyAnalyze: Module['onlyAnalyze']

  pluginApplied(conditions: readonly Condition[]): void {
    this.applications.push(conditions)
  }

  step({ around, head, scope, origin, conditions }: ScriptStep): void {
    const at = head.findIndex(({ kind, text }) => kind === 'word' && SETTING.test(text))
    const words = [...around, ...wordsOf(at < 0 ? head : head.slice(0, at))]
    const task = taskOf(words)
    if (task !== '' || words[0] === 'spotbugs' || words.includes('SpotBugsExtension')) this.setUpAt ??= origin
    const format = words.includes('reports') ? words.findLast((word) => FORMATS.test(word)) : undefined
    const isMain = task === 'main' || task === '*'
    // Naming a report creates it, and a new report is on.
    if (format && isMain && !this.formats.has(format)) {
      this.formats.set(format, conditions.length > 0 ? 'conditional' : 'on')
    }
    if (words.includes('onlyIf') && isMain) this.isMainDisabled = true

    const value = at < 0 ? undefined : valueAfter(head, at)
    if (!value) return
    const name = SETTING.exec(head[at]?.text ?? '')?.[1]?.toLowerCase() ?? ''
    const literal = value.length === 1 ? value[0]?.text : undefined
    if (name.endsWith('ignorefailures') && (isMain || task === '')) {
      this.failsOnBugs = literal !== 'true' || conditions.some(({ truth }) => truth !== 'ci')
    }
    if (name === 'onlyanalyze' && (isMain || task === '')) {
      const isWritten = wordsOf(value).every((word) => word === 'listOf' || stringsOf(value).includes(word))
      this.onlyAnalyze = {
        value: isWritten ? stringsOf(value).join() : undefined,
        origin,
        isSure: isWritten && conditions.length === 0,
      }
    }
    if (/required|enabled/.test(name)) {
      let state: 'on' | 'off' | 'conditional' = 'conditional'
      if (conditions.length === 0 && literal === 'true') state = 'on'
      if (conditions.length === 0 && literal === 'false') state = 'off'
      if (format && isMain) this.formats.set(format, state)
      else if (isMain) this.isMainDisabled = state !== 'on'
      return
    }
    const setting = /location|destination/.test(name)
      ? format === 'xml' && 'xmlReport'
      : (['excludeFilter', 'includeFilter', 'baselineFile', 'reportsDir'] as const).find(
          (setting) => setting.toLowerCase() === name,
        )
    if (!setting) return
    const isUnset =
      wordsOf(value)
        .filter((word) => word !== 'File' && word !== 'as')
        .join() === 'null'
    // The build leaves the filter to us there, so it still applies.
    if (isUnset && conditions.some(({ truth }) => truth === 'ci')) return
    const path = isUnset ? null : evaluatePath(value, scope)
    this.assignments.push({ setting, task, path, origin, conditions })
  }
}

function taskOf(words: readonly string[]): string {
  const name = words.map((word) => /^(?:spot|find)bugs([A-Z]\w*)$/.exec(word)?.[1]).findLast(Boolean)
  if (name !== undefined) return name.charAt(0).toLowerCase() + name.slice(1)
  if (!words.some((word) => /^(?:SpotBugsTask|FindBugs)$/.test(word))) {
    return words.includes('tasks') ? OTHER_TASK : ''
  }
  // Whatever makes or picks a task by a name of the build's own is about that task alone.
  return words.some((word) =>
    /^(?:task|register|registering|create|creating|named|getByName|matching)$/.test(word),
  )
    ? OTHER_TASK
    : '*'
}

/** What `name = x`, `name.set(x)`, `setName(x)` or Groovy's `name x` assigns. Undefined when it is only read. */
function valueAfter(head: readonly ScriptToken[], at: number): ScriptToken[] | undefined {
  if (splitAt(head.slice(0, at), '=').length > 1 || /^(?:def|va[lr])$/.test(head[0]?.text ?? '')) {
    return undefined
  }
  const isGetter = isSymbol(head[at + 1], '(') && isSymbol(head[at + 2], ')')
  const next = at + (isGetter ? 3 : 1)
  const inside = (opening: number): ScriptToken[] => head.slice(opening + 1, closingOf(head, opening))
  if (isSymbol(head[next], '=')) return head.slice(next + 1)
  if (isSymbol(head[next], '(')) return inside(next)
  if (isSymbol(head[next], '.')) {
    if (!/^(?:set|value|fileValue|convention|assign|add|addAll)$/.test(head[next + 1]?.text ?? '')) {
      return undefined
    }
    return isSymbol(head[next + 2], '(') ? inside(next + 2) : head.slice(next + 2)
  }
  return head[next] && head[next].kind !== 'symbol' ? head.slice(next) : undefined
}
