export const HELP = `Applies a SpotBugs filter to SpotBugs reports, lists the bugs that are left, and gates on them.

Usage:
  findbugs-filter [options] [REPORT...]
  findbugs-filter lint [--include-filter FILE] FILTER...   Find mistakes in filters; needs no report
  findbugs-filter explain PATH[:LINE] [options]            Say which rule hid each bug there, or came closest

Input (paths and globs are relative to the workspace; repeat a flag to give more):
  --workspace DIR              The project's folder (default: the current one)
  --path GLOB                  Reports (default: where Maven and Gradle write them)
  --exclude-filter FILE        Exclude filter, or "none" (default: found by its conventional name)
  --include-filter FILE        Include filter
  --baseline FILE              Report of known bugs
  --source-roots DIR           Where to look first for sources
  --if-no-reports MODE         error (default), warn or ignore

Gate:
  --fail-on-violation BOOL     Whether the gate may fail (default: true)
  --fail-confidence LEVEL      Block at this confidence or higher: high, medium or low (default)
  --fail-rank N                Block at this rank or scarier, 1 to 20 (default: 20)
  --max-bugs N                 Blocking bugs allowed (default: 0)
  --filter-problems MODE       warn (default) or error; for lint the default is error
  --unused-rules MODE          summary (default), warn or error

Changes:
  --base REF                   Compare the working tree with where it left REF
  --scope SCOPE                all (default), changed-files or changed-lines; needs --base
  --filter-from WHERE          workspace (default) or base; needs --base

Output:
  --output-json FILE           Every bug and rule
  --output-xml FILE            The survivors as a SpotBugs report, which serves as a baseline
  --output-sarif FILE          The survivors as SARIF 2.1.0
  -h, --help
  -v, --version

Exit status: 0 passed, 1 failed the gate, 2 bad input or usage.`
