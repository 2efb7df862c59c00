import { explainTarget } from '../../render/explanation.js'
import { createUsageError } from '../arguments.js'
import { type Call, readTarget, reviewLocally } from '../local-review.js'

export async function runExplain(call: Call): Promise<number> {
  const [target, second] = call.operands
  if (target === undefined || second !== undefined) {
    throw createUsageError('explain needs one PATH or PATH:LINE.')
  }
  const local = await reviewLocally(call)
  const lines = explainTarget(readTarget(target, local.checkout.workspace), local)
  call.console.printLines(lines.length > 0 ? lines.slice(0, -1) : [`The reports have no bug at ${target}.`])
  return 0
}
