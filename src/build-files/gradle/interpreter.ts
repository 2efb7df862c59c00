import { matchWords } from '../../util/regex.js'
import { listFoldersUp, joinPath, type ProjectPath } from '../../workspace/paths.js'
import { negate, type Truth, evaluateCondition } from './conditions.js'
import { evaluatePath, type GradleProject, type Value, type VariableScope } from './expression.js'
import { PluginSettings } from './plugin-settings.js'
import { findProjectReach, listStatementsFor } from './project-blocks.js'
import { toFolder, toGradlePath } from './project-path.js'
import {
  findClosing,
  isSymbol,
  isWord,
  listInside,
  type ScriptStatement,
  type ScriptToken,
  listStrings,
  listWords,
} from './script.js'
import type { ScriptStep } from './script-step.js'
import type { Scripts } from './scripts.js'
import { assignVariable } from './variables.js'

interface Context extends Pick<ScriptStep, 'around' | 'conditions'> {
  file: ProjectPath
  /** The project that the current block configures. */
  project: GradleProject
}

const NAMES_TOOL = /(?:spot|find)bugs/i
const PLUGIN_ID = matchWords(String.raw`com\.github\.spotbugs(-base)? findbugs SpotBugsPlugin`)
/** A block that starts with one of these words always runs. Any other block may not. */
const UNCONDITIONAL_BLOCK = matchWords(
  'plugins ext extra tasks reports xml html sarif text afterEvaluate projectsEvaluated class apply project target configure configureEach try',
  'i',
)
/** These words make a block conditional, unless the condition is a plugin that every analysis needs, such as `java`. */
const CONDITIONAL_BLOCK = matchWords(
  'when switch catch for while doFirst doLast withId withPlugin def fun void val var',
)
const ALWAYS_PRESENT = matchWords(
  String.raw`(org\.gradle\.)?java(-base)? Java(Base)?Plugin com\.github\.spotbugs.* SpotBugs(Base)?Plugin apply spotbugs[A-Z].*`,
)
const IRRELEVANT_BLOCKS = ['dependencies', 'buildscript', 'repositories']

function surelyRuns(words: readonly string[]): boolean {
  const dependsOnPlugin = words.includes('plugins') && words.length > 1
  if (dependsOnPlugin || words.some((word) => CONDITIONAL_BLOCK.test(word))) {
    return words.some((word) => ALWAYS_PRESENT.test(word))
  }
  return words.length === 0 || words.some((word) => NAMES_TOOL.test(word) || UNCONDITIONAL_BLOCK.test(word))
}

function addConditions(context: Context, truths: readonly Truth[]): Context {
  const conditions = truths.flatMap((truth) => (typeof truth === 'boolean' ? [] : { truth }))
  return { ...context, conditions: [...context.conditions, ...conditions] }
}

/** Follows the scripts that configure one project, in Gradle's order, and runs nothing. */
export class Interpreter {
  private readonly settings = new PluginSettings()
  private readonly variables = new Map<string, Value>()
  private readonly appliedScripts = new Set<string>()

  constructor(
    private readonly scripts: Scripts,
    private readonly projects: ReadonlyMap<string, GradleProject>,
    private readonly target: GradleProject,
  ) {}

  run(): PluginSettings {
    for (const folder of listFoldersUp(this.target.folder).reverse()) {
      const properties = this.scripts.files.readText(joinPath(folder, 'gradle.properties'))
      for (const [, name = '', value = ''] of properties.matchAll(/^([\w.-]+)[ \t]*=(.*)/gm)) {
        this.variables.set(name, value.trim())
      }
    }

    // The root project is configured first, and the target itself last.
    for (const path of listFoldersUp(toFolder(this.target.path)).reverse()) {
      const project = this.projects.get(toGradlePath(path))
      const file = project && this.scripts.findBuildFileIn(project.folder)
      if (project && file) this.applyScript(file, { file, project, around: [], conditions: [] })
    }
    return this.settings
  }

  private applyScript(file: ProjectPath, context: Context): void {
    const key = `${context.project.path} ${file}`
    if (this.appliedScripts.has(key)) return
    this.appliedScripts.add(key)
    this.walk(this.scripts.readStatements(file), { ...context, file, around: [] })
  }

  private getScope({ project }: Context): VariableScope {
    return { project, projects: this.projects, variables: this.variables }
  }

  private walk(statements: readonly ScriptStatement[], blockContext: Context): void {
    let context = blockContext
    let isElseTaken: Truth = false
    for (const statement of listStatementsFor(this.target.path, statements)) {
      let { head } = statement
      const truths: Truth[] = []
      if (head[0]?.text === 'else') {
        truths.push(isElseTaken)
        head = head.slice(1)
      }
      if (head[0]?.text === 'if' && isSymbol(head[1], '(')) {
        const truth = evaluateCondition(listInside(head, 1), this.getScope(context), this.scripts.files)
        const [isReached = true] = truths
        if (isReached === true || truth === true) isElseTaken = negate(truth)
        else isElseTaken = isReached === false ? false : 'unknown'
        truths.push(truth)
        head = head.slice(findClosing(head, 1) + 1)
      }
      if (truths.includes(false)) continue

      // After `if (…) return`, the rest of the block is conditional.
      const returnsEarly =
        truths.length > 0 && [head[0], statement.body?.[0]?.head[0]].some((token) => token?.text === 'return')
      if (returnsEarly && truths.every((truth) => truth === true)) return
      if (returnsEarly) context = addConditions(context, ['unknown'])
      else this.visit({ ...statement, head }, addConditions(context, truths))
    }
  }

  private visit({ head, body, line }: ScriptStatement, context: Context): void {
    const reach = body && findProjectReach(head, context.project, this.target)
    if (body && reach) {
      const projectContext = { ...context, project: this.target, around: [] }
      if (reach !== 'misses') {
        this.walk(body, reach === 'may include' ? addConditions(projectContext, ['unknown']) : projectContext)
      }
      return
    }

    const words = listWords(head)
    const scope = this.getScope(context)
    const around = [...context.around, ...words]
    if (context.around.at(-1) === 'plugins' || words.includes('apply')) this.applyPlugins(head, context)
    assignVariable({ ...context, head, scope }, this.variables)
    if (context.project === this.target && around.some((word) => NAMES_TOOL.test(word))) {
      this.settings.readStep({ ...context, head, scope, origin: { file: context.file, line } })
    }

    if (!body || IRRELEVANT_BLOCKS.includes(words[0] ?? '')) return
    const isStoredClosure = isSymbol(head.at(-1), '=')
    this.walk(
      body,
      addConditions({ ...context, around }, surelyRuns(words) && !isStoredClosure ? [] : ['unknown']),
    )
  }

  private applyPlugins(head: readonly ScriptToken[], context: Context): void {
    const words = listWords(head)
    // id("…") apply false
    if (words.at(-1) === 'false') return

    // apply from: "…", apply(from = "…")
    const fromAt = head.findIndex((token) => isWord(token, /^from$/))
    if (fromAt >= 0) {
      const argument = isSymbol(head[fromAt - 1], '(') ? listInside(head, fromAt - 1) : head.slice(fromAt)
      const valueStart = /^[:=]$/.test(argument[1]?.text ?? '') ? 2 : 1
      const file = evaluatePath(argument.slice(valueStart), this.getScope(context))
      if (file !== undefined && this.scripts.files.has(file)) this.applyScript(file, context)
      else if (words.some((word) => NAMES_TOOL.test(word))) {
        const message = `The script ${listStrings(head).join('')} that it applies is not in the checkout.`
        this.scripts.notes.push({ file: context.file, message, isLoss: true })
      }
      return
    }

    // alias(libs.plugins.spotbugs), id("com.github.spotbugs")
    const aliasedId = words.includes('plugins')
      ? this.scripts.resolveAlias(words.slice(words.indexOf('plugins') + 1))
      : undefined
    for (const id of aliasedId === undefined ? words : [aliasedId]) {
      const conventionPlugin = this.scripts.findPluginFile(id)
      if (conventionPlugin !== undefined) this.applyScript(conventionPlugin, context)
      else if (PLUGIN_ID.test(id) && context.project === this.target) {
        this.settings.applications.push(context.conditions)
      }
    }
  }
}
