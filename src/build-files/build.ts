import { append, cached, groupBy } from '../util/collections.js'
import { messageOf } from '../util/errors.js'
import type { Files } from '../workspace/files.js'
import { baseName, folderOf, foldersUp, isInBuildOutput, moduleOfReport, stemOf } from '../workspace/paths.js'
import { antModules } from './ant.js'
import { gradleModules } from './gradle/modules.js'
import { mavenModules } from './maven/modules.js'
import { Reactor } from './maven/reactor.js'
import { type BuildNote, type Module, type ModulesRead, type NamedFiles, whereIs } from './module.js'

const GRADLE_FILE = /^(?:build|settings)\.gradle(?:\.kts)?$/

/** Whether a change to this file can change what the build gives to SpotBugs. */
export function mayConfigureBuild(path: string): boolean {
  return /(?:^|\/)(?:[^/]*pom[^/]*\.xml|build\.xml|maven\.config|gradle\.properties|[^/]+\.(?:gradle(?:\.kts)?|versions\.toml))$/.test(
    path,
  )
}

/** The files of one name that are part of the build, and not a test's fixture or a copy. */
export function findBuildFiles(files: Files, test: (name: string) => boolean): string[] {
  return files
    .find(test)
    .filter((path) => !/(?:^|\/)src\/(?:it|\w*[tT]est|main\/resources)\//.test(path))
    .filter((path) => !isInBuildOutput(path.replace(/(?:^|\/)build\/(?=pom\.xml$)/, '')))
}

/** What the project's build files say of SpotBugs. They are read, never run, and none can fail the step. */
export class Build {
  readonly modules: Module[]
  readonly notes: BuildNote[]
  private readonly byFolder = new Map<string, Module[]>()
  private readonly byReport = new Map<string, { module: Module; task: string | undefined }>()

  constructor(files: Files) {
    const found = findBuildFiles(
      files,
      (name) => name === 'pom.xml' || name === 'build.xml' || GRADLE_FILE.test(name),
    )
    const named = (test: RegExp): string[] => found.filter((path) => test.test(baseName(path)))
    const read = [
      attempt('Maven', () => mavenModules(new Reactor(files, named(/^pom/)))),
      attempt('Gradle', () => gradleModules(files, named(GRADLE_FILE))),
      attempt('Ant', () => antModules(files, named(/^build\.xml/))),
    ]
    this.modules = read.flatMap(({ modules }) => modules)
    const alike = groupBy(
      read.flatMap(({ notes }) => notes),
      (note) => `${whereIs(note)} ${note.message}`,
    )
    this.notes = [...alike.values()].map((same) => {
      const first = same[0] as BuildNote
      return first.folders ? { ...first, folders: same.flatMap(({ folders = [] }) => folders) } : first
    })
    // A folder whose build file could not be read is not part of the module around it.
    for (const file of named(/^pom/)) this.byFolder.set(folderOf(file), [])
    for (const module of this.modules) {
      append(this.byFolder, module.folder, module)
      for (const { path, task } of module.reports) cached(this.byReport, path, () => ({ module, task }))
    }
  }

  /** The module whose build writes a report to this path. */
  writerOf(report: string): Module | undefined {
    return this.entryOf(report)?.module
  }

  /** Every module that writes this very file. Each one overwrites the report of the one before. */
  listWriters(report: string): Module[] {
    const pathWritten = ({ path }: Module['reports'][number]): string => path.replace('*.xml', 'main.xml')
    return this.modules.filter(({ reports }) => reports.map(pathWritten).includes(report))
  }

  /** The folder of the module that writes a report, going by its path where the build does not say. */
  folderOfReport(report: string): string {
    return this.writerOf(report)?.folder ?? moduleOfReport(report)
  }

  /** The modules of each build in the project. */
  modulesByBuild(): Module[][] {
    return [...groupBy(this.modules, ({ tool, buildRoot }) => `${tool} ${buildRoot}`).values()]
  }

  /** The module in exactly this folder. If the folder has two builds, the build that sets SpotBugs up wins. */
  moduleIn(folder: string): Module | undefined {
    const modules = this.byFolder.get(folder)
    return modules?.find(({ analysis }) => analysis === 'declared') ?? modules?.[0]
  }

  /** The innermost module that holds a path. */
  moduleAround(path: string): Module | undefined {
    const folder = foldersUp(folderOf(path)).find((above) => this.byFolder.has(above))
    return folder === undefined ? undefined : this.moduleIn(folder)
  }

  /** The files that a module gives to the analysis that wrote a report. */
  filesFor(module: Module, report: string): NamedFiles {
    const task = this.entryOf(report)?.task ?? stemOf(report)
    return module.filesByTask.get(task) ?? module.files
  }

  /** Every set of files that any analysis gets. */
  allFiles(): NamedFiles[] {
    return this.modules.flatMap(({ files, filesByTask }) => [files, ...filesByTask.values()])
  }

  private entryOf(report: string): { module: Module; task: string | undefined } | undefined {
    return this.byReport.get(report) ?? this.byReport.get(report.replace(/[^/]*$/, '*.xml'))
  }
}

function attempt(tool: string, read: () => ModulesRead): ModulesRead {
  try {
    return read()
  } catch (error) {
    return {
      modules: [],
      notes: [{ message: `The ${tool} build was not read (${messageOf(error)}).`, isLoss: true }],
    }
  }
}
