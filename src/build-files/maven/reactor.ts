import { getOrCreate, getOnly, groupBy } from '../../util/collections.js'
import { getErrorMessage } from '../../util/errors.js'
import type { Folder } from '../../workspace/folder.js'
import { getBaseName, getFolder, listFoldersUp, joinPath, type ProjectPath } from '../../workspace/paths.js'
import { resolveIn } from '../locations.js'
import type { BuildNote } from '../module.js'
import { findChild, findText } from '../xml-file.js'
import { type MavenFlags, readMavenFlags } from './flags.js'
import { isAggregator, type Layer, findParentElement, type Pom, readPom } from './pom.js'

/** What `.mvn/maven.config` adds to every command. */
export interface CommandLine extends MavenFlags {
  folder: ProjectPath
}

/** The POMs of a project, and how they inherit from and aggregate one another. */
export class Reactor {
  readonly notes: BuildNote[] = []
  private readonly byFile = new Map<string, Pom | undefined>()
  private readonly byArtifact: Map<string | undefined, Pom[]>
  private readonly aggregators = new Map<Pom, Pom>()
  private readonly parents = new Map<Pom, Pom | undefined>()
  private readonly commandLines = new Map<string, CommandLine>()
  private readonly listingProfiles = new Map<Pom, string | undefined>()
  readonly poms: Pom[]

  /** `flags` are the Maven command's flags, if the command is known. */
  constructor(
    readonly files: Folder<ProjectPath>,
    private readonly pomFiles: readonly ProjectPath[],
    private readonly flags = '',
  ) {
    const poms = new Set(pomFiles.flatMap((file) => this.readPomAt(file) ?? []))
    for (const pom of poms) {
      for (const layer of [pom.outsideProfiles, ...pom.profiles]) {
        for (const module of this.listModulesIn(pom, layer)) {
          poms.add(module)
          // The modules outside the profiles come first, so a module that is listed there too needs no profile.
          if (this.aggregators.has(module)) continue
          this.aggregators.set(module, pom)
          this.listingProfiles.set(module, layer.profile)
        }
      }
    }
    this.poms = [...poms]
    this.byArtifact = groupBy(this.poms, ({ artifactId }) => artifactId)
  }

  /** The POM and its ancestors in the checkout, the oldest first. Undefined when they go in a circle. */
  listLineage(pom: Pom): Pom[] | undefined {
    const lineage: Pom[] = []
    for (let next: Pom | undefined = pom; next; next = this.findParent(next)) {
      if (lineage.includes(next)) return undefined
      lineage.unshift(next)
    }
    return lineage
  }

  /** The POM on which Maven is run to build this one. */
  findTopPom(pom: Pom): Pom {
    return this.listAggregatorsUp(pom).at(-1) ?? pom
  }

  /** The POM itself, then the POM that lists it as a module, and so on. */
  listAggregatorsUp(pom: Pom): Pom[] {
    const chain = new Set([pom])
    for (const chainedPom of chain) chain.add(this.aggregators.get(chainedPom) ?? chainedPom)
    return [...chain]
  }

  findByArtifactId(artifactId: string | undefined): Pom[] {
    return artifactId === undefined ? [] : (this.byArtifact.get(artifactId) ?? [])
  }

  readCommandLineIn(projectRoot: ProjectPath): CommandLine {
    return getOrCreate(this.commandLines, projectRoot, () => {
      const isRoot = (above: ProjectPath): boolean =>
        this.files.has(joinPath(above, '.mvn')) ||
        this.byFile.get(joinPath(above, 'pom.xml'))?.outsideProfiles.element.attributes.root === 'true'
      const folder = listFoldersUp(projectRoot).find(isRoot) ?? projectRoot
      return {
        folder,
        ...readMavenFlags(`${this.files.readText(joinPath(folder, '.mvn/maven.config'))}\n${this.flags}`),
      }
    })
  }

  /** The profiles without which a POM is no module of its build. */
  findProfilesThatList(pom: Pom): string[] {
    return this.listAggregatorsUp(pom).flatMap((module) => this.listingProfiles.get(module) ?? [])
  }

  private readPomAt(file: ProjectPath): Pom | undefined {
    return getOrCreate(this.byFile, file, () => {
      try {
        return readPom(this.files, file)
      } catch (error) {
        this.notes.push({ message: `A build file was not read: ${getErrorMessage(error)}`, isLoss: true })
        return undefined
      }
    })
  }

  /** The POM that a path in another POM leads to. The path names a file or its folder. */
  private follow(from: Pom, written: string): Pom | undefined {
    const path = resolveIn(from.folder, written)
    const file = path === undefined || path.endsWith('.xml') ? path : joinPath(path, 'pom.xml')
    return file !== undefined && (this.byFile.has(file) || this.files.has(file))
      ? this.readPomAt(file)
      : undefined
  }

  private listModulesIn(pom: Pom, { element, profile }: Layer): Pom[] {
    const lists = ['modules', 'subprojects'].flatMap((name) => findChild(element, name) ?? [])
    const modelVersion = findText(element, 'modelVersion') ?? getBaseName(element.attributes.xmlns ?? '')
    const isMaven4 = modelVersion !== '' && modelVersion !== '4.0.0'
    // Where no module is listed, Maven 4 takes each folder that has a POM.
    if (isMaven4 && lists.length === 0 && profile === undefined && isAggregator(pom)) {
      return this.pomFiles
        .filter((file) => file !== pom.file && getFolder(getFolder(file)) === pom.folder)
        .flatMap((file) => this.readPomAt(file) ?? [])
    }
    return lists.flatMap(({ children }) => children).flatMap(({ text }) => this.follow(pom, text) ?? [])
  }

  private findParent(pom: Pom): Pom | undefined {
    return getOrCreate(this.parents, pom, () => {
      const parent = findParentElement(pom)
      if (!parent) return undefined
      const [artifactId, groupId] = [findText(parent, 'artifactId'), findText(parent, 'groupId')]
      const isUnknown = (id: string | undefined): boolean => id === undefined || id.includes('$')
      const fits = (other: Pom): boolean =>
        (artifactId === undefined || artifactId === other.artifactId) &&
        (groupId === other.groupId || isUnknown(groupId) || isUnknown(other.groupId))
      const path = findText(parent, 'relativePath') ?? '..'
      const pomAtPath = path === '' ? undefined : this.follow(pom, path)
      if (pomAtPath && fits(pomAtPath)) return pomAtPath
      const elsewhere = getOnly(
        this.findByArtifactId(artifactId).filter((other) => other !== pom && fits(other)),
      )
      if (elsewhere) return elsewhere
      this.notes.push({
        file: pom.file,
        line: parent.line,
        message: `The parent ${artifactId ?? ''} is not in the checkout, so its SpotBugs settings are not known.`,
        isLoss: false,
      })
      return undefined
    })
  }
}
