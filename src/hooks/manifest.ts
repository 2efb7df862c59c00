import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { groupBy } from '../util/collections.js'
import { InputError, messageOf } from '../util/errors.js'
import type { Job } from './job.js'

const FORMAT = 1

/** A filter or baseline that the build names. Paths are absolute. */
export interface RecordedFile {
  kind: 'exclude' | 'include' | 'baseline'
  name: string
  /** Undefined for one from a jar or a URL. */
  path: string | undefined
  copy: string | undefined
  /** Whether the analysis ran without it. */
  isLifted: boolean
}

/** When the build would have failed on a report. */
export interface Check {
  /** The weakest confidence that fails it, as SpotBugs numbers them, and how many bugs it allows. */
  priority: number
  allowed: number
}

/** One SpotBugs task or goal, as a hook saw it. Paths are absolute. */
export interface RecordedAnalysis {
  id: string
  tool: 'maven' | 'gradle'
  /** The Gradle task, or the Maven module. */
  name: string
  module: string
  report: string
  /** The report as it was written. Undefined when none was. */
  copy: string | undefined
  outcome: 'ran' | 'up-to-date' | 'from-cache' | 'skipped' | 'no-classes' | 'planned' | 'crashed' | 'failed'
  time: number
  files: RecordedFile[]
  sourceDirs: string[]
  /** Whether SpotBugs was told where the sources are, which a rule on a full path needs. */
  knowsSources: boolean
  /** The settings that can leave code or bugs out, by name. */
  narrowing: Readonly<Record<string, string | undefined>>
  /** Those that the hook kept from failing the build. */
  heldBack: Check[]
}

/** What the hooks of one job have recorded. */
export interface Manifests {
  job: Job
  /** Oldest first. */
  analyses: RecordedAnalysis[]
  notes: string[]
  /** The tool of each build that stopped before it could say what it had planned. */
  unfinished: RecordedAnalysis['tool'][]
}

interface Written {
  version: number
  tool: RecordedAnalysis['tool']
  isFinished: boolean
  notes: string[]
  analyses: (Omit<RecordedAnalysis, 'id' | 'tool' | 'heldBack'> & {
    isHeldBack?: boolean
    extraArgs?: string[]
  })[]
  checks: { copy: string; threshold?: string; allowed?: string }[]
}

const ANY_BUG: Check = { priority: Infinity, allowed: 0 }
const FILE_FLAGS: Record<string, RecordedFile['kind'] | undefined> = {
  '-exclude': 'exclude',
  '-include': 'include',
  '-excludeBugs': 'baseline',
}

export function readManifests(job: Job): Manifests {
  const names = existsSync(job.path('manifests')) ? readdirSync(job.path('manifests')) : []
  const all = names.filter((name) => name.endsWith('.json')).map((name) => ({ name, ...read(job, name) }))
  // Maven's `verify` goal may check the report of an earlier build.
  const checks = groupBy(
    all.flatMap((manifest) => manifest.checks),
    ({ copy }) => copy,
  )
  const inJob = (copy: string | undefined): string | undefined => (copy ? job.path(copy) : undefined)
  const analyses = all.flatMap(({ name, tool, analyses: own }) =>
    own.map(({ isHeldBack, extraArgs = [], ...analysis }, index): RecordedAnalysis => {
      const flags = extraArgs.map((flag, at) => ({ flag, value: extraArgs[at + 1] ?? '' }))
      return {
        ...analysis,
        id: `${name} ${index}`,
        tool,
        copy: inJob(analysis.copy),
        files: [
          ...analysis.files.map((file) => ({
            ...file,
            path: file.path || undefined,
            copy: inJob(file.copy),
          })),
          ...flags.flatMap(({ flag, value }) => {
            const kind = FILE_FLAGS[flag]
            return kind ? [{ kind, name: value, path: undefined, copy: undefined, isLifted: false }] : []
          }),
        ],
        narrowing: {
          ...Object.fromEntries(
            flags
              .filter(({ flag }) => /^-(?:onlyAnalyze|\w*[vV]isitors|maxRank|userPrefs)$/.test(flag))
              .map(({ flag, value }) => [flag.slice(1), value]),
          ),
          ...analysis.narrowing,
        },
        heldBack: isHeldBack ? [ANY_BUG] : (checks.get(analysis.copy ?? '') ?? []).map(checkOf),
      }
    }),
  )
  return {
    job,
    analyses: analyses.sort((a, b) => a.time - b.time),
    notes: [...new Set(all.flatMap(({ notes }) => notes))],
    unfinished: all.filter(({ isFinished }) => !isFinished).map(({ tool }) => tool),
  }
}

function checkOf({ threshold = '', allowed }: Written['checks'][number]): Check {
  return {
    priority: ['High', 'Medium', 'Low'].indexOf(threshold) + 1 || Infinity,
    allowed: Number(allowed) || 0,
  }
}

function read(job: Job, name: string): Written {
  const file = job.path(`manifests/${name}`)
  try {
    const written = JSON.parse(readFileSync(file, 'utf8')) as Written
    if (written.version !== FORMAT) throw new Error(`it has the format ${written.version}`)
    if (![written.analyses, written.checks, written.notes].every(Array.isArray)) {
      throw new Error('it is damaged')
    }
    return written
  } catch (error) {
    throw new InputError(
      { file },
      `The build's manifest cannot be read (${messageOf(error)}).`,
      'Use one release for the setup step and the gate, and build again.',
    )
  }
}
