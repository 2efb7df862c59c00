import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { findUncheckedFailures } from '../../analysis/read/deferred-failures.js'
import { openCheckout } from '../../analysis/read/find-reports.js'
import { planSkips } from '../../change/unaffected.js'
import { readBuildResults } from '../../hooks/build-results.js'
import { type HookMode, Job } from '../../hooks/job.js'
import type { OptionReader } from '../../review/options.js'
import { explainFailure, InputError, getErrorMessage } from '../../util/errors.js'
import { onInterrupt } from '../../util/interrupts.js'
import { addEnclosingProject, openProjectFolder, findWorkspaceRoot } from '../../workspace/checkout.js'
import { isStandardOutput } from '../../workspace/output-files.js'
import { createUsageError } from '../arguments.js'
import { readGitChange } from '../git-change.js'
import { type Call, readLocalOptions } from '../local-review.js'
import { runGate } from './gate.js'

/** Runs a build with the hooks, then gates. The build results stay, for the commands that follow. */
export async function runExec(call: Call): Promise<number> {
  const { operands, reader, root, console } = call
  if (operands.length === 0) {
    throw createUsageError('exec needs a command: findbugs-filter exec --capture -- mvn verify.')
  }
  const mode = readHookMode(reader)
  // A mistake in a flag is reported before the build, not after it.
  const { exports } = readLocalOptions(reader)
  const project = openProjectFolder(findWorkspaceRoot(root))
  const { env } = console.host

  const runningJob = Job.createFor(project)
  let failure
  try {
    runningJob.turnOn(mode, env, console)
    if (reader.readFlag('skip-unchanged', false)) {
      const checkout = addEnclosingProject(openCheckout(root, undefined, undefined, console), console)
      const { bases } = readGitChange(checkout, reader.readText('base'), () =>
        Promise.resolve({ why: 'only the diff is needed' }),
      )
      planSkips(runningJob, await bases[0].fetchDiff(), checkout, console)
    }
    const keepsOutputFree = Object.values(exports).some(isStandardOutput)
    failure = await runBuild(operands, root, { ...env, ...runningJob.getVariables() }, keepsOutputFree)
    if (failure !== undefined) runningJob.markFailed(failure)
  } catch (error) {
    runningJob.restoreHome(env, console)
    runningJob.remove()
    throw error
  }
  runningJob.restoreHome(env, console)
  const job = runningJob.keepFor(project)

  try {
    const status = await runGate({ ...call, operands: [], job })
    const uncheckedFailure = findUncheckedFailures(
      readBuildResults(job),
      'Set --workspace and --path so that they include that report.',
    )
    if (uncheckedFailure) console.error(uncheckedFailure.message)
    return Math.max(status, Number(failure !== undefined || uncheckedFailure !== undefined))
  } catch (error) {
    if (failure === undefined) throw error
    console.error(explainFailure(error, console))
    return 1
  } finally {
    if (failure !== undefined) console.error(`The build failed: ${failure}.`)
  }
}

function readHookMode(reader: OptionReader): HookMode {
  if (!reader.readFlag('capture', false)) {
    if (reader.isSet('skip-unchanged')) throw createUsageError('--skip-unchanged needs --capture.')
    return reader.readFlag('lift-filters', true) ? 'lift-filters' : 'keep-filters'
  }
  if (reader.readText('lift-filters') !== undefined) {
    throw createUsageError(
      '--capture does not change the build, so it cannot be combined with --lift-filters.',
    )
  }
  return 'capture'
}

/** Says how the command failed, if it did. A signal goes to the command, so that the home folder is still restored. */
async function runBuild(
  words: readonly string[],
  cwd: string,
  env: NodeJS.ProcessEnv,
  keepsOutputFree: boolean,
): Promise<string | undefined> {
  const [program = '', ...args] = words
  const options = { cwd, env, stdio: [0, keepsOutputFree ? 2 : 1, 2] }
  let interrupt: string | undefined
  const stopPassingSignals = onInterrupt((signal) => child.kill((interrupt = signal)))
  // On Windows, Maven and Gradle are batch files, which only the shell starts.
  const child =
    process.platform === 'win32'
      ? spawn([program.replaceAll('/', '\\'), ...args].map(quoteForCmd).join(' '), {
          ...options,
          shell: true,
        })
      : spawn(program, args, options)
  try {
    const [code, signal] = (await once(child, 'close')) as [number | null, string | null]
    // A script may catch the signal, and end as if it had finished.
    if (code === 0 && interrupt) return `${program} ended with ${interrupt}`
    return code === 0 ? undefined : `${program} ended with ${signal ?? `the status ${code ?? ''}`}`
  } catch (error) {
    throw new InputError(
      `${program} cannot be run (${getErrorMessage(error)}).`,
      'Check the command after --.',
    )
  } finally {
    stopPassingSignals()
  }
}

function quoteForCmd(word: string): string {
  return /^[\w.:=,\\/-]+$/.test(word) ? word : `"${word.replaceAll('"', '""')}"`
}
