name: findbugs-filter
description: Apply your SpotBugs filter to SpotBugs reports, annotate the bugs that are left, and gate merges.
branding:
  icon: filter
  color: orange

inputs:
  path:
    description: Reports, as files, folders or globs. A leading `!` leaves files out. The default also takes in wherever the build writes them.
    default: |
      **/target/spotbugsXml.xml
      **/target/findbugsXml.xml
      **/build/reports/{spotbugs,findbugs}/**/*.xml
  name:
    description: Name of the check.
    default: SpotBugs
  title:
    description: Title of the check. By default, the verdict with its counts.
  token:
    description: Token for the GitHub API.
    default: ${{ github.token }}
  fail-on-violation:
    description: Whether the gate may fail the check and the step. Unreadable input always does.
    default: 'true'
  exclude-filter:
    description: Exclude filter files, the rules themselves, or `none`. By default, each module gets those of its build.
  include-filter:
    description: Include filter files, the rules themselves, or `none`. A bug must match every include file and no exclude file. With no filter input, those that the build surely applies.
  exclude-generated:
    description: Suppress bugs in generated code, which is told by its folder or by `@Generated`.
    default: 'false'
  fail-filter:
    description: Filter files, or the rules themselves. A surviving bug blocks only if a rule matches it, and it meets the next two.
  fail-confidence:
    description: A surviving bug blocks at this confidence or higher (`high`, `medium` or `low`), if it also meets `fail-rank`.
    default: low
  fail-rank:
    description: A surviving bug blocks at this rank or scarier, from 1 (scariest) to 20, if it also meets `fail-confidence`.
    default: '20'
  max-bugs:
    description: The gate fails when there are more blocking bugs than this.
    default: '0'
  scope:
    description: Which bugs count (`all`, `changed-files` or `changed-lines`).
    default: all
  baseline:
    description: Files of known bugs, which do not count. Each is a baseline or a SpotBugs report.
  baseline-from:
    description: Where known bugs come from (`workspace`, `base` for the base branch's `baseline` files, or `base-run` for the record of its last run, with no file).
    default: workspace
  source-roots:
    description: Folders in which to look first for sources.
  if-no-reports:
    description: What a missing report is (`error`, `warn` or `ignore`).
    default: error
  if-incomplete:
    description: What it is when the reports do not cover the code (`warn` for `neutral` at best, `error` to fail the gate, or `ignore`).
    default: warn
  filter-problems:
    description: What a mistake in a filter that SpotBugs accepts is (`warn`, or `error` to fail the gate).
    default: warn
  unused-rules:
    description: What a rule that matches nothing is (`summary`, `warn`, or `error` to fail the gate).
    default: summary
  filter-from:
    description: Whose filters judge a pull request (`workspace`, or `base` for those of its base branch).
    default: workspace
  annotate:
    description: How to annotate (`check-run`, `log` for workflow commands, or `auto` for a check run if possible, else the log).
    default: auto
  max-annotations:
    description: The most annotations to post, worst first. `0` posts none. Counts and gate never depend on it.
    default: '1000'
  comment:
    description: 'Keep one pull request comment up to date. Needs `pull-requests: write`.'
    default: 'false'
  sha:
    description: Commit to attach the check to. By default, the head commit of the event.
  output-json:
    description: File to write every bug and rule to, as JSON.
  output-xml:
    description: File to write the survivors to, as a SpotBugs report that serves as a baseline.
  output-sarif:
    description: File to write the survivors to, as SARIF 2.1.0.

outputs:
  total:
    description: Bugs in the reports. Always the sum of the next four.
  suppressed:
    description: Bugs that a filter or `exclude-generated` hides.
  baselined:
    description: Bugs that the baseline covers. With capture, that includes the build's own baseline.
  out-of-scope:
    description: Bugs that the change does not touch.
  surviving:
    description: Bugs that are left.
  high:
    description: Survivors of high confidence.
  medium:
    description: Survivors of medium confidence.
  low:
    description: Survivors of low or experimental confidence.
  blocking:
    description: Survivors that meet `fail-filter`, `fail-confidence` and `fail-rank`.
  unlocated:
    description: Survivors with no line to annotate. They count like any other.
  suppressed-in-source:
    description: Bugs that annotations such as `@SuppressFBWarnings` hide. Set only with capture, and not part of `total`.
  fixed:
    description: Baseline entries whose bugs are proven gone.
  unused-rules:
    description: Enabled filter rules that match nothing.
  newly-suppressed:
    description: Bugs that this change hides, by its edits to the filters or by adding `@Generated`.
  newly-baselined:
    description: Bugs that only this change's edits to the baseline cover.
  incomplete:
    description: Reasons to call the evidence incomplete.
  conclusion:
    description: '`failure` (the gate failed or input was unreadable), `neutral` (passed with survivors or incomplete evidence) or `success`.'
  check-run-id:
    description: ID of the check run, if one was created.
  check-run-url:
    description: URL of the check run, if one was created.

runs:
  using: node24
  main: dist/index.js
