import type { HookFile } from './hook-run.js'

const NARROWING_FLAG = /^-(?:onlyAnalyze|\w*[vV]isitors|maxRank|userPrefs)$/
const FILE_FLAGS = new Map<string, HookFile['kind']>([
  ['-exclude', 'exclude'],
  ['-include', 'include'],
  ['-excludeBugs', 'baseline'],
])

/** The flags that can leave code or bugs out. `-onlyAnalyze a.b.*` gives `{ onlyAnalyze: 'a.b.*' }`. */
export function readNarrowingFlags(args: readonly string[]): Record<string, string> {
  const narrowing: Record<string, string> = {}
  for (const [index, flag] of args.entries()) {
    if (NARROWING_FLAG.test(flag)) narrowing[flag.slice(1)] = args[index + 1] ?? ''
  }
  return narrowing
}

/** The filters and baselines in Gradle's `extraArgs`, which the hook can neither lift nor copy. */
export function readFileFlags(args: readonly string[]): HookFile[] {
  return args.flatMap((flag, index) => {
    const kind = FILE_FLAGS.get(flag)
    if (!kind) return []
    return { kind, name: args[index + 1] ?? '', reportKeepsItsBugs: false }
  })
}
