import type { Build } from '../../build-files/build.js'
import { sniffReport } from '../../report/own-files.js'
import { lazy, unique } from '../../util/collections.js'
import { type Log, SILENT } from '../../util/log.js'
import { matchAnyOf } from '../../util/regex.js'
import {
  type Checkout,
  createCheckout,
  findRepositoryFolder,
  isInRepository,
  openWorkspace,
} from '../../workspace/checkout.js'
import { expand, type Expansion, wouldMatch } from '../../workspace/globs.js'
import { isBelowSrc } from '../../workspace/layout.js'
import { getBaseName, type ProjectPath, type WorkspacePath } from '../../workspace/paths.js'
import { SAVED_ENDING } from '../saved-format.js'
import type { ReadContext, ReportSearch } from './context.js'

export const DEFAULT_REPORTS: readonly string[] = [
  '**/target/spotbugsXml.xml',
  '**/target/findbugsXml.xml',
  '**/build/reports/{spotbugs,findbugs}/**/*.xml',
]

const ANT_REPORT = /\/build\/(?:reports\/|test\/)?(?:spot|find)bugs(?:\/[^/]+|[-_]?\w*)\.xml$/
const SBT_REPORT = /\/target\/(?:scala-[^/]+\/)?(?:spot|find)bugs\/report\.xml$/
const MOVED_MAVEN_REPORT =
  /\/target\/(?!(?:classes|test-classes|it|checkout)\/)[^/]+\/(?:spot|find)bugsXml\.xml$/
const USUAL_PLACE = matchAnyOf([ANT_REPORT, SBT_REPORT, MOVED_MAVEN_REPORT])

/** Walks the workspace, and finds the repository in it that the reports are about. `slug` is `owner/name`, where known. */
export function openCheckout(
  root: string,
  entries: ReportSearch['entries'],
  slug: string | undefined,
  log: Log,
): Checkout {
  const workspace = openWorkspace(root, log)
  const findReports = lazy(() => expand(entries ?? DEFAULT_REPORTS, workspace, SILENT).files)
  return createCheckout(workspace, findRepositoryFolder(workspace, findReports, slug))
}

/** The files that `path` matches. At its default, also the reports in other places that the build writes to. */
export function listReportFiles({ search: { entries }, checkout, build, log }: ReadContext): Expansion {
  const expansion = expand(entries ?? DEFAULT_REPORTS, checkout.workspace, log, ['.xml', SAVED_ENDING])
  if (entries) return expansion
  return { ...expansion, files: unique([...expansion.files, ...findReportsElsewhere(checkout, build)]) }
}

/** Whether this run would read a report at that path, if there were one. */
export function wouldReadReport(path: ProjectPath, { search: { entries }, checkout }: ReadContext): boolean {
  const name = checkout.project.toWorkspacePath(path)
  return entries ? wouldMatch(entries, name, checkout.workspace) : isInRepository(name, checkout)
}

/** The reports at the paths that the build names, and in the usual Ant and sbt places. */
function findReportsElsewhere({ workspace, project }: Checkout, build: Build): WorkspacePath[] {
  const baselineNames = new Set(build.listBaselines().map(({ path }) => getBaseName(path)))
  const namedReports = new Set(build.modules.flatMap(({ reports }) => reports.map(({ path }) => path)))
  const reportNames = new Set(Array.from(namedReports, getBaseName))

  const isReport = (file: WorkspacePath): boolean => {
    const path = project.fromWorkspacePath(file)
    if (path === undefined) return false
    if (namedReports.has(path)) return true
    const isInUsualPlace = USUAL_PLACE.test(`/${path}`) && !isBelowSrc(path)
    if (!build.findWriter(path) && !isInUsualPlace) return false
    // Maven copies the build's baseline beside the report.
    if (baselineNames.has(getBaseName(file)) || /baseline/i.test(getBaseName(file))) return false
    return sniffReport(workspace.toAbsolute(file)) !== 'other'
  }
  return workspace.findWithLinks((name) => name.endsWith('.xml') || reportNames.has(name)).filter(isReport)
}
