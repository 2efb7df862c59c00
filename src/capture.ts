import { getInput } from '@actions/core'
import { runHookStep } from './github/hook-step.js'
import { OptionReader } from './review/options.js'

void runHookStep(
  () => 'capture',
  async (job, log) => {
    const reader = new OptionReader(getInput)
    const skipsUnchanged = reader.readFlag('skip-unchanged', false)
    reader.throwIfInvalid()
    if (!skipsUnchanged) return
    // Loaded only here, because the HTTP client and the POM reader would slow down every other job.
    const { planSkipsForEvent } = await import('./github/skip-unchanged.js')
    await planSkipsForEvent(job, reader.readText('token'), log)
  },
)
