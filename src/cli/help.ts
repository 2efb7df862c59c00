import { type Flag, FLAG_GROUPS } from './flags.js'

const FLAG_COLUMN_WIDTH = 29

const USAGE = `Applies SpotBugs filters to SpotBugs reports, lists the bugs that are left, and fails if any of them blocks.

Usage:
  findbugs-filter [options] [REPORT...]                    Check the reports of the last build
  findbugs-filter exec --capture [options] -- COMMAND...   Run a build such as mvn verify, then check its bugs
  findbugs-filter init [--patch | --write]                 Add the check to your GitHub workflows
  findbugs-filter lint [--include-filter FILE] FILTER...   Find mistakes in filter files, without any report
  findbugs-filter explain PATH[:LINE] [options]            Say what hid each bug there, or why nothing did
  findbugs-filter suppress PATH:LINE --reason TEXT         Add a filter rule that hides the bug there
  findbugs-filter prune [--write]                          Show or remove the filter rules that hide nothing
  findbugs-filter baseline [--prune | --update] FILE       Record today's bugs, so that only new bugs block`

const EXIT_STATUS = 'Exit status: 0 passed, 1 the check or the build of exec failed, 2 bad input or usage.'

export const HELP = [
  USAGE,
  ...FLAG_GROUPS.map(({ title, flags }) =>
    [`${title}:`, ...Object.entries(flags).map(describeFlag)].join('\n'),
  ),
  EXIT_STATUS,
].join('\n\n')

function describeFlag([name, { value, help, short, commands }]: [string, Flag]): string {
  const spelling = [short && `-${short},`, `--${name}`, value].filter(Boolean).join(' ')
  const description = commands ? `${commands.join(', ')}: ${help}` : help
  return `  ${spelling.padEnd(FLAG_COLUMN_WIDTH)} ${description}`
}
