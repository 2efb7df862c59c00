import { append, getOrCreate, groupBy, indexBy, lazy, type NonEmpty } from '../util/collections.js'
import { getErrorMessage } from '../util/errors.js'
import { matchWords } from '../util/regex.js'
import type { Folder } from '../workspace/folder.js'
import { isInBuildOutput } from '../workspace/layout.js'
import {
  getBaseName,
  getFolder,
  listFoldersUp,
  joinPath,
  type ProjectPath,
  getStem,
} from '../workspace/paths.js'
import { readAntModules } from './ant.js'
import { readGradleModules } from './gradle/modules.js'
import { readMavenModules } from './maven/modules.js'
import { Reactor } from './maven/reactor.js'
import {
  type BuildNote,
  type Module,
  type ModulesRead,
  type NamedFile,
  formatBuildNote,
  selectSureFiles,
  type SureFile,
} from './module.js'

const GRADLE_FILE = /^(?:build|settings)\.gradle(?:\.kts)?$/
const BUILD_CONFIGURATION = matchWords(
  String.raw`.*pom.*\.xml build\.xml maven\.config gradle\.properties .+\.gradle(\.kts)? .+\.versions\.toml`,
)
const TEST_FIXTURE = /(?:^|\/)src\/(?:it|\w*[tT]est|main\/resources)\//

/** Whether a change to this file can change what the build gives to SpotBugs. */
export function mayConfigureBuild(path: string): boolean {
  return BUILD_CONFIGURATION.test(getBaseName(path))
}

/** The files that are part of the build, and not a test's fixture or a copy in the build's output. */
export function findBuildFiles(
  files: Folder<ProjectPath>,
  isWanted: (name: string) => boolean,
): ProjectPath[] {
  // `build/pom.xml` belongs to a module that is called build.
  const isCopy = (path: string): boolean => isInBuildOutput(path.replace(/(?:^|\/)build\/(?=pom\.xml$)/, ''))
  return files.find(isWanted).filter((path) => !TEST_FIXTURE.test(path) && !isCopy(path))
}

/** What the project's build files say of SpotBugs. They are read, never run, and none can fail the step. */
export class Build {
  readonly modules: Module[]
  readonly notes: BuildNote[]
  private readonly byFolder = new Map<ProjectPath, Module[]>()
  private readonly byReport = new Map<ProjectPath, { module: Module; task: string | undefined }>()
  private readonly groupByReportFile = lazy(() =>
    indexBy(this.modules, ({ reports }) => reports.map(({ path }) => path.replace('*.xml', 'main.xml'))),
  )

  constructor(files: Folder<ProjectPath>) {
    const buildFiles = findBuildFiles(
      files,
      (name) => name === 'pom.xml' || name === 'build.xml' || GRADLE_FILE.test(name),
    )
    const poms = buildFiles.filter((path) => getBaseName(path) === 'pom.xml')
    const builds = [
      attempt('Maven', () => readMavenModules(new Reactor(files, poms))),
      attempt('Gradle', () =>
        readGradleModules(
          files,
          buildFiles.filter((path) => GRADLE_FILE.test(getBaseName(path))),
        ),
      ),
      attempt('Ant', () =>
        readAntModules(
          files,
          buildFiles.filter((path) => getBaseName(path) === 'build.xml'),
        ),
      ),
    ]
    this.modules = builds.flatMap(({ modules }) => modules)
    this.notes = mergeEqualNotes(builds.flatMap(({ notes }) => notes))

    // A folder whose POM could not be read is not part of the module around it.
    for (const pom of poms) this.byFolder.set(getFolder(pom), [])
    for (const module of this.modules) {
      append(this.byFolder, module.folder, module)
      for (const { path, task } of module.reports) getOrCreate(this.byReport, path, () => ({ module, task }))
    }
  }

  /** The module whose build writes a report to this path. */
  findWriter(report: ProjectPath | undefined): Module | undefined {
    return report === undefined ? undefined : this.lookUpReport(report)?.module
  }

  /** Every module that writes this very file. Each overwrites the report of the module before it. */
  listWriters(report: ProjectPath): Module[] {
    return this.groupByReportFile().get(report) ?? []
  }

  /** The modules of each build in the project. */
  groupModulesByBuild(): NonEmpty<Module>[] {
    return [...groupBy(this.modules, ({ tool, buildRoot }) => `${tool} ${buildRoot}`).values()]
  }

  /** The module in exactly this folder. If the folder has two builds, the build that sets SpotBugs up wins. */
  findModuleIn(folder: ProjectPath): Module | undefined {
    const modules = this.byFolder.get(folder)
    return modules?.find(({ analysis }) => analysis === 'declared') ?? modules?.[0]
  }

  /** The innermost module that holds a path. */
  findModuleAround(path: ProjectPath): Module | undefined {
    const folder = listFoldersUp(getFolder(path)).find((above) => this.byFolder.has(above))
    return folder === undefined ? undefined : this.findModuleIn(folder)
  }

  /** The files that a module gives to the analysis that wrote a report. */
  listFilesFor(module: Module, report: ProjectPath): NamedFile[] {
    const task = this.lookUpReport(report)?.task ?? getStem(report)
    return module.filesByTask.get(task) ?? module.files
  }

  /** Every file that any analysis gets. */
  listAllFiles(): NamedFile[] {
    return this.modules.flatMap(({ files, filesByTask }) => [files, ...filesByTask.values()].flat())
  }

  listBaselines(): SureFile[] {
    return selectSureFiles(this.listAllFiles(), 'baseline')
  }

  private lookUpReport(report: ProjectPath): { module: Module; task: string | undefined } | undefined {
    return this.byReport.get(report) ?? this.byReport.get(joinPath(getFolder(report), '*.xml'))
  }
}

/** A setting in a parent POM gives the same note for each of its modules. */
function mergeEqualNotes(notes: readonly BuildNote[]): BuildNote[] {
  return Array.from(groupBy(notes, formatBuildNote).values(), (equalNotes) => {
    const [note] = equalNotes
    return note.folders ? { ...note, folders: equalNotes.flatMap(({ folders = [] }) => folders) } : note
  })
}

function attempt(tool: string, read: () => ModulesRead): ModulesRead {
  try {
    return read()
  } catch (error) {
    return {
      modules: [],
      notes: [{ message: `The ${tool} build was not read (${getErrorMessage(error)}).`, isLoss: true }],
    }
  }
}
