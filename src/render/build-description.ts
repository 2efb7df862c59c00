import { type BuildNote, type Module, type NamedFile, noteText, whereIs } from '../build-files/module.js'
import { groupBy } from '../util/collections.js'
import { listed } from '../util/text.js'

const TOOLS = { maven: 'Maven', gradle: 'Gradle', ant: 'Ant' }
const XML = { on: 'XML is on', off: 'XML is off', conditional: 'XML is on only under a condition' }

/** What a build does with SpotBugs, for a person. Modules that do the same are told once. */
export function describeBuild(modules: readonly Module[], notes: readonly BuildNote[]): string[] {
  const alike = groupBy(modules, (module) => factsOf(module).join('\n'))
  return [
    ...[...alike].flatMap(([facts, own]) => [
      `${TOOLS[(own[0] as Module).tool]}, in ${listed(
        own.map(({ folder }) => folder || 'the top folder'),
        8,
      )}:`,
      ...facts.split('\n').map((fact) => `  ${fact}`),
    ]),
    ...notes.map((note) => `Note: ${noteText(note)}`),
  ]
}

function factsOf({ folder, files, reports, xml, failThreshold, setUpAt }: Module): string[] {
  const named = (kind: string, own: readonly Partial<NamedFile>[]): string[] =>
    own.map(({ path = 'of unknown name', origin = {} }) => `${kind} ${path} (${whereIs(origin)})`)
  const applied = [
    ...named('Exclude filter', files.excludes),
    ...named('Include filter', files.includes),
    ...named('Baseline', files.baselines),
  ]
  const report = reports.find(({ origin }) => origin) ?? reports[0]
  const place = report?.path.startsWith(`${folder}/`) ? report.path.slice(folder.length + 1) : report?.path
  return [
    ...(setUpAt ? [] : ['SpotBugs is not set up in the build files']),
    ...(applied.length > 0 ? applied : ['No filter']),
    ...named('Under a condition, the file', files.doubtful),
    `${XML[xml]}${place === undefined ? '' : `; the report is ${place}`}${report?.origin ? ` (${whereIs(report.origin)})` : ''}`,
    ...(failThreshold ? [`failThreshold ${failThreshold.value} (${whereIs(failThreshold.origin)})`] : []),
  ]
}
