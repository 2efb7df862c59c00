import { summary } from '@actions/core'
import { context } from '@actions/github'
import { runAction } from '../../src/github/run.ts'

let last = Promise.resolve()

async function launch({ env }) {
  const { env: ownEnv, stdout } = process
  const { write } = stdout
  let written = ''
  process.env = { PATH: ownEnv.PATH, ...env }
  stdout.write = (text) => (written += text)
  // The toolkit reads these once.
  Object.assign(context, new context.constructor())
  summary._filePath = undefined
  try {
    await runAction()
    return { code: process.exitCode ?? 0, stdout: written, stderr: '' }
  } finally {
    Object.assign(process, { env: ownEnv, exitCode: undefined })
    stdout.write = write
  }
}

/** Runs the action's source in this process. Runs take turns, as they share the environment. */
export const runInProcess = (settings) => (last = last.then(() => launch(settings)))
