// The bundle has no mutants, so here the tests of the action run its source.
import { summary } from '@actions/core'
import { context } from '@actions/github'
import { runAction } from '../../src/github/run.ts'
import { Project } from '../support/project.js'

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

const inOwnProcess = Project.launch
// One at a time, as they share the environment. A test that watches the process needs a real one.
Project.launch = (main, settings) =>
  settings.onStart ? inOwnProcess(main, settings) : (last = last.then(() => launch(settings)))
