import type { Origin } from '../module.js'
import type { Truth } from './conditions.js'
import type { VariableScope } from './expression.js'
import type { ScriptToken } from './script.js'

/** A branch that may not be taken. Statements in the same branch share one of these objects. */
export interface Condition {
  truth: Exclude<Truth, boolean>
}

/** One statement that concerns SpotBugs in a project. */
export interface ScriptStep {
  /** The words of the blocks around the statement. */
  around: readonly string[]
  head: readonly ScriptToken[]
  scope: VariableScope
  origin: Origin
  conditions: readonly Condition[]
}
