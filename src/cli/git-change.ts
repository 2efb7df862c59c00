import { realpathSync } from 'node:fs'
import { posix, relative } from 'node:path'
import {
  type Change,
  type ChangedFile,
  localChange,
  NO_PATCH,
  type ReadFile,
  unknownDiff,
} from '../change/change.js'
import { editsOf, WHOLE_FILE_ADDED } from '../change/edits.js'
import { InputError, messageOf } from '../util/errors.js'
import { git } from '../workspace/git.js'
import { toSlashes } from '../workspace/paths.js'
import type { Repository } from '../workspace/repository.js'
import { relativeInside, statOf } from '../workspace/workspace.js'

/** Each of these overrides a setting that would change the output. */
const DIFF = [
  ...['-c', 'diff.autoRefreshIndex=true', 'diff', '--find-renames', '--no-ext-diff', '--no-textconv'],
  ...['--no-color', '--submodule=short', '--ignore-submodules=none'],
]

/** The working tree against the commit where it left `ref`, as a pull request would show it. */
export function gitChange(repository: Repository, ref: string | undefined): Change {
  if (ref === undefined) {
    return localChange({ diff: () => Promise.resolve(unknownDiff('there is no --base')) })
  }
  try {
    const folder = realpathSync(repository.absolute())
    const ask = (...args: string[]): string => git(folder, args).toString().replace(/\n$/, '')
    const start = ask('merge-base', '--end-of-options', ref, 'HEAD')
    const tip = ask('rev-parse', '--verify', '--end-of-options', `${ref}^{commit}`)
    const top = realpathSync(ask('rev-parse', '--show-toplevel'))
    // Files above the workspace are listed too, as its build and filters may lie there.
    const fromHere = (path: string): string =>
      posix.relative(`/${toSlashes(relative(top, folder))}`, `/${path}`)
    const diff = { files: changedFiles(top, start, fromHere), incomplete: undefined }
    const readerAt =
      (commit: string): ReadFile =>
      (name) =>
        Promise.resolve(readAt(top, commit, repository.workspace.absolute(name)))
    return localChange({
      diff: () => Promise.resolve(diff),
      branch: { start: readerAt(start), tip: readerAt(tip) },
    })
  } catch (error) {
    throw new InputError(
      {},
      `Cannot compare with --base ${ref} (${messageOf(error)}).`,
      'Name a branch or commit that shares history with HEAD; a shallow clone needs git fetch --unshallow.',
    )
  }
}

function changedFiles(
  top: string,
  base: string,
  fromHere: (path: string) => string,
): Map<string, ChangedFile> {
  const files = new Map<string, ChangedFile>()
  const patches = git(top, [...DIFF, '--unified=0', base, '--'])
    .toString()
    .split(/\n(?=diff --git )/)
  const fields = git(top, [...DIFF, '--name-status', '-z', base, '--'])
    .toString()
    .split('\0')
  // Both list the files in the same order, and only the second spells every path plainly.
  for (let at = 0, next = 0; at < fields.length - 1;) {
    const status = fields[at++]?.charAt(0)
    const previousPath = status === 'R' ? fromHere(fields[at++] ?? '') : undefined
    // A change of type, such as from a link to a file, is shown as a removal and an addition.
    if (status === 'T') next++
    const patch = patches[next++] ?? ''
    const edits = /^Binary files /m.test(patch) ? NO_PATCH : editsOf(patch)
    files.set(fromHere(fields[at++] ?? ''), { previousPath, removed: status === 'D', edits })
  }
  for (const path of git(top, ['ls-files', '--others', '--exclude-standard', '-z']).toString().split('\0')) {
    if (path !== '') {
      files.set(fromHere(path), { previousPath: undefined, removed: false, edits: WHOLE_FILE_ADDED })
    }
  }
  return files
}

/** Links are followed as the commit has them, since the change may have pointed one elsewhere. */
function readAt(top: string, commit: string, absolute: string): Buffer | 'absent' | 'outside' {
  const path = pathInside(top, absolute)
  if (path === undefined) return 'outside'
  const answer = git(top, ['cat-file', '--batch', '--follow-symlinks'], `${commit}:${path}\n`)
  const header = answer.toString('utf8', 0, answer.indexOf('\n'))
  const size = /^\w+ blob (\d+)$/.exec(header)?.[1]
  if (size !== undefined) return answer.subarray(header.length + 1, header.length + 1 + Number(size))
  const leadsOut =
    header.startsWith('symlink ') &&
    statOf(absolute) &&
    relativeInside(top, realpathSync(absolute)) === undefined
  return leadsOut ? 'outside' : 'absent'
}

/** Resolves links only as far as it takes to get into the checkout. */
function pathInside(top: string, absolute: string): string | undefined {
  const segments = absolute.split('/')
  for (let count = 1; count <= segments.length; count++) {
    const start = segments.slice(0, count).join('/') || '/'
    const inside = statOf(start) && relativeInside(top, realpathSync(start))
    if (inside !== undefined) return posix.join(inside, ...segments.slice(count))
  }
  return undefined
}
