/** One command-line option. The parser and `--help` are both made from these. */
export interface Flag {
  /** What `--help` shows for its value. A flag without one is a switch. */
  value?: string
  help: string
  short?: string
  /** Whether repeating the flag adds a value. Otherwise the last value counts. */
  repeats?: boolean
  /** The commands that take the flag. By default, every command does. */
  commands?: readonly string[]
}

interface FlagGroup {
  title: string
  /** By name, without the dashes. */
  flags: Record<string, Flag>
}

export const FLAG_GROUPS: readonly FlagGroup[] = [
  {
    title: 'What to read (paths start at the workspace; repeat a flag to name more files)',
    flags: {
      workspace: { value: 'DIR', help: "The project's folder (default: the current folder)" },
      path: {
        value: 'GLOB',
        repeats: true,
        help: "SpotBugs reports, saved analyses, or - for standard input (default: the build's reports)",
      },
      'exclude-filter': {
        value: 'FILE',
        repeats: true,
        help: 'Exclude filter, its rules as XML, or "none" (default: the build\'s filter)',
      },
      'include-filter': {
        value: 'FILE',
        repeats: true,
        help: 'Include filter, its rules as XML, or "none" (default: the build\'s filter)',
      },
      'exclude-generated': { value: 'BOOL', help: 'Hide bugs in generated code (default: false)' },
      baseline: {
        value: 'FILE',
        repeats: true,
        help: 'A baseline file or an earlier report, whose bugs do not count',
      },
      'source-roots': { value: 'DIR', repeats: true, help: 'Where to look first for source files' },
    },
  },
  {
    title: 'What fails the check',
    flags: {
      'fail-on-violation': {
        value: 'BOOL',
        help: 'With false, report problems and still exit with 0 (default: true)',
      },
      'fail-confidence': {
        value: 'LEVEL',
        help: 'Block bugs of this confidence or higher: high, medium or low (default)',
      },
      'fail-rank': { value: 'N', help: 'Block bugs from rank 1 (scariest) to N (default: 20)' },
      'fail-filter': { value: 'FILE', repeats: true, help: 'Block only the bugs that this filter matches' },
      'max-bugs': { value: 'N', help: 'How many blocking bugs to allow (default: 0)' },
      'if-no-reports': { value: 'MODE', help: 'When there is no report: error (default), warn or ignore' },
      'if-incomplete': {
        value: 'MODE',
        help: 'When SpotBugs did not analyse all the code: warn (default), error or ignore',
      },
      'if-weakened': {
        value: 'MODE',
        help: 'When SpotBugs looks for less than for the baseline: warn (default), error or ignore',
      },
      'if-fixed': {
        value: 'MODE',
        help: 'When a baseline file holds fixed bugs: summary (default), warn or error',
      },
      'if-expired': {
        value: 'MODE',
        help: 'When a suppression is past its date: warn (default), error or ignore',
      },
      'filter-problems': {
        value: 'MODE',
        help: 'When a filter has a mistake: warn (default) or error (default for lint)',
      },
      'unused-rules': {
        value: 'MODE',
        help: 'When a filter rule matches no bug: summary (default), warn or error',
      },
    },
  },
  {
    title: 'Checking a change (all of these need --base)',
    flags: {
      base: { value: 'REF', help: 'The branch that the change will go into, such as origin/main' },
      scope: { value: 'SCOPE', help: 'Which bugs count: all (default), changed-files or changed-lines' },
      'filter-from': { value: 'WHERE', help: 'Whose filters apply: workspace (default) or base' },
      'baseline-from': {
        value: 'WHERE',
        help: 'workspace (default), base, or base-run, which needs GH_TOKEN or GITHUB_TOKEN',
      },
      name: { value: 'NAME', help: 'The check whose record base-run reads (default: SpotBugs)' },
      'if-upgraded': {
        value: 'MODE',
        help: 'When a stronger analysis finds bugs in untouched code: warn (default) or error',
      },
      'require-justification': {
        value: 'BOOL',
        help: 'Fail on an added annotation or filter rule with no reason (default: false)',
      },
    },
  },
  {
    title: 'Options of single commands',
    flags: {
      capture: { commands: ['exec'], help: 'Watch the build, and do not change it' },
      'skip-unchanged': {
        commands: ['exec'],
        help: 'With --capture and --base, Maven analyses only the modules that the change can affect',
      },
      'lift-filters': {
        value: 'BOOL',
        commands: ['exec'],
        help: 'Without --capture, run SpotBugs with its filters off (default: true)',
      },
      patch: { commands: ['init'], help: 'Edit the workflows that run SpotBugs' },
      job: {
        value: 'FILE:NAME',
        repeats: true,
        commands: ['init'],
        help: 'The job to edit, such as ci.yml:build',
      },
      write: {
        commands: ['init', 'prune'],
        help: 'Write a new workflow, or remove the rules that are shown',
      },
      prune: { commands: ['baseline'], help: 'Remove the entries of fixed bugs, and add none' },
      update: {
        commands: ['baseline'],
        help: 'Follow a change of SpotBugs or its settings, and accept no other bug',
      },
      add: {
        value: 'PATTERN',
        repeats: true,
        commands: ['baseline'],
        help: 'Add the bugs of these patterns (A,B), and change nothing else',
      },
      reason: { value: 'TEXT', commands: ['suppress'], help: 'The comment to put above the new rule' },
      pattern: {
        value: 'TYPE',
        repeats: true,
        commands: ['suppress'],
        help: 'Which bugs to hide (A,B), if the line has several',
      },
      expires: { value: 'DATE', commands: ['suppress'], help: "The rule's last day, such as 2027-03-01" },
    },
  },
  {
    title: 'Output (- is standard output)',
    flags: {
      'output-json': { value: 'FILE', help: 'Write every bug and filter rule as JSON' },
      'output-xml': { value: 'FILE', help: 'Write the surviving bugs as a SpotBugs report' },
      'output-sarif': { value: 'FILE', help: 'Write the surviving bugs as SARIF 2.1.0' },
      'output-html': { value: 'FILE', help: 'Write every bug and suppression as one page to browse' },
      'sarif-suppressed': {
        value: 'BOOL',
        help: 'Also write hidden bugs to SARIF, marked as suppressed (default: false)',
      },
      'save-to': {
        value: 'DIR',
        help: 'Save the analysis there, and leave the check to findbugs-filter DIR',
      },
      'matrix-job': {
        value: 'I/N',
        help: 'With --save-to: this is job I, counted from 0, of N that all have to save',
      },
      verbose: { help: 'Also log each file that is chosen, each API call, and the stack of an error' },
      help: { short: 'h', help: 'Show this text' },
      version: { short: 'v', help: 'Show the version' },
    },
  },
]

export const FLAGS: ReadonlyMap<string, Flag> = new Map(
  FLAG_GROUPS.flatMap(({ flags }) => Object.entries(flags)),
)
