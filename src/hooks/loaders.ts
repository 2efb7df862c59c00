import {
  chmodSync,
  chownSync,
  existsSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmdirSync,
  rmSync,
  type Stats,
  writeFileSync,
} from 'node:fs'
import { homedir, userInfo } from 'node:os'
import { dirname, join, resolve } from 'node:path'
import { isDefined, unique } from '../util/collections.js'
import { withFileLock } from '../util/file-lock.js'
import { followLinks, tryStat } from '../workspace/paths.js'

/**
 * A few lines in the home folder that lead a build to the hooks of its own job, and do nothing in any other.
 * Jobs that share a home folder share them too, and the last one to end takes them out.
 */
interface Loader {
  file: string
  comment: string
  lines: string[]
  /** A file that exists for as long as the loader does, and is the same in every job. */
  companion?: { file: string; read(job: string): Buffer }
}

/** Kept in the loader's first line. `created` counts the file and the folders above it that were not there. */
interface Holders {
  jobs: string[]
  created: number
}

const COMMENT_START = /\r\n@REM|\n#/
const BLOCK = new RegExp(
  `(?:${COMMENT_START.source}) findbugs-filter begin ([\\w-]+)[^]*?findbugs-filter end\\r?\\n`,
)
/** Every JVM reads these, and the later one wins. */
const JAVA_OPTION_VARIABLES = ['JAVA_TOOL_OPTIONS', '_JAVA_OPTIONS']
const USER_HOME_OPTION = /-Duser\.home=(?:"([^"]*)"|'([^']*)'|(\S+))/g

/** The variables that decide where the loaders go. */
export const HOME_VARIABLES = ['HOME', 'USERPROFILE', 'GRADLE_USER_HOME', ...JAVA_OPTION_VARIABLES]

const SHELL = [
  'if [ -n "${FINDBUGS_FILTER_JOB:-}" ] && [ -f "$FINDBUGS_FILTER_JOB/on" ]; then . "$FINDBUGS_FILTER_JOB/mavenrc"; fi',
]
/** Maven 3 reads the first file. Maven 4 reads both, and warns that it will stop reading the first. */
const BATCH_FILES = ['mavenrc_pre.cmd', 'mavenrc.cmd']
const BATCH = [
  '@if defined FINDBUGS_FILTER_JOB if exist "%FINDBUGS_FILTER_JOB%\\on" call "%FINDBUGS_FILTER_JOB%\\mavenrc.cmd"',
]
const GRADLE = [
  "def job = System.getenv('FINDBUGS_FILTER_JOB')",
  "def isInMavenBuild = System.getenv('FINDBUGS_FILTER_IN_BUILD') || System.getenv('MAVEN_PROJECTBASEDIR')",
  "if (job && new File(job, 'findbugs-filter.gradle').exists() && !isInMavenBuild) {",
  "    if (gradle.gradleVersion ==~ /([1-5]\\.|6\\.0\\b).*/) logger.warn('findbugs-filter: The hook needs Gradle 6.1, and left this build as it is.')",
  "    else apply from: new File(job, 'findbugs-filter.gradle')",
  '}',
]

export function listLoaders(env: NodeJS.ProcessEnv, platform: NodeJS.Platform): Loader[] {
  const isWindows = platform === 'win32'
  const home = findShellHome(env, platform)
  const gradleHomes = env.GRADLE_USER_HOME
    ? [resolve(env.GRADLE_USER_HOME)]
    : listJavaHomes(env, platform).map((javaHome) => join(javaHome, '.gradle'))
  return [
    { file: join(env.HOME || home, '.mavenrc'), comment: '#', lines: SHELL },
    ...(isWindows ? BATCH_FILES : []).map((name) => ({
      file: join(home, name),
      comment: '@REM',
      lines: BATCH,
    })),
    ...gradleHomes.map((gradleHome) => ({
      // Gradle's configuration cache is lost when an init script changes, so the list of jobs stands beside the script.
      file: join(gradleHome, 'init.d', 'findbugs-filter.txt'),
      comment: '#',
      lines: [
        'findbugs-filter.gradle records SpotBugs tasks for a CI job, and does nothing in any other build.',
      ],
      companion: {
        file: join(gradleHome, 'init.d', 'findbugs-filter.gradle'),
        read: () => Buffer.from(`${GRADLE.join('\n')}\n`),
      },
    })),
  ]
}

/** SpotBugs loads every jar in `<user.home>/.findbugs/plugin`. A text file beside ours lists the jobs that use it. */
export function listPluginLoaders(env: NodeJS.ProcessEnv, platform: NodeJS.Platform): Loader[] {
  return listJavaHomes(env, platform).map((home) => ({
    file: join(home, '.findbugs', 'plugin', 'findbugs-filter.txt'),
    comment: '#',
    lines: ['findbugs-filter.jar records SpotBugs runs for a CI job, and does nothing in any other run.'],
    companion: {
      file: join(home, '.findbugs', 'plugin', 'findbugs-filter.jar'),
      read: (job) => readFileSync(join(job, 'spotbugs-plugin.jar')),
    },
  }))
}

function findShellHome(env: NodeJS.ProcessEnv, platform: NodeJS.Platform): string {
  return (platform === 'win32' ? env.USERPROFILE : env.HOME) || homedir()
}

/** The folders that may be Java's `user.home`. Java asks the account, whose home differs from HOME in a container job. */
function listJavaHomes(env: NodeJS.ProcessEnv, platform: NodeJS.Platform): string[] {
  const javaOptions = JAVA_OPTION_VARIABLES.map((name) => env[name] ?? '').join(' ')
  const explicitHome = [...javaOptions.matchAll(USER_HOME_OPTION)].at(-1)?.slice(1).join('')
  const homes = explicitHome ? [resolve(explicitHome)] : [findShellHome(env, platform), getAccountHome()]
  return unique(homes)
    .filter(isDefined)
    .filter((home) => tryStat(home)?.isDirectory())
}

function getAccountHome(): string | undefined {
  try {
    return userInfo().homedir
  } catch {
    return undefined
  }
}

export function addLoader(linkedLoader: Loader, job: string): void {
  const loader = { ...linkedLoader, file: followLinks(linkedLoader.file) }
  let created = 0
  for (let path = loader.file; !existsSync(path); path = dirname(path)) created++
  mkdirSync(dirname(loader.file), { recursive: true })
  withFileLock(loader.file, () => {
    const { others, holders = { jobs: [], created } } = read(loader.file, job)
    write(loader, others, { ...holders, jobs: [...holders.jobs, job] })
    if (loader.companion) replaceFile(loader.companion.file, loader.companion.read(job))
  })
}

export function removeLoader(linkedLoader: Loader, job: string): void {
  const loader = { ...linkedLoader, file: followLinks(linkedLoader.file) }
  if (!existsSync(loader.file)) return
  const createdFolderCount = withFileLock(loader.file, () => {
    const { others, holders } = read(loader.file, job)
    if (!holders) return 0
    if (loader.companion && holders.jobs.length === 0) rmSync(loader.companion.file, { force: true })
    if (holders.jobs.length > 0 || others !== '' || holders.created === 0) {
      write(loader, others, holders)
      return 0
    }
    rmSync(loader.file)
    return holders.created - 1
  })
  try {
    for (
      let foldersLeft = createdFolderCount, folder = dirname(loader.file);
      foldersLeft > 0;
      foldersLeft--, folder = dirname(folder)
    ) {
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
      ? { ...holders, jobs: holders.jobs.filter((otherJob) => otherJob !== job && existsSync(otherJob)) }
      : undefined,
  }
}

function write({ file, comment, lines }: Loader, others: string, holders: Holders): void {
  const first = `${comment} findbugs-filter begin ${Buffer.from(JSON.stringify(holders)).toString('base64url')}`
  const block = ['', first, ...lines, `${comment} findbugs-filter end`, '']
  const lineEnd = file.endsWith('.cmd') ? '\r\n' : '\n'
  const text = others + (holders.jobs.length > 0 ? block.join(lineEnd) : '')
  replaceFile(file, Buffer.from(text, 'latin1'))
}

/** Another job may be reading the file, so it is replaced in one step where that keeps its owner and its other names. */
function replaceFile(file: string, content: Buffer): void {
  const stats = tryStat(file)
  if (stats && readFileSync(file).equals(content)) return
  const draft = `${file}.${process.pid}.tmp`
  try {
    writeFileSync(draft, content, { mode: stats?.mode })
    if (stats && !tryToCopyOwner(draft, stats)) writeFileSync(file, content)
    else renameSync(draft, file)
  } finally {
    rmSync(draft, { force: true })
  }
}

function tryToCopyOwner(draft: string, { uid, gid, mode, nlink }: Stats): boolean {
  try {
    chownSync(draft, uid, gid)
    chmodSync(draft, mode)
    return nlink === 1
  } catch {
    return false
  }
}
