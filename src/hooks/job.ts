import { createHash } from 'node:crypto'
import {
  appendFileSync,
  cpSync,
  existsSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, resolve } from 'node:path'
import { FREE_SOME_SPACE, InputError, getErrorMessage, isDiskFull } from '../util/errors.js'
import type { Log } from '../util/log.js'
import { tryStat } from '../workspace/paths.js'
import { addLoader, listLoaders, listPluginLoaders, removeLoader } from './loaders.js'
import { BATCH_STARTUP, writeShellStartup } from './maven/startup-scripts.js'

/** Names the job's folder to its builds and its gate. */
const JOB_VARIABLE = 'FINDBUGS_FILTER_JOB'

/** Gradle's configuration cache notices a change to a script, and not to the files that the script looks for. */
const GRADLE_SCRIPT = 'findbugs-filter.gradle'
/** The cache does not track a script without statements, so later jobs would reuse an entry with the hook off. */
const SWITCHED_OFF_SCRIPT = "logger.debug('findbugs-filter: The hook is off.')\n"

/**
 * What the hooks do in a build. `capture` only watches. The other two belong to the setup step: both defer the build's
 * failure to the gate, and `lift-filters` also takes the filters off. The hooks look for a file named after the mode.
 */
export type HookMode = (typeof MODES)[number]
const MODES = ['capture', 'lift-filters', 'keep-filters'] as const

/**
 * The folder in which the hooks of one job, or of one `exec`, lie and leave their build results. The lines in the home
 * folder load the hooks from here, so they do nothing in another job. The hooks and the gate come from one release,
 * so the layout is not an interface:
 *
 * - `manifests/*.json`: one build's planned analyses, with the module, filters and outcome of each (build-results.ts)
 * - `captures/ID/bugs`: every bug of one SpotBugs run, as a report
 * - `captures/ID/run`: that run's settings and filters, and what hid each bug (captures.ts)
 * - `copies/`: reports and filters, which a later `clean` may delete
 */
export class Job {
  /** `isOver`: it is what the last `exec` left, and other builds may have run since. */
  constructor(
    readonly folder: string,
    readonly isOver = false,
  ) {}

  /** The job that this process is a step of. */
  static findCurrent(env: NodeJS.ProcessEnv): Job | undefined {
    const folder = env[JOB_VARIABLE]
    return folder && existsSync(folder) ? new Job(folder) : undefined
  }

  static create(env: NodeJS.ProcessEnv): Job {
    const temp = resolve(env.RUNNER_TEMP || tmpdir())
    // A runner empties its folder for each job, and a name that stays lets Gradle reuse its configuration cache.
    const usualFolder = join(temp, 'findbugs-filter')
    const isFree = env.RUNNER_TEMP && mkdirSync(usualFolder, { recursive: true }) !== undefined
    return new Job(isFree ? usualFolder : mkdtempSync(`${usualFolder}-`))
  }

  /** For `exec`. A name that stays lets Gradle reuse its configuration cache. */
  static createFor(project: string): Job {
    const folder = `${getKeptFolder(project)}-running`
    mkdirSync(dirname(folder), { recursive: true, mode: 0o700 })
    const isFree = isOurs(dirname(folder)) && mkdirSync(folder, { recursive: true }) !== undefined
    return isFree ? new Job(folder) : Job.create({})
  }

  /** What the last `exec` in a project left for the commands that follow it. */
  static findLastIn(project: string): Job | undefined {
    const folder = getKeptFolder(project)
    return isOurs(dirname(folder)) && existsSync(folder) ? new Job(folder, true) : undefined
  }

  keepFor(project: string): Job {
    const folder = getKeptFolder(project)
    mkdirSync(dirname(folder), { recursive: true, mode: 0o700 })
    if (!isOurs(dirname(folder))) return this
    rmSync(folder, { recursive: true, force: true })
    renameSync(this.folder, folder)
    return new Job(folder)
  }

  /** The environment variables that lead a build to this job's hooks. */
  getVariables(): Record<string, string> {
    return { [JOB_VARIABLE]: this.folder }
  }

  /** Puts the hooks in place for the builds that have `getVariables()`. */
  turnOn(mode: HookMode, env: NodeJS.ProcessEnv, log: Log): void {
    // The hooks are in dist/hooks, beside the folder of every bundle that installs them.
    cpSync(join(dirname(realpathSync(process.argv[1] ?? '')), '../hooks'), this.folder, { recursive: true })
    const command = [
      process.execPath,
      this.getPath('class-path/index.js'),
      this.getPath('maven-extension.jar'),
    ]
    writeFileSync(this.getPath('mavenrc'), writeShellStartup(command))
    writeFileSync(this.getPath('mavenrc.cmd'), BATCH_STARTUP)
    for (const oldMarker of [...MODES, 'unchanged']) rmSync(this.getPath(oldMarker), { force: true })
    for (const marker of [mode, 'on']) writeFileSync(this.getPath(marker), '')
    if (mode !== 'capture') writeFileSync(this.getPath('has-deferred'), '')
    if (!existsSync(this.getPath('started'))) writeFileSync(this.getPath('started'), '')
    appendFileSync(this.getPath(GRADLE_SCRIPT), `// Mode: ${mode}\n`)

    const loaders = listLoaders(env, process.platform)
    if (mode === 'capture') loaders.push(...listPluginLoaders(env, process.platform))
    const faults = loaders.flatMap((loader) => {
      try {
        addLoader(loader, this.folder)
        return []
      } catch (error) {
        return [`${loader.file} cannot be written (${getErrorMessage(error)}).`]
      }
    })
    if (faults.length === loaders.length) {
      throw new InputError(
        faults.join(' '),
        faults.some(isDiskFull) ? FREE_SOME_SPACE : 'Set HOME and GRADLE_USER_HOME to writable folders.',
      )
    }
    for (const fault of faults) log.warn(`${fault} Builds that read that file will run without the hook.`)
  }

  /** Lets the Maven hook skip SpotBugs in the modules of these folders. */
  allowSkipping(folders: readonly string[]): void {
    writeFileSync(this.getPath('unchanged'), folders.join('\n'))
  }

  turnOff(): void {
    rmSync(this.getPath('on'), { force: true })
    if (existsSync(this.getPath(GRADLE_SCRIPT))) {
      writeFileSync(this.getPath(GRADLE_SCRIPT), SWITCHED_OFF_SCRIPT)
    }
  }

  /** Called by the gate, so that a later build fails on bugs again. Capture defers nothing, and stays on. */
  stopDeferring(): void {
    if (!this.isCapturing()) this.turnOff()
  }

  isCapturing(): boolean {
    return existsSync(this.getPath('capture'))
  }

  /** Whether a setup step ran, so that a build's failure may be waiting for the gate. */
  hasDeferred(): boolean {
    return existsSync(this.getPath('has-deferred'))
  }

  /** When the hooks were first installed, by the clock that stamps files. */
  getStartTime(): number {
    return tryStat(this.getPath('started'))?.mtimeMs ?? 0
  }

  /** When the hooks were switched off. */
  getEndTime(): number {
    return tryStat(this.getPath(GRADLE_SCRIPT))?.mtimeMs ?? 0
  }

  restoreHome(env: NodeJS.ProcessEnv, log: Log): void {
    this.turnOff()
    for (const loader of [
      ...listLoaders(env, process.platform),
      ...listPluginLoaders(env, process.platform),
    ]) {
      try {
        removeLoader(loader, this.folder)
      } catch (error) {
        log.warn(
          `${loader.file} could not be restored (${getErrorMessage(error)}). The lines left in that file have no effect.`,
        )
      }
    }
  }

  /** Keeps a file's content in this folder under its own name, as the hooks do, and returns the copy's path. */
  storeCopy(name: string, content: Buffer): string {
    const copy = this.getPath(`copies/${hashContent(content)}/${name}`)
    if (!existsSync(copy)) {
      mkdirSync(dirname(copy), { recursive: true })
      writeFileSync(copy, content)
    }
    return copy
  }

  remove(): void {
    rmSync(this.folder, { recursive: true, force: true })
  }

  /** Notes how the command of `exec` failed, for the commands that follow. */
  markFailed(how: string): void {
    writeFileSync(this.getPath('failed'), how)
  }

  readFailure(): string | undefined {
    return existsSync(this.getPath('failed')) ? readFileSync(this.getPath('failed'), 'utf8') : undefined
  }

  /** Notes the analyses that a gate has checked, by their IDs. */
  markChecked(ids: readonly string[]): void {
    appendFileSync(this.getPath('checked'), ids.map((id) => `${id}\n`).join(''))
  }

  readCheckedIds(): Set<string> {
    return new Set(
      existsSync(this.getPath('checked')) ? readFileSync(this.getPath('checked'), 'utf8').split('\n') : [],
    )
  }

  getPath(name: string): string {
    return join(this.folder, name)
  }
}

function getKeptFolder(project: string): string {
  return join(
    tmpdir(),
    `findbugs-filter-of-${process.getuid?.() ?? 'user'}`,
    hashContent(realpathSync(project)),
  )
}

function hashContent(content: string | Buffer): string {
  return createHash('sha256').update(content).digest('hex').slice(0, 20)
}

/** Anyone can make a folder of that name, and a build result says which bugs to hide. */
function isOurs(folder: string): boolean {
  const stats = lstatSync(folder, { throwIfNoEntry: false })
  return stats?.isDirectory() === true && stats.uid === (process.getuid?.() ?? stats.uid)
}
