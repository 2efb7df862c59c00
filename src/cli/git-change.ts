import { InputError, messageOf } from '../util/errors.js'
import { type Change, type ChangedFile, unknownDiff } from '../change/change.js'
import { editsOf, WHOLE_FILE_ADDED } from '../change/edits.js'
import { git } from '../workspace/git.js'

const SAME_AS_HEAD = { shownOnHead: true, headFiles: () => Promise.resolve(new Map()) }
/** Each of these overrides a setting that would change the output. */
const DIFF = [
  '-c',
  'diff.autoRefreshIndex=true',
  'diff',
  '--relative',
  '--find-renames',
  '--no-ext-diff',
  '--no-textconv',
  '--no-color',
  '--submodule=short',
]

/** The working tree against the commit where it left `ref`, as a pull request would show it. */
export function gitChange(folder: string, ref: string | undefined): Change {
  if (ref === undefined) {
    return { ...SAME_AS_HEAD, diff: () => Promise.resolve(unknownDiff('there is no --base')) }
  }
  try {
    const base = git(folder, 'merge-base', '--end-of-options', ref, 'HEAD').toString().trim()
    const diff = { files: changedFiles(folder, base), incomplete: undefined }
    const readBase = (path: string): Promise<Buffer | undefined> => {
      const exists = git(folder, '--literal-pathspecs', 'ls-tree', base, '--', path).length > 0
      return Promise.resolve(exists ? git(folder, 'cat-file', 'blob', `${base}:./${path}`) : undefined)
    }
    return { ...SAME_AS_HEAD, diff: () => Promise.resolve(diff), readBase }
  } catch (error) {
    throw new InputError(
      {},
      `Cannot compare with --base ${ref} (${messageOf(error)}).`,
      'Name a branch or commit that shares history with HEAD; a shallow clone needs git fetch --unshallow.',
    )
  }
}

function changedFiles(folder: string, base: string): Map<string, ChangedFile> {
  const files = new Map<string, ChangedFile>()
  const patches = git(folder, ...DIFF, '--unified=0', base, '--')
    .toString()
    .split(/^(?=diff --git )/m)
  const fields = git(folder, ...DIFF, '--name-status', '-z', base, '--')
    .toString()
    .split('\0')
  // Both list the files in the same order, and only the second spells every path plainly.
  for (let at = 0, next = 0; at < fields.length - 1;) {
    const status = fields[at++]?.charAt(0)
    const previousPath = status === 'R' ? fields[at++] : undefined
    // A change of type, such as from a link to a file, is shown as a removal and an addition.
    if (status === 'T') next++
    const patch = patches[next++] ?? ''
    const edits = /^Binary files /m.test(patch) ? undefined : editsOf(patch)
    files.set(fields[at++] ?? '', { previousPath, removed: status === 'D', edits })
  }
  for (const path of git(folder, 'ls-files', '--others', '--exclude-standard', '-z').toString().split('\0')) {
    if (path !== '') files.set(path, { previousPath: undefined, removed: false, edits: WHOLE_FILE_ADDED })
  }
  return files
}
