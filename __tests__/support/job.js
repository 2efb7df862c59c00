import { existsSync, lstatSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { parse } from 'yaml'
import { ROOT, run } from './process.js'
import { Project } from './project.js'

const readAction = (folder) => ({ folder, ...parse(readFileSync(join(ROOT, folder, 'action.yml'), 'utf8')) })
export const SETUP = readAction('setup')
const CAPTURE = readAction('capture')

/** The values that a step wrote to a file such as GITHUB_ENV. */
export const readStepValues = (text) =>
  Object.fromEntries(
    [...text.matchAll(/^(.+)<<(.+)\n([^]*?)\n\2$/gm)].map(([, name, , value]) => [name, value]),
  )

/** Every file and folder under a folder, with its mode and bytes. */
export function snapshot(folder, leftOut = /^$/) {
  const names = readdirSync(folder, { recursive: true }).filter((name) => !leftOut.test(name))
  return Object.fromEntries(
    names.sort().map((name) => {
      const stats = lstatSync(join(folder, name))
      return [name, [stats.mode, stats.isFile() && readFileSync(join(folder, name), 'latin1')]]
    }),
  )
}

/** The steps of one job on one runner, which passes on their environment and state. Its paths have spaces. */
export class Job {
  constructor(
    project,
    { home = new Project().write({ 'my home/.profile': '' }).inside('my home'), env } = {},
  ) {
    this.project = project
    this.home = home
    this.temp = new Project({ 'runner temp/.keep': '' }).inside('runner temp')
    this.env = {
      HOME: home.root,
      GRADLE_USER_HOME: home.path('.gradle'),
      // Java asks the account for its home folder, and not HOME.
      JAVA_TOOL_OPTIONS: `-Duser.home="${home.root}"`,
      RUNNER_TEMP: this.temp.root,
      ...env,
    }
    this.pendingPosts = []
  }

  get folder() {
    return this.env.FINDBUGS_FILTER_JOB
  }

  setup(inputs = {}) {
    return this.use(SETUP, inputs)
  }

  capture(inputs = {}) {
    return this.use(CAPTURE, inputs)
  }

  async use(action, inputs) {
    const given = Object.entries(action.inputs ?? {}).map(([name, input]) => [
      `INPUT_${name.toUpperCase()}`,
      String(inputs[name] ?? input.default),
    ])
    const { state, ...result } = await this.step(
      join(action.folder, action.runs.main),
      Object.fromEntries(given),
    )
    this.pendingPosts.push({ action, state })
    return result
  }

  post() {
    const { action, state } = this.pendingPosts.pop()
    const saved = Object.entries(state).map(([name, value]) => [`STATE_${name}`, value])
    return this.step(join(action.folder, action.runs.post), Object.fromEntries(saved))
  }

  async step(script, env) {
    const files = new Project({ env: '', state: '' })
    const result = await run(process.execPath, [join(ROOT, script)], {
      cwd: this.project.root,
      env: { ...this.env, ...env, GITHUB_ENV: files.path('env'), GITHUB_STATE: files.path('state') },
    })
    Object.assign(this.env, readStepValues(files.read('env')))
    return { ...result, state: readStepValues(files.read('state')) }
  }

  async run(command, args, env) {
    const result = await run(command, args, { cwd: this.project.root, env: { ...this.env, ...env } })
    return { ...result, log: result.stdout + result.stderr }
  }

  /** The action, with what it wrote to output-json. `left` is each survivor as `TYPE@Class`. */
  async gate(inputs = {}, settings = {}) {
    const output = new Project().path('result.json')
    const result = await this.project.action(
      { 'output-json': output, ...inputs },
      { env: this.env, ...settings },
    )
    const json = existsSync(output) ? JSON.parse(readFileSync(output, 'utf8')) : { bugs: [] }
    const left = json.bugs
      .filter(({ status }) => status === 'surviving')
      .map((bug) => `${bug.type}@${bug.class.replace(/.*\./, '')}`)
    return { ...json, ...result, left: left.sort() }
  }
}
