import type { Change } from '../../change/change.js'
import type { Log } from '../../util/log.js'
import type { Inputs } from '../inputs.js'
import type { Options } from '../options.js'

/** What every stage is given. */
export interface Run {
  inputs: Inputs
  options: Options
  change: Change
  log: Log
}
