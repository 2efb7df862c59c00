import { execFileSync } from 'node:child_process'
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  utimesSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { expect, onTestFinished } from 'vitest'
import { Console } from '../../src/cli/console.ts'
import { runCli } from '../../src/cli/run.ts'
import { LoopbackGitHub } from './github.js'
import { ACTION, CLI, inputEnvironment, ROOT, run } from './process.js'
import { java, report } from './xml.js'

export const SAMPLE = join(ROOT, 'examples/shop')
export const REPORT = 'target/spotbugsXml.xml'
export const APP = 'src/main/java/com/acme/App.java'
export const SHA = 'a'.repeat(40)

const { PATH } = process.env
const GIT_EPOCH = 1_700_000_000
/** Spares each short run the optimising of the HTTP parser's WebAssembly. */
const QUICK_START = '--liftoff-only'

/** As `main`, runs the action from its source and without a process, for the many cases that test no wiring. */
export const SOURCE = 'source'

/** A test that watches the process needs a real one. */
async function launch(main, settings) {
  if (main === SOURCE && !settings.onStart) return (await import('./in-process.js')).runInProcess(settings)
  return run(process.execPath, [QUICK_START, main === SOURCE ? ACTION : main], settings)
}

export async function startGitHub(settings) {
  const hub = await LoopbackGitHub.start(settings)
  onTestFinished(() => hub.stop())
  return hub
}

/** A folder that lives for one test, in which the command line and the action run. */
export class Project {
  gitCalls = 0

  constructor(files = {}) {
    this.root = realpathSync(mkdtempSync(join(tmpdir(), 'findbugs-filter-')))
    onTestFinished(() => rmSync(this.root, { recursive: true, force: true }))
    this.write(files)
  }

  /** What `action` runs unless it is told. Mutation testing sets SOURCE, as the bundle has no mutants. */
  static main = ACTION

  /** One Maven module with these bugs, and App.java. */
  static withBugs(bugs, files = {}) {
    return new Project({ [REPORT]: report(bugs), [APP]: java(), ...files })
  }

  /** A folder that outlives the test. */
  static at(root) {
    return Object.assign(Object.create(Project.prototype), { root })
  }

  static sample() {
    const project = new Project()
    cpSync(SAMPLE, project.root, { recursive: true })
    return project
  }

  path(name) {
    return join(this.root, name)
  }

  /** `null` deletes a file. */
  write(files) {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(this.path(name)), { recursive: true })
      if (content === null) rmSync(this.path(name))
      else writeFileSync(this.path(name), content)
    }
    return this
  }

  /** Sets the time stamps of files, in seconds. */
  stamp(times) {
    for (const [name, time] of Object.entries(times)) utimesSync(this.path(name), time, time)
    return this
  }

  read(name, encoding = 'utf8') {
    return readFileSync(this.path(name), encoding)
  }

  /** An object before the arguments may give git its `input`. */
  git(...args) {
    const { input } = typeof args[0] === 'object' ? args.shift() : {}
    // A clock of its own, so that whether two like commits are one does not hang on the machine's speed.
    const date = `${GIT_EPOCH + this.gitCalls++} +0000`
    const env = {
      PATH,
      GIT_CONFIG_NOSYSTEM: '1',
      GIT_TEMPLATE_DIR: '',
      GIT_AUTHOR_DATE: date,
      GIT_COMMITTER_DATE: date,
    }
    const settings = [
      'user.name=Test',
      'user.email=test@example.com',
      'init.defaultBranch=main',
      'init.defaultRefFormat=files',
      'maintenance.auto=false',
      'core.fsync=none',
    ].flatMap((setting) => ['-c', setting])
    return execFileSync('git', [...settings, ...args], {
      cwd: this.root,
      env,
      input,
      encoding: 'utf8',
      stdio: 'pipe',
      maxBuffer: 2 ** 28,
    })
  }

  commit(files) {
    if (!existsSync(this.path('.git'))) this.git('init')
    this.write(files).git('add', '-A')
    this.git('commit', '--allow-empty', '-m', 'Change')
    return this.head()
  }

  /** Read from git's files, which is quicker than asking it. */
  head() {
    const head = this.read('.git/HEAD').trim()
    return head.startsWith('ref: ') ? this.read(`.git/${head.slice(5)}`).trim() : head
  }

  /** The same files, seen from one of their folders. */
  inside(folder) {
    return Object.assign(Object.create(this), { root: this.path(folder) })
  }

  /** Runs the command line in this process. */
  async cli(...args) {
    const said = { stdout: '', stderr: '' }
    const stream = (name) => ({ isTTY: this.isTerminal, write: (text) => (said[name] += text) })
    const host = {
      stdout: stream('stdout'),
      stderr: stream('stderr'),
      env: { NO_COLOR: '1', ...this.env },
      cwd: () => this.root,
    }
    const code = await runCli(args, new Console(host))
    expect(said.stderr).not.toContain('failed unexpectedly')
    return { code, ...said }
  }

  /** Runs the command line's bundle as a process. */
  bundle(...args) {
    return run(process.execPath, [CLI, ...args], { cwd: this.root })
  }

  /** Runs the command line and adds what it wrote to --output-json. */
  json(...args) {
    return this.jsonBy('cli', args)
  }

  bundleJson(...args) {
    return this.jsonBy('bundle', args)
  }

  async jsonBy(runner, args) {
    const output = new Project().path('result.json')
    const result = await this[runner]('--output-json', output, ...args)
    expect(result.code, result.stderr).toBeLessThan(2)
    return { ...result, ...JSON.parse(readFileSync(output, 'utf8')) }
  }

  /** Runs the action as the runner would, by default for a push. */
  async action(inputs = {}, { hub, event = {}, env = {}, main = Project.main, onStart } = {}) {
    hub ??= await startGitHub()
    const runner = new Project({ output: '', summary: '', event: JSON.stringify(event.payload ?? {}) })
    const result = await launch(main, {
      cwd: this.root,
      onStart,
      env: {
        ...inputEnvironment(inputs),
        GITHUB_WORKSPACE: this.root,
        GITHUB_API_URL: hub.url,
        GITHUB_SERVER_URL: 'https://git.example.com',
        GITHUB_REPOSITORY: 'acme/shop',
        GITHUB_SHA: event.sha ?? SHA,
        GITHUB_EVENT_NAME: event.name ?? 'push',
        GITHUB_EVENT_PATH: runner.path('event'),
        GITHUB_OUTPUT: runner.path('output'),
        GITHUB_STEP_SUMMARY: runner.path('summary'),
        FINDBUGS_FILTER_BACKOFF_MS: '5',
        ...env,
      },
    })
    expect(hub.mistakes).toEqual([])
    expect(result.stdout + result.stderr).not.toMatch(/^\s+at .*:\d+:\d+|failed unexpectedly/m)
    const outputs = [...runner.read('output').matchAll(/^(.+)<<(.+)\n([^]*?)\n\2$/gm)].map(
      ([, name, , value]) => [name, value],
    )
    const check = hub.checks.at(-1)
    return {
      ...result,
      hub,
      check,
      outputs: Object.fromEntries(outputs),
      summary: runner.read('summary'),
      places: check?.annotations.map(({ path, start_line }) => `${path}:${start_line}`),
      commands: result.stdout.split('\n').filter((line) => /^\s*::/.test(line)),
    }
  }
}
