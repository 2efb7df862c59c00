import { createHash } from 'node:crypto'
import { realpathSync } from 'node:fs'
import { homedir, tmpdir } from 'node:os'
import type { Report } from '../report/bug.js'
import type { Located } from '../sources/locate.js'
import { getOrCreate, isDefined, unique } from '../util/collections.js'
import { type Checkout, toProjectPath } from '../workspace/checkout.js'
import { isInBuildOutput } from '../workspace/layout.js'
import { getBaseName, toSlashes } from '../workspace/paths.js'
import { escapeXml, removeForbidden } from '../xml/escapes.js'
import { XmlScanner } from '../xml/scanner.js'
import type { AnalysedProject, Analysis, BuildFile } from './analysis.js'
import type { AppliedFiles } from './applied-files.js'
import {
  BLOCK_BYTES,
  packBytes,
  SAVED_FORMAT,
  SAVED_MARK,
  type SavedAnalysis,
  type SavedJob,
} from './saved-format.js'
import { writeSettings } from './settings-text.js'

/** These elements of a report name only things on the machine that wrote it. */
const LEFT_OUT = new Set(['AuxClasspathEntry', 'WrkDir', 'SuppressionFilter', 'FindBugsProfile'])

/** All that a job's builds found, with everything settled that depends on their output folders and file times. */
export function describeSavedJob(
  analysed: AnalysedProject,
  appliedFiles: AppliedFiles,
  bugs: readonly Located[],
  origin: Pick<SavedJob, 'head' | 'matrix'>,
): SavedJob {
  const { checkout, history } = analysed
  const { project, repository } = checkout
  const removeMachinePaths = createPathRemover(checkout)
  const contents = new Map<string, string[]>()

  const saveFile = ({
    kind,
    name,
    path,
    content,
    origin: line,
  }: BuildFile): SavedAnalysis['files'][number] => {
    const key = content && createHash('sha256').update(content).digest('hex').slice(0, 20)
    if (key) getOrCreate(contents, key, () => packBytes(content))
    return {
      kind,
      name: path ?? project.fromWorkspacePath(name) ?? getBaseName(toSlashes(name)),
      path,
      content: key,
      origin: line,
    }
  }
  const saveAnalysis = (analysis: Analysis): SavedAnalysis => {
    const {
      reader,
      module,
      path,
      outcome,
      sourceSets,
      detectors,
      report,
      knowsSources,
      generatedFolders,
      onlyAnalyze,
      failedOnBugs,
    } = analysis
    return {
      ...{
        reader,
        module,
        path,
        sourceSets,
        detectors,
        knowsSources,
        generatedFolders,
        onlyAnalyze,
        failedOnBugs,
      },
      outcome: outcome as SavedAnalysis['outcome'],
      settings: writeSettings(analysis.settings) as SavedAnalysis['settings'],
      report: report && {
        name: path ?? getBaseName(report.name),
        xml: packReport(report, removeMachinePaths),
        hiddenBy: listHidingCauses(report),
      },
      files: analysis.files.map(saveFile),
      appliedFiles: appliedFiles.listFor(analysis).map(saveFile),
      faults: analysis.faults.map((text) => removeMachinePaths(text)),
      gaps: analysis.gaps.map((text) => removeMachinePaths(text)),
      failure: analysis.failure && removeMachinePaths(analysis.failure),
    }
  }

  const analyses = analysed.analyses.map(saveAnalysis)
  const generatedPaths = unique(bugs.map(({ source }) => source.path))
    .filter(isDefined)
    .filter(isInBuildOutput)
  return {
    [SAVED_MARK]: SAVED_FORMAT,
    time: Date.now(),
    commit: history.findCommit?.(),
    ...origin,
    gaps: analysed.gaps.map((text) => removeMachinePaths(text)),
    analyses,
    contents: Object.fromEntries(contents),
    generatedSources: generatedPaths.map((path) => ({
      path: toProjectPath(path, checkout),
      content: packBytes(repository.read(path) ?? Buffer.alloc(0)),
    })),
  }
}

/** Makes the project's paths start at `newRoot`, and cuts the home and temporary folders off all others. */
function createPathRemover({ project, workspace }: Checkout): (text: string, newRoot?: string) => string {
  const createPattern = (folders: readonly string[]): RegExp => {
    const spellings = folders
      .flatMap((folder) => [folder, toSlashes(folder), escapeXml(folder)])
      .filter(({ length }) => length > 1)
    const sources = spellings
      .sort((a, b) => b.length - a.length)
      .map((text) => text.replace(/[^\w/]/g, '\\$&'))
    return new RegExp(`(?<![\\w.])(?:${sources.join('|')})(?:[\\\\/]|(?![\\w.-]))`, 'g')
  }
  const inProject = createPattern([project.root, realpathSync(project.root)])
  const elsewhere = createPattern([workspace.root, homedir(), tmpdir(), process.env.RUNNER_TEMP ?? ''])
  return (text, newRoot = '') => text.replace(inProject, newRoot).replace(elsewhere, '/elsewhere/')
}

/** The report's own text, in UTF-8. Its bugs stay as they are, because their hashes depend on every value. */
function packReport(
  { source }: Report,
  removeMachinePaths: (text: string, newRoot?: string) => string,
): string[] {
  const blocks: string[] = []
  let pending = ''
  const write = (text: string): void => {
    pending += text
    if (pending.length < BLOCK_BYTES) return
    blocks.push(...packBytes(Buffer.from(pending)))
    pending = ''
  }

  const openNames: string[] = []
  const copy = (text: string): void => {
    if (openNames[1] === 'BugInstance') write(text)
    // An error's digest ignores absolute folders, so a path in an error has to stay absolute.
    else if (!openNames.some((name) => LEFT_OUT.has(name))) {
      write(removeMachinePaths(text, openNames[1] === 'Project' ? '' : '/project/'))
    }
  }
  new XmlScanner(source).run({
    onStartTag(name, tag) {
      openNames.push(name)
      copy(tag)
    },
    onEndTag(tag = '') {
      copy(tag)
      openNames.pop()
    },
    wantsText: () => true,
    onText: (text) => copy(removeForbidden(text).replaceAll('>', '&gt;')),
  })
  return [...blocks, ...packBytes(Buffer.from(pending))]
}

function listHidingCauses({ capture, bugs }: Report): NonNullable<SavedAnalysis['report']>['hiddenBy'] {
  if (!capture) return undefined
  const causes: NonNullable<ReturnType<typeof listHidingCauses>> = []
  for (const bug of bugs) causes[bug.index] = [...(capture.hiddenBy.get(bug) ?? [])]
  for (const bug of capture.suppressedInSource) causes[bug.index] = ['annotation']
  return Array.from(causes, (ofBug?: (typeof causes)[number]) => ofBug ?? [])
}
