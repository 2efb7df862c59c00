import { InputError } from '../util/errors.js'
import type { Filter } from '../filter/clause.js'
import { discoverExcludeFiles, moduleOfFilter } from '../build/conventional-filters.js'
import { parseFilter } from '../filter/parse.js'
import type { Log } from '../util/log.js'
import { DEFAULT_REPORTS, type Options } from './options.js'
import type { Report } from '../report/bug.js'
import { readReport } from '../report/read.js'
import { plural } from '../util/text.js'
import { expand, literalEntries } from '../workspace/globs.js'
import { isUnder } from '../workspace/paths.js'
import { Repository } from '../workspace/repository.js'
import type { Workspace } from '../workspace/workspace.js'
import { fileSource, type Role, type XmlSource } from '../xml/source.js'

export interface Inputs {
  repository: Repository
  reports: Report[]
  baselines: Report[]
  filters: Filter[]
}

/** Finds and reads every file that the options name or imply. */
export function loadInputs(
  options: Options,
  workspace: Workspace,
  slug: string | undefined,
  log: Log,
): Inputs {
  const reportNames = findReports(options, workspace, log)
  const repository = new Repository(workspace, reportNames, slug)
  const source = (name: string, role: Role): XmlSource => fileSource(workspace.absolute(name), name, role)
  const named = (option: string, entries: string[]): string[] => findNamed(option, entries, workspace, log)

  const excludes =
    options.excludeFilters === 'discover'
      ? discover(repository, reportNames, log)
      : named('exclude-filter', options.excludeFilters).map((name) => ({ name, module: '' }))
  const filters = [
    ...excludes.map(({ name, module }) => parseFilter(source(name, 'filter'), 'exclude', module)),
    ...named('include-filter', options.includeFilters).map((name) =>
      parseFilter(source(name, 'filter'), 'include'),
    ),
  ]
  for (const { mode, file, rules, module } of filters) {
    log.info(
      `Using the ${mode} filter ${file} (${plural(rules.length, 'rule')})${module && ` for the reports in ${module}`}`,
    )
  }

  const baselineNames = named('baseline', options.baselines)
  for (const name of baselineNames.filter((baseline) => reportNames.includes(baseline))) {
    log.warn(
      `${name} is both a report and a baseline, so none of its bugs is new. Keep the baseline where path does not match it.`,
    )
  }
  const read = (name: string, role: Role): Report => {
    // How an old analysis went says nothing about this one.
    const report = readReport(
      source(name, role),
      role === 'report' ? log : { info: () => undefined, warn: () => undefined },
    )
    log.info(`Read the ${role} ${name} (${plural(report.bugs.length, 'bug')})`)
    return report
  }
  const baselines = baselineNames.map((name) => read(name, 'baseline'))
  return { repository, filters, baselines, reports: reportNames.map((name) => read(name, 'report')) }
}

function findReports({ reports, ifNoReports }: Options, workspace: Workspace, log: Log): string[] {
  const { files, unmatched } = expand(reports, workspace, log)
  const missing = files.length === 0 ? reports : literalEntries(unmatched)
  if (missing.length > 0) {
    const error = new InputError(
      {},
      `No report found at ${missing.join(', ')}.`,
      'Run SpotBugs first (mvn compile spotbugs:spotbugs, or Gradle with the XML report on), correct path, or set if-no-reports.',
    )
    if (ifNoReports === 'error') throw error
    log[ifNoReports === 'warn' ? 'warn' : 'info'](error.message)
  } else if (reports !== DEFAULT_REPORTS && unmatched.length > 0 && ifNoReports !== 'ignore') {
    log.warn(`No report matches ${unmatched.join(', ')}. Correct or remove that entry of path.`)
  }
  return files
}

function findNamed(option: string, entries: string[], workspace: Workspace, log: Log): string[] {
  const { files, unmatched } = expand(entries, workspace, log)
  if (unmatched.length === 0) return files
  throw new InputError(
    { file: unmatched.join(', ') },
    `The file that ${option} names does not exist.`,
    'Give paths from the workspace, one per line, and check out the repository first.',
  )
}

function discover(repository: Repository, reports: string[], log: Log): { name: string; module: string }[] {
  const { found, passedOver } = discoverExcludeFiles(repository)
  const chosen = found.map((name) => ({ name, module: moduleOfFilter(name, repository, reports) }))
  const hasReports = ({ module }: { module: string }): boolean =>
    module === '' || reports.some((report) => isUnder(report, module))
  const skip = (name: string, why: string): void =>
    log.info(`Not using ${name}: ${why}. To use it, set exclude-filter.`)
  for (const name of passedOver) skip(name, 'its name is not a conventional one')
  for (const { name, module } of chosen.filter((file) => !hasReports(file))) {
    skip(name, `there is no report in ${module}`)
  }
  if (found.length === 0) log.info('No exclude filter found.')
  return chosen.filter(hasReports)
}
