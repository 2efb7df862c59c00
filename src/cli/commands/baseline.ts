import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { toSlashes, tryStat } from '../../workspace/paths.js'
import { createUsageError } from '../arguments.js'
import { addToBaseline } from '../baseline/add.js'
import { pruneBaseline } from '../baseline/prune.js'
import { updateBaseline } from '../baseline/update.js'
import { writeBaseline } from '../baseline/write.js'
import type { Call } from '../local-review.js'

export function runBaseline(call: Call): Promise<number> {
  const [file, second] = call.operands
  if (file === undefined || second !== undefined) {
    throw createUsageError('baseline needs one FILE. Name reports with --path.')
  }
  const patterns = call.reader.readList('add').flatMap((list) => list.split(/[\s,]+/).filter(Boolean))
  const shouldPrune = call.reader.readFlag('prune', false)
  const shouldUpdate = call.reader.readFlag('update', false)
  if ([shouldPrune, shouldUpdate, patterns.length > 0].filter(Boolean).length > 1) {
    throw createUsageError('baseline takes either --prune or --add or --update.')
  }

  // Read before anything else, so that an edit by another process during this command is noticed.
  const name = toSlashes(file)
  const path = resolve(call.root, name)
  const editedFrom = tryStat(path)?.isFile() ? readFileSync(path) : undefined
  if (shouldPrune) return pruneBaseline(name, editedFrom, call)
  if (shouldUpdate) return updateBaseline(name, editedFrom, call)
  if (patterns.length > 0) return addToBaseline(patterns, name, editedFrom, call)
  if (call.reader.isSet('add')) {
    throw createUsageError('--add needs a bug pattern, such as CT_CONSTRUCTOR_THROW.')
  }
  return writeBaseline(name, editedFrom, call)
}
