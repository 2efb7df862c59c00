import { readFileSync } from 'node:fs'
import * as v from 'valibot'
import { readHead } from '../../report/own-files.js'
import { readReport } from '../../report/read.js'
import { SOURCE_FILE } from '../../sources/source-file.js'
import { getOrCreate } from '../../util/collections.js'
import { getErrorMessage, InputError } from '../../util/errors.js'
import { formatList, pluralize, shorten } from '../../util/text.js'
import type { Folder } from '../../workspace/folder.js'
import { tryGit } from '../../workspace/git.js'
import { isInBuildOutput } from '../../workspace/layout.js'
import { type ProjectPath, STANDARD_STREAM, type WorkspacePath } from '../../workspace/paths.js'
import { MAX_REPORT_BYTES, MIB } from '../../xml/limits.js'
import type { Analysis, BuildFile } from '../analysis.js'
import {
  SAVED_ENDING,
  SAVED_FORMAT,
  SAVED_JOB,
  SAVED_MARK,
  type SavedAnalysis,
  type SavedJob,
  unpackBlock,
} from '../saved-format.js'
import { parseSettings } from '../settings-text.js'
import { markHiddenBugs } from './capture.js'
import { getModifiedTime, type ReadContext } from './context.js'
import { logOddities } from './report-faults.js'

const MAX_FILE_BYTES = 256 * MIB
/** For the filters, baselines and sources together, which are held in memory. Reports are read block by block. */
const MAX_HELD_BYTES = 512 * MIB

/** What one job left with `save-to`. */
export interface ReadJob extends Pick<SavedJob, 'matrix' | 'gaps'> {
  name: WorkspacePath
  analyses: Analysis[]
  generatedSources: [ProjectPath, Buffer][]
}

/** By its name too, so that a file which was cut before its mark still gets the right error. */
export function isSavedJob(name: WorkspacePath, workspace: Folder<WorkspacePath>): boolean {
  if (name.endsWith(SAVED_ENDING)) return true
  if (name.endsWith('.xml') || name === STANDARD_STREAM || !workspace.stat(name)?.isFile()) return false
  return readHead(workspace.toAbsolute(name)).includes(`"${SAVED_MARK}"`)
}

export function readSavedJob(name: WorkspacePath, context: ReadContext): ReadJob {
  const { project, workspace } = context.checkout
  const refuse = (cause: string): never => {
    throw new InputError(
      cause,
      'Download the artifact again, or run the job that has save-to again, with the same release of findbugs-filter.',
      name,
    )
  }
  const saved = parseSavedJob(name, workspace, refuse)

  let heldBytes = 0
  const unpack = function* (
    blocks: readonly string[],
    countBytes: (length: number) => void,
  ): Iterable<Buffer> {
    for (const block of blocks) {
      let bytes: Buffer
      try {
        bytes = unpackBlock(block)
      } catch (error) {
        return refuse(`This saved analysis is damaged (${getErrorMessage(error)}).`)
      }
      countBytes(bytes.length)
      yield bytes
    }
  }
  const unpackWhole = (blocks: readonly string[]): Buffer =>
    Buffer.concat([
      ...unpack(
        blocks,
        (length) =>
          (heldBytes += length) > MAX_HELD_BYTES &&
          refuse('The filters and sources in this saved analysis are too large.'),
      ),
    ])

  const contents = new Map<string, Buffer>()
  const readFile = ({ content: key, ...file }: SavedAnalysis['files'][number]): BuildFile => {
    const blocks = key !== undefined && Object.hasOwn(saved.contents, key) ? saved.contents[key] : undefined
    return {
      ...file,
      name: project.toWorkspacePath(file.name),
      content: blocks && getOrCreate(contents, key ?? '', () => unpackWhole(blocks)),
    }
  }

  const commitFaults = describeOtherCode(saved, name, context)
  const readAnalysis = ({
    report: savedReport,
    settings,
    onlyAnalyze,
    ...analysis
  }: SavedAnalysis): Analysis => {
    let report
    if (savedReport) {
      const content = { [Symbol.iterator]: () => unpack(savedReport.xml, () => undefined)[Symbol.iterator]() }
      report = readReport(
        { name: project.toWorkspacePath(savedReport.name), role: 'report', content },
        context.log,
      )
      if (savedReport.hiddenBy) markHiddenBugs(report, savedReport.hiddenBy)
      logOddities(report, context.log)
    }
    try {
      return {
        ...analysis,
        path: analysis.path,
        savedIn: name,
        report,
        settings: parseSettings(settings),
        onlyAnalyze: onlyAnalyze && { value: undefined, ...onlyAnalyze },
        files: analysis.files.map(readFile),
        appliedFiles: analysis.appliedFiles.map(readFile),
        faults: [...analysis.faults, ...commitFaults],
      }
    } catch (error) {
      if (error instanceof InputError) throw error
      return refuse(getErrorMessage(error))
    }
  }

  const analyses = saved.analyses.map(readAnalysis)
  context.log.info(`Read the saved analysis ${name} (${pluralize(analyses.length, 'SpotBugs run')})`)
  // The file may add build output to the checkout, and never replace a file of the checkout.
  const generatedSources = saved.generatedSources
    .filter(({ path }) => isInBuildOutput(path) && SOURCE_FILE.test(path) && !project.has(path))
    .map(({ path, content }): [ProjectPath, Buffer] => [path, unpackWhole(content)])
  return { name, matrix: saved.matrix, gaps: [...saved.gaps, ...commitFaults], analyses, generatedSources }
}

function parseSavedJob(
  name: WorkspacePath,
  workspace: Folder<WorkspacePath>,
  refuse: (cause: string) => never,
): SavedJob {
  if ((workspace.stat(name)?.size ?? 0) > MAX_FILE_BYTES) {
    refuse(`This saved analysis is over ${MAX_FILE_BYTES / MIB} MiB.`)
  }
  let json: unknown
  try {
    json = JSON.parse(readFileSync(workspace.toAbsolute(name), 'utf8').replace(/^\ufeff/, ''))
  } catch {
    // The text is not quoted: a link in an artifact could make it any file on the runner.
    refuse('This saved analysis is cut short, or is not JSON.')
  }

  const format = v.safeParse(v.object({ [SAVED_MARK]: v.number() }), json)
  if (!format.success) refuse('This file is not an analysis that save-to wrote.')
  if (format.output[SAVED_MARK] > SAVED_FORMAT) {
    refuse('This saved analysis is from a newer release of findbugs-filter.')
  }
  const parsed = v.safeParse(SAVED_JOB, json, { abortEarly: true })
  if (!parsed.success) {
    const [issue] = parsed.issues
    refuse(
      `This saved analysis is not valid at ${shorten(v.getDotPath(issue) ?? 'its top', 100)}: ${shorten(issue.message, 200)}.`,
    )
  }

  // The last four bytes of a gzip block give its unpacked size, and unpacking fails if they lie.
  const measure = (block: string): number => {
    const tail = Buffer.from(block.slice(-12), 'base64')
    return tail.length < 4 ? 0 : tail.readUInt32LE(tail.length - 4)
  }
  const blocks = parsed.output.analyses.flatMap(({ report }) => report?.xml ?? [])
  if (
    blocks.some(({ length }) => length % 4 !== 0) ||
    blocks.reduce((sum, block) => sum + measure(block), 0) > MAX_REPORT_BYTES
  ) {
    refuse(
      `The reports in this saved analysis are damaged, or unpack to more than ${MAX_REPORT_BYTES / MIB} MiB.`,
    )
  }
  return parsed.output
}

/** Why the saved analysis may not be about the code that is being checked. */
function describeOtherCode(
  { commit, head, time }: SavedJob,
  name: WorkspacePath,
  { history, checkout: { repository } }: ReadContext,
): string[] {
  const checkedCommit = history.findCommit?.()
  if (commit !== undefined && checkedCommit !== undefined && ![commit, head].includes(checkedCommit)) {
    return [
      `${name} was saved for the commit ${shorten(commit, 41).slice(0, 7)}, but this check is for ${checkedCommit.slice(0, 7)}. Check out the same commit in both jobs, and use the artifacts of one run.`,
    ]
  }
  const uncommittedFiles = history.mayBeStale
    ? tryGit(repository.root, 'ls-files', '-z', '--modified', '--others', '--exclude-standard')
    : undefined
  const newerSources = (uncommittedFiles?.split('\0') ?? []).filter(
    (path) => SOURCE_FILE.test(path) && getModifiedTime(repository as Folder<string>, path) > time,
  )
  return newerSources.length === 0
    ? []
    : [`Sources are newer than ${name}: ${formatList(newerSources)}. Run SpotBugs again.`]
}
