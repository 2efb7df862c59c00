import { getInput } from '@actions/core'
import { runHookStep } from './github/hook-step.js'
import { OptionReader } from './review/options.js'

void runHookStep(() => {
  const reader = new OptionReader(getInput)
  const liftsFilters = reader.readFlag('lift-filters', true)
  reader.throwIfInvalid()
  return liftsFilters ? 'lift-filters' : 'keep-filters'
})
