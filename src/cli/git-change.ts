import { realpathSync } from 'node:fs'
import { posix, relative } from 'node:path'
import {
  type Change,
  type ChangedFile,
  type Diff,
  createLocalChange,
  type FileVersion,
  NO_PATCH,
  type NoRecord,
  type ReadFile,
  type RecordedRun,
  createUnknownDiff,
} from '../change/change.js'
import { parsePatch, WHOLE_FILE_ADDED } from '../change/edits.js'
import { SOURCE_FILE } from '../sources/source-file.js'
import { InputError, getErrorMessage } from '../util/errors.js'
import type { Checkout } from '../workspace/checkout.js'
import { askGit, runGit, tryGit } from '../workspace/git.js'
import { toRelativeInside, toSlashes, tryStat } from '../workspace/paths.js'

/** Each of these overrides a setting that would change the output. */
const DIFF = [
  ...['-c', 'diff.autoRefreshIndex=true', 'diff', '--find-renames', '--no-ext-diff', '--no-textconv'],
  ...['--no-color', '--submodule=short', '--ignore-submodules=none'],
]

const SPARSE_SETTINGS = '.git/info/sparse-checkout'

/** The local history behind `--base`. */
export interface GitComparison {
  ref: string
  /** The commit where HEAD left `ref`. */
  start: string
  /** Where git is run. */
  folder: string
  /** Without `to`, up to the working tree. */
  diffBetween(from: string, to?: string): Diff
}

/** The working tree against the commit where it left `ref`, as a pull request would show it. */
export function readGitChange(
  { repository, workspace }: Checkout,
  ref: string | undefined,
  fetchRecord: (comparison: GitComparison) => Promise<RecordedRun | NoRecord>,
): Change {
  if (ref === undefined) {
    return createLocalChange({ fetchDiff: () => Promise.resolve(createUnknownDiff('there is no --base')) })
  }
  try {
    const folder = realpathSync(repository.root)
    const start = askGit(folder, 'merge-base', '--end-of-options', ref, 'HEAD')
    const tip = askGit(folder, 'rev-parse', '--verify', '--end-of-options', `${ref}^{commit}`)
    const repositoryRoot = realpathSync(askGit(folder, 'rev-parse', '--show-toplevel'))
    // Files above the workspace are listed too, because the parent build and its filters may be there.
    const toLocalPath = (path: string): string =>
      posix.relative(`/${toSlashes(relative(repositoryRoot, folder))}`, `/${path}`)
    const diffBetween = (from: string, to?: string): Diff => ({
      files: listChangedFiles(repositoryRoot, to === undefined ? [from] : [from, to], toLocalPath),
    })
    const diff = diffBetween(start)
    const createReaderAt =
      (commit: string): ReadFile =>
      (name) =>
        Promise.resolve(readAt(repositoryRoot, commit, workspace.toAbsolute(name)))
    const change = createLocalChange({
      fetchDiff: () => Promise.resolve(diff),
      branch: { start: createReaderAt(start), tip: createReaderAt(tip) },
      fetchRecordedRun: () => fetchRecord({ ref, start, folder, diffBetween }),
    })
    return {
      ...change,
      listVersions: (name) => listVersions(repositoryRoot, workspace.toAbsolute(name), diffBetween),
    }
  } catch (error) {
    throw new InputError(
      `Cannot compare with --base ${ref} (${getErrorMessage(error)}).`,
      'Name a branch or commit that shares history with HEAD; a shallow clone needs git fetch --unshallow.',
    )
  }
}

/** A file that no commit has is as new as HEAD. */
function* listVersions(
  repositoryRoot: string,
  file: string,
  diffSince: (commit: string) => Diff,
): Iterable<FileVersion> {
  const path = toPathInside(repositoryRoot, file)
  const commits =
    path === undefined
      ? ''
      : askGit(repositoryRoot, 'log', '--first-parent', '--format=%H %P', '--', `:(literal)${path}`)
  for (const [commit = '', parent] of (commits || 'HEAD HEAD').split('\n').map((line) => line.split(' '))) {
    const content = readAt(repositoryRoot, commit, file)
    yield {
      content: Buffer.isBuffer(content) ? content : undefined,
      fetchDiffSince: () => Promise.resolve(diffSince(commit)),
    }
    // In a shallow clone, the oldest commit seems to add every file.
    if (!parent && askGit(repositoryRoot, 'rev-parse', '--is-shallow-repository') === 'true') {
      throw new Error('the clone is shallow')
    }
  }
}

/** The sign that a sparse checkout leaves sources out. Undefined for a whole checkout. */
export function describeOmittedSources({ repository, project }: Checkout): string | undefined {
  const entries = tryGit(repository.root, 'ls-files', '-t', '-z')?.split('\0')
  // In a container job, git may be missing, or may refuse a clone that belongs to another user.
  if (!entries) {
    return project.has(SPARSE_SETTINGS)
      ? `${SPARSE_SETTINGS} exists, and git cannot be asked which sources are missing`
      : undefined
  }

  const skippedPaths = entries.filter((entry) => entry.startsWith('S ')).map((entry) => entry.slice(2))
  const omittedPath = skippedPaths.find((path) => SOURCE_FILE.test(path) && !repository.has(path))
  return omittedPath && `sources such as ${omittedPath} are missing`
}

function listChangedFiles(
  repositoryRoot: string,
  commits: readonly string[],
  toLocalPath: (path: string) => string,
): Map<string, ChangedFile> {
  const files = new Map<string, ChangedFile>()
  const patches = askGit(repositoryRoot, ...DIFF, '--unified=0', ...commits, '--').split(/\n(?=diff --git )/)
  const fields = askGit(repositoryRoot, ...DIFF, '--name-status', '-z', ...commits, '--').split('\0')

  // Both list the files in the same order, and only the second spells every path plainly.
  for (let at = 0, next = 0; at < fields.length - 1;) {
    const status = fields[at++]?.charAt(0)
    const previousPath = status === 'R' ? toLocalPath(fields[at++] ?? '') : undefined
    // A change of type, such as from a link to a file, is shown as a removal and an addition.
    if (status === 'T') next++
    const patch = patches[next++] ?? ''
    const edits = /^Binary files /m.test(patch) ? NO_PATCH : parsePatch(patch)
    files.set(toLocalPath(fields[at++] ?? ''), { previousPath, removed: status === 'D', edits })
  }
  if (commits.length > 1) return files

  for (const path of askGit(repositoryRoot, 'ls-files', '--others', '--exclude-standard', '-z').split('\0')) {
    if (path !== '') {
      files.set(toLocalPath(path), { removed: false, edits: WHOLE_FILE_ADDED })
    }
  }
  return files
}

/** Links are followed as the commit has them, since the change may have pointed one elsewhere. */
function readAt(repositoryRoot: string, commit: string, absolute: string): Buffer | 'absent' | 'outside' {
  const path = toPathInside(repositoryRoot, absolute)
  if (path === undefined) return 'outside'
  const answer = runGit(repositoryRoot, ['cat-file', '--batch', '--follow-symlinks'], `${commit}:${path}\n`)
  const header = answer.toString('utf8', 0, answer.indexOf('\n'))
  const size = /^\w+ blob (\d+)$/.exec(header)?.[1]
  if (size !== undefined) return answer.subarray(header.length + 1, header.length + 1 + Number(size))
  const leadsOut =
    header.startsWith('symlink ') &&
    tryStat(absolute) &&
    toRelativeInside(repositoryRoot, realpathSync(absolute)) === undefined
  return leadsOut ? 'outside' : 'absent'
}

/** Resolves links only as far as it takes to get into the checkout. */
function toPathInside(repositoryRoot: string, absolute: string): string | undefined {
  const segments = absolute.split('/')
  for (let count = 1; count <= segments.length; count++) {
    const start = segments.slice(0, count).join('/') || '/'
    const pathInside = tryStat(start) && toRelativeInside(repositoryRoot, realpathSync(start))
    if (pathInside !== undefined) return posix.join(pathInside, ...segments.slice(count))
  }
  return undefined
}
