name: findbugs-filter
description: Apply your SpotBugs filter to SpotBugs reports, annotate the bugs that are left, and gate merges.
branding:
  icon: filter
  color: orange

inputs:
  path:
    description: SpotBugs XML reports or saved analyses, as files, folders or globs. A leading `!` leaves files out. The default also finds reports wherever the build writes them.
    default: |
      **/target/spotbugsXml.xml
      **/target/findbugsXml.xml
      **/build/reports/{spotbugs,findbugs}/**/*.xml
  name:
    description: The name of the check.
    default: SpotBugs
  title:
    description: The title of the check. By default, the verdict with its counts.
  token:
    description: The token for the GitHub API.
    default: ${{ github.token }}
  fail-on-violation:
    description: Set to `false` to report bugs without failing the check. Unreadable input still fails it.
    default: 'true'
  exclude-filter:
    description: Exclude filter files, the rules themselves as XML, or `none`. By default, each module gets the filters of its build.
  include-filter:
    description: Include filter files, the rules themselves as XML, or `none`. A bug must match every include filter and no exclude filter. If neither filter input is set, the build's include filters apply.
  exclude-generated:
    description: Hide bugs in generated code, such as `target/generated-sources` or a class with a code generator's `@Generated`.
    default: 'false'
  fail-filter:
    description: Filter files, or the rules themselves as XML. Only bugs that match this filter can fail the check. They must also meet `fail-confidence` and `fail-rank`.
  fail-confidence:
    description: Only bugs of this confidence or higher can fail the check (`high`, `medium` or `low`).
    default: low
  fail-rank:
    description: Only bugs from rank 1 (scariest) up to this rank can fail the check. The mildest rank is 20.
    default: '20'
  max-bugs:
    description: How many blocking bugs to allow before the check fails.
    default: '0'
  scope:
    description: Which bugs count (`all`, or only those in `changed-files` or `changed-lines`).
    default: all
  baseline:
    description: Files of known bugs, which do not count. Each file is a baseline or an earlier SpotBugs report.
  baseline-from:
    description: Where the known bugs come from. `workspace` reads the `baseline` files, `base` reads them from the base branch, and `base-run` uses the base branch's last run and needs no file.
    default: workspace
  if-upgraded:
    description: What to do when a newer SpotBugs or a stronger setting finds bugs in code that is older than the baseline (`warn` lists them, `error` counts them as new).
    default: warn
  require-justification:
    description: Fail the check when the change adds a suppression annotation or a filter rule without a reason.
    default: 'false'
  source-roots:
    description: Folders in which to look first for source files.
  if-no-reports:
    description: What to do when no SpotBugs report is found (`error`, `warn` or `ignore`).
    default: error
  if-incomplete:
    description: What to do when SpotBugs did not analyse all the code (`warn` makes the check `neutral` at best, `error` fails it, or `ignore`).
    default: warn
  if-weakened:
    description: What to do when SpotBugs looks for less than it did for the baseline (`warn` makes the check `neutral` at best, `error` fails it, or `ignore`).
    default: warn
  if-fixed:
    description: What to do when a baseline file holds entries of fixed bugs (`summary` lists them, `warn` annotates the file, `error` fails the check).
    default: summary
  if-expired:
    description: What to do when a rule or annotation is past the date in its reason, as in `expires 2027-03-01` (`warn` annotates it, `error` fails the check, or `ignore`).
    default: warn
  filter-problems:
    description: What to do when a filter has a mistake that SpotBugs accepts silently (`warn`, or `error` to fail the check).
    default: warn
  unused-rules:
    description: What to do when a filter rule matches no bug (`summary` lists it, `warn` annotates it, `error` fails the check).
    default: summary
  filter-from:
    description: Whose filters apply to a pull request (`workspace` for its own, or `base` for those of its base branch).
    default: workspace
  annotate:
    description: How to post annotations (`check-run`, `log` for workflow commands, or `auto` for a check run where the token allows one).
    default: auto
  max-annotations:
    description: The most annotations to post, worst first. `0` posts none. The counts and the verdict always cover every bug.
    default: '1000'
  comment:
    description: 'Also post the summary as one pull request comment, and keep it up to date. Needs `pull-requests: write`.'
    default: 'false'
  sha:
    description: The commit to attach the check to. By default, the head commit of the event.
  output-json:
    description: A file to write every bug and filter rule to, as JSON.
  output-xml:
    description: A file to write the surviving bugs to, as a SpotBugs report.
  output-sarif:
    description: A file to write the surviving bugs to, as SARIF 2.1.0.
  output-html:
    description: A file to write every bug and suppression to, as one page to browse.
  sarif-suppressed:
    description: Also write the hidden bugs to `output-sarif`, marked as suppressed and with their justification.
    default: 'false'
  save-to:
    description: A folder. Write this job's analysis there as one file, post nothing, and leave the check to a later job, whose `path` names such files.
  matrix-job:
    description: With `save-to`, this job's index and the size of its matrix, so that a job that saves nothing is missed. Set to `none` if only some jobs of the matrix save.
    default: ${{ strategy.job-index }}/${{ strategy.job-total }}

outputs:
  total:
    description: All bugs found. Always the sum of `suppressed`, `baselined`, `out-of-scope` and `surviving`.
  suppressed:
    description: Bugs that a filter or `exclude-generated` hides.
  baselined:
    description: Bugs that the baseline covers. With capture, that includes the build's own baseline.
  out-of-scope:
    description: Bugs that `scope` leaves out, because the change does not touch them.
  surviving:
    description: Bugs that are left after the filters, the baseline and `scope`.
  high:
    description: Surviving bugs of high confidence.
  medium:
    description: Surviving bugs of medium confidence.
  low:
    description: Surviving bugs of low or experimental confidence.
  blocking:
    description: Surviving bugs that count towards `max-bugs`.
  unlocated:
    description: Surviving bugs with no source line to annotate. They can still block.
  found-by-upgrade:
    description: 'Surviving bugs that `if-upgraded: warn` lets through.'
  suppressed-in-source:
    description: Bugs that annotations such as `@SuppressFBWarnings` hide. Set only with capture, and not part of `total`.
  fixed:
    description: Baseline entries whose bugs are proven to be gone.
  unused-rules:
    description: Enabled filter rules that match no bug.
  newly-suppressed:
    description: Bugs that this change hides by editing a filter or adding `@Generated`. With capture, also those that its suppression annotations hide.
  newly-baselined:
    description: Bugs that this change hides by editing the baseline.
  incomplete:
    description: How many reasons there are to think that SpotBugs did not analyse all the code.
  weakened:
    description: In how many ways the analysis is weaker than the baseline's.
  expired:
    description: Rules and annotations that are past their date.
  hidden-in-new-code:
    description: Bugs on added lines that an older rule for their class, or an older annotation, hides.
  conclusion:
    description: '`failure` (the check failed or input was unreadable), `neutral` (passed, but bugs are left or the analysis is incomplete or weaker) or `success`.'
  check-run-id:
    description: The ID of the check run, if one was created.
  check-run-url:
    description: The URL of the check run, if one was created.

runs:
  using: node24
  main: dist/index.js
