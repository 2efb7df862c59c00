import {
  chmodSync,
  existsSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { userInfo } from 'node:os'
import { dirname, join, resolve } from 'node:path'
import { statOf } from '../workspace/workspace.js'

/**
 * A few lines in the home folder that lead a build to the hooks of its own job, and do nothing in any other.
 * Jobs that share a home folder share them too, and the last one to end takes them out.
 */
export interface Loader {
  file: string
  comment: string
  lines: string[]
}

/** Kept in the loader's first line. `created` counts the file and the folders above it that were not there. */
interface Holders {
  jobs: string[]
  created: number
}

const BLOCK = /(?:\r\n@REM|\n#|\n\/\/) findbugs-filter begin ([\w-]+)[^]*?findbugs-filter end\r?\n/
const LOCK_WAIT_MS = 5000

const SHELL = [
  'if [ -n "${FINDBUGS_FILTER_JOB:-}" ] && [ -f "$FINDBUGS_FILTER_JOB/on" ]; then . "$FINDBUGS_FILTER_JOB/mavenrc"; fi',
]
const BATCH = [
  '@if defined FINDBUGS_FILTER_JOB if exist "%FINDBUGS_FILTER_JOB%\\on" call "%FINDBUGS_FILTER_JOB%\\mavenrc.cmd"',
]
const GRADLE = [
  "def job = System.getenv('FINDBUGS_FILTER_JOB')",
  "if (job && new File(job, 'findbugs-filter.gradle').exists() && !System.getenv('FINDBUGS_FILTER_IN_BUILD')) {",
  "    if (gradle.gradleVersion ==~ /([1-5]\\.|6\\.0\\b).*/) logger.warn('findbugs-filter: The hook needs Gradle 6.1, and left this build as it is.')",
  "    else apply from: new File(job, 'findbugs-filter.gradle')",
  '}',
]

export function loadersFor(env: NodeJS.ProcessEnv, platform: NodeJS.Platform): Loader[] {
  const isWindows = platform === 'win32'
  const home = (isWindows ? env.USERPROFILE : env.HOME) || accountHome()
  // Java goes by the account, which in a container's job has another home than HOME.
  const gradleHomes = env.GRADLE_USER_HOME
    ? [resolve(env.GRADLE_USER_HOME)]
    : [home, accountHome()].filter((own) => statOf(own)?.isDirectory()).map((own) => join(own, '.gradle'))
  return [
    { file: join(env.HOME || home, '.mavenrc'), comment: '#', lines: SHELL },
    ...(isWindows ? [{ file: join(home, 'mavenrc_pre.cmd'), comment: '@REM', lines: BATCH }] : []),
    ...[...new Set(gradleHomes)].map((own) => ({
      file: join(own, 'init.d', 'findbugs-filter.gradle'),
      comment: '//',
      lines: GRADLE,
    })),
  ]
}

function accountHome(): string {
  try {
    return userInfo().homedir
  } catch {
    return ''
  }
}

export function addLoader(loader: Loader, job: string): void {
  let created = 0
  for (let path = loader.file; !existsSync(path); path = dirname(path)) created++
  mkdirSync(dirname(loader.file), { recursive: true })
  locked(loader.file, () => {
    const { others, holders = { jobs: [], created } } = read(loader.file, job)
    write(loader, others, { ...holders, jobs: [...holders.jobs, job] })
  })
}

export function removeLoader(loader: Loader, job: string): void {
  if (!existsSync(loader.file)) return
  const emptied = locked(loader.file, () => {
    const { others, holders } = read(loader.file, job)
    if (!holders) return 0
    if (holders.jobs.length > 0 || others !== '' || holders.created === 0) {
      write(loader, others, holders)
      return 0
    }
    rmSync(loader.file)
    return holders.created - 1
  })
  try {
    for (let left = emptied, folder = dirname(loader.file); left > 0; left--, folder = dirname(folder)) {
      rmdirSync(folder)
    }
  } catch {
    // A build has put files of its own there.
  }
}

/** `others` is the file without the loader. The holders are without this job, and without any that is gone. */
function read(file: string, job: string): { others: string; holders: Holders | undefined } {
  const text = existsSync(file) ? readFileSync(file, 'latin1') : ''
  const [, written] = BLOCK.exec(text) ?? []
  const holders = written && (JSON.parse(Buffer.from(written, 'base64url').toString()) as Holders)
  return {
    others: text.replace(BLOCK, ''),
    holders: holders
      ? { ...holders, jobs: holders.jobs.filter((own) => own !== job && existsSync(own)) }
      : undefined,
  }
}

function write({ file, comment, lines }: Loader, others: string, holders: Holders): void {
  const first = `${comment} findbugs-filter begin ${Buffer.from(JSON.stringify(holders)).toString('base64url')}`
  const block = ['', first, ...lines, `${comment} findbugs-filter end`, '']
  const lineEnd = file.endsWith('.cmd') ? '\r\n' : '\n'
  const target = existsSync(file) ? realpathSync(file) : file
  const draft = `${target}.${process.pid}.tmp`
  const text = others + (holders.jobs.length > 0 ? block.join(lineEnd) : '')
  const mode = statOf(target)?.mode
  writeFileSync(draft, text, { encoding: 'latin1', mode })
  if (mode !== undefined) chmodSync(draft, mode)
  renameSync(draft, target)
}

/** A lock that outlasts the wait is that of a job that was killed. */
function locked<T>(file: string, edit: () => T): T {
  const lock = `${file}.findbugs-filter-lock`
  const deadline = Date.now() + LOCK_WAIT_MS
  while (mkdirSync(lock, { recursive: true }) === undefined && Date.now() < deadline) {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10)
  }
  try {
    return edit()
  } finally {
    rmSync(lock, { recursive: true, force: true })
  }
}
