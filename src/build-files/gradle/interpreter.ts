import { textOf } from '../../workspace/files.js'
import { foldersUp, isUnder, joinPath } from '../../workspace/paths.js'
import type { Origin } from '../module.js'
import { negate, type Truth, truthOf } from './conditions.js'
import { evaluate, evaluatePath, type GradleProject, type Value, type VariableScope } from './expression.js'
import { projectsNamedBy, projectWordsOf, statementsFor } from './project-blocks.js'
import {
  closingOf,
  isSymbol,
  type ScriptStatement,
  type ScriptToken,
  splitAt,
  stringsOf,
  wordsOf,
} from './script.js'
import type { Scripts } from './scripts.js'

/** A branch that may not be taken. */
export interface Condition {
  truth: Exclude<Truth, boolean>
}

/** One statement that concerns SpotBugs in a project. */
export interface ScriptStep {
  /** The words of the blocks around it. */
  around: readonly string[]
  head: readonly ScriptToken[]
  scope: VariableScope
  origin: Origin
  conditions: readonly Condition[]
}

export interface Listener {
  pluginApplied(conditions: readonly Condition[]): void
  step(step: ScriptStep): void
}

interface Context extends Pick<ScriptStep, 'around' | 'conditions'> {
  file: string
  project: GradleProject
}

const NAMES_TOOL = /(?:spot|find)bugs/i
const PLUGIN_ID = /^(?:com\.github\.spotbugs(?:-base)?|findbugs|SpotBugsPlugin)$/
/** A block that starts with one of these words always runs. Any other block may not. */
const RUNS =
  /(?:spot|find)bugs|^(?:plugins|ext|extra|tasks|reports|xml|html|sarif|text|afterEvaluate|projectsEvaluated|class|apply|project|target|configure|configureEach|try)$/i
/** These words make a block conditional, unless the condition is a plugin that every analysis needs, such as `java`. */
const DEPENDS = /^(?:when|switch|catch|for|while|doFirst|doLast|withId|withPlugin|def|fun|void|val|var)$/
const ALWAYS_THERE =
  /^(?:(?:org\.gradle\.)?java(?:-base)?|Java(?:Base)?Plugin|com\.github\.spotbugs.*|SpotBugs(?:Base)?Plugin|apply)$/

function surelyRuns(words: readonly string[]): boolean {
  const isOnPlugin = words.includes('plugins') && words.length > 1
  if (isOnPlugin || words.some((word) => DEPENDS.test(word))) {
    return words.some((word) => ALWAYS_THERE.test(word) || /^spotbugs[A-Z]/.test(word))
  }
  return words.length === 0 || words.some((word) => RUNS.test(word))
}

/** Follows the scripts that configure one project, in Gradle's order, and runs nothing. */
export class Interpreter {
  private readonly variables = new Map<string, Value>()
  private readonly applied = new Set<string>()

  constructor(
    private readonly scripts: Scripts,
    private readonly projects: ReadonlyMap<string, GradleProject>,
    private readonly target: GradleProject,
    private readonly listener: Listener,
  ) {}

  /** `ancestors` come root first, and end with the project itself. */
  run(ancestors: readonly GradleProject[]): void {
    for (const folder of foldersUp(this.target.folder).reverse()) {
      const properties = textOf(this.scripts.files, joinPath(folder, 'gradle.properties'))
      for (const [, name = '', value = ''] of properties.matchAll(/^([\w.-]+)[ \t]*=(.*)/gm)) {
        this.variables.set(name, value.trim())
      }
    }
    for (const project of ancestors) {
      const file = this.scripts.buildFileIn(project.folder)
      if (file !== undefined) this.apply(file, { file, project, around: [], conditions: [] })
    }
  }

  private apply(file: string, context: Context): void {
    const key = `${context.project.path} ${file}`
    if (this.applied.has(key)) return
    this.applied.add(key)
    this.walk(this.scripts.statementsOf(file), { ...context, file, around: [] })
  }

  private scopeOf({ project }: Context): VariableScope {
    return { project, projects: this.projects, variables: this.variables }
  }

  private walk(statements: readonly ScriptStatement[], context: Context): void {
    // Whether no branch of the last `if` was taken.
    let otherwise: Truth = false
    let inner = context
    for (const statement of statementsFor(this.target.path, statements)) {
      let { head } = statement
      const truths: Truth[] = []
      if (head[0]?.text === 'else') {
        truths.push(otherwise)
        head = head.slice(1)
      }
      if (head[0]?.text === 'if' && isSymbol(head[1], '(')) {
        const end = closingOf(head, 1)
        const truth = truthOf(head.slice(2, end), this.scopeOf(inner), (path) => this.scripts.files.has(path))
        const [before = true] = truths
        otherwise = before === true || truth === true ? negate(truth) : before && 'unknown'
        truths.push(truth)
        head = head.slice(end + 1)
      }
      if (truths.includes(false)) continue
      const added = truths.flatMap((truth) => (typeof truth === 'boolean' ? [] : [{ truth }]))
      if (
        truths.length > 0 &&
        [head, statement.body?.[0]?.head].some((tokens) => tokens?.[0]?.text === 'return')
      ) {
        if (added.length === 0) return
        inner = { ...inner, conditions: [...inner.conditions, { truth: 'unknown' }] }
      } else this.visit({ ...statement, head }, { ...inner, conditions: [...inner.conditions, ...added] })
    }
  }

  private visit({ head, body, line }: ScriptStatement, context: Context): void {
    const words = wordsOf(head)
    const scope = this.scopeOf(context)
    const block = body && this.projectBlock(head, context)
    if (body && block !== undefined) {
      if (block !== 'other') this.walk(body, block)
      return
    }
    if (context.around.at(-1) === 'plugins' || words.includes('apply')) this.applyPlugins(head, context)
    this.assignVariable(head, context)
    const around = [...context.around, ...words]
    if (context.project === this.target && around.some((word) => NAMES_TOOL.test(word))) {
      this.listener.step({ ...context, head, scope, origin: { file: context.file, line } })
    }
    if (!body || /^(?:dependencies|buildscript|repositories)$/.test(words[0] ?? '')) return
    const conditions =
      surelyRuns(words) && !isSymbol(head.at(-1), '=')
        ? context.conditions
        : [...context.conditions, { truth: 'unknown' } as const]
    this.walk(body, { ...context, around, conditions })
  }

  /** The context inside `subprojects {}` and its like, or `other` when the block is not for this project. */
  private projectBlock(head: readonly ScriptToken[], context: Context): Context | 'other' | undefined {
    const { target } = this
    const words = projectWordsOf(head)
    const [first] = words
    const inside = { ...context, project: target, around: [] }
    const isBelow =
      context.project !== target &&
      (context.project.path === ':' ||
        isUnder(target.path.replaceAll(':', '/'), context.project.path.replaceAll(':', '/')))
    if (words.length === 1 && first === 'allprojects') {
      return isBelow || context.project === target ? inside : 'other'
    }
    if (words.length === 1 && first === 'subprojects') return isBelow ? inside : 'other'
    const named = projectsNamedBy(head)
    if (named) return named.includes(target.path) ? inside : 'other'
    const picksProjects =
      /^(?:sub|all)projects$/.test(first ?? '') ||
      (first === 'configure' && isSymbol(head[1], '(') && /projects?\b|modules/i.test(words.join(' ')))
    if (!picksProjects) return undefined
    if (!isBelow && (context.project !== target || words.includes('subprojects'))) return 'other'
    return { ...inside, conditions: [...context.conditions, { truth: 'unknown' }] }
  }

  private applyPlugins(head: readonly ScriptToken[], context: Context): void {
    const words = wordsOf(head)
    if (words.at(-1) === 'false') return
    const from = head.findIndex(({ kind, text }) => kind === 'word' && text === 'from')
    if (from >= 0) {
      const isCall = isSymbol(head[from - 1], '(')
      const value = head.slice(from + 1, isCall ? closingOf(head, from - 1) : undefined)
      const file = evaluatePath(
        /^[:=]$/.test(value[0]?.text ?? '') ? value.slice(1) : value,
        this.scopeOf(context),
      )
      if (file !== undefined && this.scripts.files.has(file)) this.apply(file, context)
      else if (words.some((word) => NAMES_TOOL.test(word))) {
        const message = `The script ${stringsOf(head).join('')} that it applies is not in the checkout.`
        this.scripts.notes.push({ file: context.file, message, isLoss: true })
      }
      return
    }
    const alias = words.indexOf('plugins')
    const aliased =
      alias < 0
        ? undefined
        : this.scripts.idOfAlias(words.slice(alias + 1).filter((word) => !/^(?:get|pluginId)$/.test(word)))
    for (const id of aliased === undefined ? words : [aliased]) {
      const file = this.scripts.pluginFile(id)
      if (file !== undefined) this.apply(file, context)
      else if (PLUGIN_ID.test(id) && context.project === this.target) {
        this.listener.pluginApplied(context.conditions)
      }
    }
  }

  private assignVariable(head: readonly ScriptToken[], context: Context): void {
    const scope = this.scopeOf(context)
    const [left = [], right] = splitAt(head, '=')
    const words = wordsOf(splitAt(left, ':')[0] ?? [])
    const assign = (name: string | undefined, value: readonly ScriptToken[]): void => {
      // Which of two values holds is not known when the second is set in a branch.
      const isOpen =
        name !== undefined &&
        context.conditions.length > 0 &&
        this.variables.has(name) &&
        !/^(?:def|va[lr])$/.test(words[0] ?? '')
      if (name !== undefined) this.variables.set(name, isOpen ? undefined : evaluate(value, scope))
    }
    const call = head.findIndex((token) => isSymbol(token, '('))
    const values = call < 0 ? [] : splitAt(head.slice(call + 1, closingOf(head, call)), ',')
    if (words.includes('buildDir') || words.includes('buildDirectory')) {
      const isSet = /^(?:project |layout )*build(?:Dir|Directory)(?: set\b|$)/.test(words.join(' '))
      const folder = isSet ? evaluatePath(right ?? values[0] ?? [], scope) : undefined
      if (folder !== undefined) context.project.outputFolder = folder
    } else if (words[0] === 'val' && words[2] === 'by' && values[0]) assign(words[1], values[0])
    else if (
      !right &&
      values.length === 2 &&
      [...context.around, ...words].some((word) => /^ext(?:ra)?$/.test(word))
    ) {
      assign(stringsOf(head)[0], values[1] ?? [])
    } else if (right) {
      const isDeclared = /^(?:def|va[lr]|final|private|String|File|ext|extra|project|rootProject)$/.test(
        words[0] ?? '',
      )
      const isKnown = words.length === 1 && this.variables.has(words[0] ?? '')
      if (isDeclared || isKnown || context.around.at(-1) === 'ext') assign(words.at(-1), right)
    }
  }
}
