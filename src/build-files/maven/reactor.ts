import { cached, groupBy } from '../../util/collections.js'
import { messageOf } from '../../util/errors.js'
import { type Files, textOf } from '../../workspace/files.js'
import { folderOf, foldersUp, joinPath } from '../../workspace/paths.js'
import { resolveIn } from '../locations.js'
import type { BuildNote } from '../module.js'
import { childAt, textAt } from '../xml-file.js'
import { type MavenFlags, readMavenFlags } from './flags.js'
import { type Layer, parentElement, type Pom, readPom } from './pom.js'

/** What `.mvn/maven.config` adds to every command. */
export interface CommandLine extends MavenFlags {
  folder: string
}

/** The POMs of a project, and how they inherit from and aggregate one another. */
export class Reactor {
  readonly notes: BuildNote[] = []
  private readonly byFile = new Map<string, Pom | undefined>()
  private readonly byArtifact: Map<string | undefined, Pom[]>
  private readonly aggregators = new Map<Pom, Pom>()
  private readonly parents = new Map<Pom, Pom | undefined>()
  private readonly commandLines = new Map<string, CommandLine>()
  private readonly listings = new Map<Pom, Map<Pom, string | undefined>>()
  readonly poms: Pom[]

  /** `flags` are the Maven command's flags, if the command is known. */
  constructor(
    readonly files: Files,
    private readonly pomFiles: readonly string[],
    private readonly flags = '',
  ) {
    const poms = new Set(pomFiles.flatMap((file) => this.pomAt(file) ?? []))
    for (const pom of poms) {
      for (const module of this.modulesOf(pom)) {
        cached(this.aggregators, module, () => pom)
        poms.add(module)
      }
    }
    this.poms = [...poms]
    this.byArtifact = groupBy(this.poms, ({ artifactId }) => artifactId)
  }

  /** The POM and its ancestors in the checkout, the oldest first. Undefined when they go in a circle. */
  lineageOf(pom: Pom): Pom[] | undefined {
    const lineage: Pom[] = []
    for (let next: Pom | undefined = pom; next; next = this.parentOf(next)) {
      if (lineage.includes(next)) return undefined
      lineage.unshift(next)
    }
    return lineage
  }

  /** The POM on which Maven is run to build this one. */
  topOf(pom: Pom): Pom {
    const seen = new Set([pom])
    let top = pom
    for (let next; (next = this.aggregators.get(top)) && !seen.has(next); top = next) seen.add(next)
    return top
  }

  /** Whether Maven, run on `top`, builds this POM. */
  isPartOf(pom: Pom, top: Pom): boolean {
    const seen = new Set<Pom>()
    for (
      let current: Pom | undefined = pom;
      current && !seen.has(current);
      current = this.aggregators.get(current)
    ) {
      seen.add(current)
    }
    return seen.has(top)
  }

  withArtifactId(artifactId: string | undefined): Pom[] {
    return artifactId === undefined ? [] : (this.byArtifact.get(artifactId) ?? [])
  }

  commandLineIn(top: string): CommandLine {
    return cached(this.commandLines, top, () => {
      const isRoot = (above: string): boolean =>
        this.files.has(joinPath(above, '.mvn')) ||
        this.byFile.get(joinPath(above, 'pom.xml'))?.outsideProfiles.element.attributes.root === 'true'
      const folder = foldersUp(top).find(isRoot) ?? top
      return {
        folder,
        ...readMavenFlags(`${textOf(this.files, joinPath(folder, '.mvn/maven.config'))}\n${this.flags}`),
      }
    })
  }

  /** The profiles without which a POM is no module of its build. */
  profilesThatList(pom: Pom): string[] {
    const profiles: string[] = []
    const seen = new Set<Pom>()
    for (
      let current = pom, above;
      (above = this.aggregators.get(current)) && !seen.has(current);
      current = above
    ) {
      seen.add(current)
      const listing = cached(
        this.listings,
        above,
        (aggregator) =>
          new Map(
            [...aggregator.profiles, aggregator.outsideProfiles].flatMap((layer) =>
              this.listedIn(aggregator, layer).map((module) => [module, layer.profile]),
            ),
          ),
      )
      profiles.push(...[listing.get(current) ?? []].flat())
    }
    return profiles
  }

  private pomAt(file: string): Pom | undefined {
    return cached(this.byFile, file, () => {
      try {
        return readPom(this.files, file)
      } catch (error) {
        this.notes.push({ message: `A build file was not read: ${messageOf(error)}`, isLoss: true })
        return undefined
      }
    })
  }

  /** The POM that a path in another POM leads to. The path names a file or its folder. */
  private follow(from: Pom, written: string): Pom | undefined {
    const path = resolveIn(from.folder, written)
    const file = path === undefined || path.endsWith('.xml') ? path : joinPath(path, 'pom.xml')
    return file !== undefined && (this.byFile.has(file) || this.files.has(file))
      ? this.pomAt(file)
      : undefined
  }

  private modulesOf(pom: Pom): Pom[] {
    return [pom.outsideProfiles, ...pom.profiles].flatMap((layer) => this.listedIn(pom, layer))
  }

  private listedIn(pom: Pom, { element, profile }: Layer): Pom[] {
    const lists = ['modules', 'subprojects'].flatMap((name) => childAt(element, name) ?? [])
    // Maven 4 takes the folders with a POM where none is listed.
    const isFound =
      lists.length === 0 &&
      profile === undefined &&
      textAt(element, 'packaging') === 'pom' &&
      !/^4\.0\.0$|^$/.test(
        textAt(element, 'modelVersion') ?? element.attributes.xmlns?.replace(/.*\//, '') ?? '',
      )
    if (isFound) {
      return this.pomFiles
        .filter((file) => file !== pom.file && folderOf(folderOf(file)) === pom.folder)
        .flatMap((file) => this.pomAt(file) ?? [])
    }
    return lists.flatMap(({ children }) => children).flatMap(({ text }) => this.follow(pom, text) ?? [])
  }

  private parentOf(pom: Pom): Pom | undefined {
    return cached(this.parents, pom, () => {
      const parent = parentElement(pom)
      if (!parent) return undefined
      const [artifactId, groupId] = [textAt(parent, 'artifactId'), textAt(parent, 'groupId')]
      const fits = (other: Pom): boolean =>
        (artifactId ?? other.artifactId) === other.artifactId &&
        (groupId === undefined ||
          groupId === other.groupId ||
          `${groupId}${other.groupId ?? '$'}`.includes('$'))
      const path = textAt(parent, 'relativePath') ?? '..'
      const beside = path === '' ? undefined : this.follow(pom, path)
      if (beside && fits(beside)) return beside
      const [only, second] = this.withArtifactId(artifactId).filter((other) => other !== pom && fits(other))
      if (only && !second) return only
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
