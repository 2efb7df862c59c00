import { createHash } from 'node:crypto'
import { basename } from 'node:path'
import { Project, REPORT } from './project.js'
import { listing, report } from './xml.js'

let last = 0
const now = () => (last = Math.max(last + 1, Date.now()))

/** Leaves in a job's folder what a hook would for one build. Paths are those of the project. */
export function recordBuild(folder, project, analyses, { tool = 'gradle', ...more } = {}) {
  const job = Project.at(folder)
  const keep = (name, content) => {
    const copy = `copies/${createHash('sha256').update(content).digest('hex').slice(0, 20)}/${basename(name)}`
    job.write({ [copy]: content })
    return copy
  }
  const written = analyses.map(
    ({ module = '', report = REPORT, outcome = 'ran', files = [], ...settings }) => ({
      name: `:${module}`,
      module: project.path(module),
      report: project.path(`${module}/${report}`),
      copy: /ran|up-to-date/.test(outcome) ? keep(report, project.read(`${module}/${report}`)) : undefined,
      outcome,
      time: now(),
      sourceDirs: [project.path(`${module}/src/main/java`)],
      knowsSources: true,
      narrowing: {},
      isHeldBack: tool === 'gradle',
      files: files.map(({ name, content, kind = 'exclude', isLifted = true }) => ({
        kind,
        name: basename(name),
        path: content === undefined ? project.path(name) : undefined,
        copy: keep(name, content ?? project.read(name)),
        isLifted,
      })),
      ...settings,
    }),
  )
  const checks = written.flatMap(({ copy, check }) => (check ? [{ copy, ...check }] : []))
  const buildResult = { version: 1, tool, isFinished: true, notes: [], analyses: written, checks, ...more }
  job.write({ [`manifests/${now()}.json`]: JSON.stringify(buildResult) })
}

/** Makes the project's command line a step of a job in which these builds ran. */
export function afterBuilds(project, ...builds) {
  const { root } = new Project()
  for (const build of builds) {
    const { analyses, ...settings } = Array.isArray(build) ? { analyses: build } : build
    recordBuild(root, project, analyses, settings)
  }
  return Object.assign(project, { env: { FINDBUGS_FILTER_JOB: root } })
}

/**
 * Leaves in a job's folder what the capture plugin would for one SpotBugs run, and returns its ID. Each of `bugs` is
 * the XML of a bug followed by what hid it. `filters` maps a file of the project to its kind.
 */
export function recordCapture(
  folder,
  project,
  { module = '', bugs = [], filters = {}, classes = [], ...more } = {},
) {
  const id = `run-${now()}`
  const run = {
    version: 1,
    startTime: now(),
    endTime: now(),
    workingFolder: project.path(module),
    firstTarget: project.path(`${module}/target/classes`),
    files: Object.entries(filters).map(([name, kind]) => ({
      kind,
      path: project.path(name),
      content: kind === 'baseline' ? undefined : project.read(name, 'base64'),
    })),
    hiddenBy: bugs.map(([, ...causes]) => causes),
    ...more,
  }
  Project.at(folder).write({
    capture: '',
    [`captures/${id}/run`]: JSON.stringify(run),
    [`captures/${id}/bugs`]: report(
      bugs.map(([xml]) => xml),
      { after: classes.length > 0 ? listing(...classes) : '' },
    ),
  })
  return id
}

/** Makes the project's command line a step of a job in which these SpotBugs runs were captured. */
export function afterCapture(project, ...runs) {
  const { root } = new Project({ capture: '', started: '' })
  for (const run of runs) recordCapture(root, project, run)
  return Object.assign(project, { env: { FINDBUGS_FILTER_JOB: root } })
}
