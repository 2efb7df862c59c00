import type { NoRecord, RecordedRun } from '../change/change.js'
import { isDefined, unique } from '../util/collections.js'
import { InputError, getErrorMessage } from '../util/errors.js'
import type { Log } from '../util/log.js'
import { tryGit } from '../workspace/git.js'
import { encodePath } from '../workspace/paths.js'
import type { GitComparison } from './git-change.js'

const REMOTE_URL =
  /^(?:\w+:\/\/)?(?:[^@/]+@)?(?<host>[^:/]+)(?::\d+)?[:/](?<slug>[^/]+\/[^/]+?)(?:\.git)?\/?$/

/** Reads the record that CI left on the base branch. git supplies the history, so nothing has to be pushed first. */
export async function fetchRecordedRun(
  comparison: GitComparison,
  checkName: string,
  env: NodeJS.ProcessEnv,
  log: Log,
): Promise<RecordedRun | NoRecord> {
  const { start, folder } = comparison
  const { remote, branches } = findBaseBranch(comparison)
  const slug = env.GITHUB_REPOSITORY || findSlug(folder, remote, env)
  // Loaded only here, because the HTTP client would slow down the start of every other command.
  const { Api, findNearestRecord } = await import('../github/read-record.js')
  const api = new Api(findToken(env), slug, log)

  const commits = tryGit(folder, 'rev-list', '--first-parent', '--max-count=100', start)?.split('\n') ?? []
  const record = await findNearestRecord(api, commits, branches, checkName).catch((error: unknown) => {
    throw new InputError(
      `The check runs of ${start.slice(0, 7)} in ${slug} could not be read (${getErrorMessage(error)}).`,
      'Give --base a branch that is on GitHub, such as origin/main, and use a token that may read checks.',
    )
  })
  if (record) {
    const { sha } = record
    const run = { text: record.text, sha, isAncestor: true, diff: comparison.diffBetween(sha) }
    if (sha === start) return run
    const change = (): Promise<RecordedRun['diff']> => Promise.resolve(comparison.diffBetween(start))
    return { ...run, since: { onBase: comparison.diffBetween(sha, start), change } }
  }
  return {
    why: `the check "${checkName}" has left no record on ${branches.join(' or ')} (--name gives another check)`,
  }
}

export function findToken(env: NodeJS.ProcessEnv): string | undefined {
  return env.GH_TOKEN || env.GITHUB_TOKEN || undefined
}

/** `origin/main` and `main` both give the branch `main`. For a commit, the remote's default branch is meant. */
function findBaseBranch({ folder, ref: baseRef }: GitComparison): { remote: string; branches: string[] } {
  const parse = (ref: string): Partial<Record<string, string>> => {
    const fullName = tryGit(folder, 'rev-parse', '--verify', '--symbolic-full-name', '--end-of-options', ref)
    return /^refs\/(?:heads|remotes\/(?<remote>[^/]+))\/(?<branch>.+)/.exec(fullName ?? '')?.groups ?? {}
  }
  const { branch, remote = parse(`${baseRef}@{upstream}`).remote ?? 'origin' } = parse(baseRef)
  const branches = unique([branch, parse(`${remote}/HEAD`).branch]).filter(isDefined)
  return { remote, branches: branches.length > 0 ? branches : ['main', 'master'] }
}

function findSlug(folder: string, remote: string, env: NodeJS.ProcessEnv): string {
  const url = tryGit(folder, 'config', '--get', `remote.${remote}.url`)
  const { host, slug } = REMOTE_URL.exec(url ?? '')?.groups ?? {}
  // The token is sent only to github.com, or to a server that the user names.
  if (slug !== undefined && (host === 'github.com' || env.GITHUB_API_URL)) return slug
  throw new InputError(
    `--baseline-from base-run reads check runs, and the git remote ${remote} is not a repository on github.com.`,
    'Set GITHUB_REPOSITORY to owner/name. For GitHub Enterprise Server, also set GITHUB_API_URL.',
  )
}

/** Where GitHub shows the files of the commit that is checked out. Undefined for another host. */
export function findBlobUrl(folder: string): string | undefined {
  const { host, slug } =
    REMOTE_URL.exec(tryGit(folder, 'config', '--get', 'remote.origin.url') ?? '')?.groups ?? {}
  const [prefix, commit] = [tryGit(folder, 'rev-parse', '--show-prefix'), tryGit(folder, 'rev-parse', 'HEAD')]
  if (!host?.includes('github') || slug === undefined || commit === undefined) return undefined
  return `https://${host}/${slug}/blob/${commit}/${encodePath(prefix ?? '')}`.replace(/\/$/, '')
}
