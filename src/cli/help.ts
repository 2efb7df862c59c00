export const HELP = `Applies a SpotBugs filter to SpotBugs reports, lists the bugs that are left, and gates on them.

Usage:
  findbugs-filter [options] [REPORT...]
  findbugs-filter exec [options] -- COMMAND...             Run a Maven or Gradle build with the hooks, then gate
  findbugs-filter init [--patch | --write]                 Add the two steps to your workflows, or write a new one
  findbugs-filter lint [--include-filter FILE] FILTER...   Find mistakes in filters; needs no report
  findbugs-filter explain PATH[:LINE] [options]            Say which rule or baseline entry hid each bug there
  findbugs-filter suppress PATH:LINE --reason TEXT         Add a rule for the bug there to its filter
  findbugs-filter prune [--write]                          Show the filter's dead rules, or remove them
  findbugs-filter baseline [--prune] FILE                  Write a baseline, or drop its fixed entries

Input (paths and globs are relative to the workspace; repeat a flag to give more; a filter may be its rules, as XML):
  --workspace DIR              The project's folder (default: the current one)
  --path GLOB                  Reports, or - for standard input (default: where the build writes them)
  --exclude-filter FILE        Exclude filter, or "none" (default: the build's, or a conventional name)
  --include-filter FILE        Include filter, or "none" (default: the build's, if no filter is named)
  --exclude-generated BOOL     Suppress bugs in generated code (default: false)
  --baseline FILE              Known bugs: a baseline, or a report
  --source-roots DIR           Where to look first for sources
  --if-no-reports MODE         error (default), warn or ignore
  --if-incomplete MODE         When the reports do not cover the code: warn (default), error or ignore

Gate:
  --fail-on-violation BOOL     Whether the gate may fail (default: true)
  --fail-confidence LEVEL      Block at this confidence or higher: high, medium or low (default)
  --fail-rank N                Block at this rank or scarier, 1 to 20 (default: 20)
  --fail-filter FILE           Block only the bugs that this filter matches
  --max-bugs N                 Blocking bugs allowed (default: 0)
  --filter-problems MODE       warn (default) or error; for lint the default is error
  --unused-rules MODE          summary (default), warn or error

Changes:
  --base REF                   Compare the working tree with where it left REF
  --scope SCOPE                all (default), changed-files or changed-lines; needs --base
  --filter-from WHERE          workspace (default) or base; needs --base
  --baseline-from WHERE        workspace (default) or base; needs --base

Commands:
  --capture                    exec: watch the build, and do not change it
  --lift-filters BOOL          exec: whether SpotBugs runs without its filters (default: true)
  --patch                      init: edit the workflows that run SpotBugs
  --job FILE:NAME              init: the job to edit, such as ci.yml:build
  --write                      init: write a workflow of its own; prune: make the edits that are shown
  --prune                      baseline: drop fixed entries, and add none
  --reason TEXT                suppress: the comment on the rule
  --pattern TYPE               suppress: which of the bugs on the line

Output (- is standard output):
  --output-json FILE           Every bug and rule
  --output-xml FILE            The survivors as a SpotBugs report, which serves as a baseline
  --output-sarif FILE          The survivors as SARIF 2.1.0
  -h, --help
  -v, --version

Exit status: 0 passed, 1 failed the gate or the build of exec, 2 bad input or usage.`
