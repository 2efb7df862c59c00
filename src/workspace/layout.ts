import { getFolder, type ProjectPath, ROOT_FOLDER } from './paths.js'

// What a path says about its module, in the folder layout that Maven and Gradle use by default.

const OUTPUT_FOLDER = /(?:^|\/)(?:target|build|out|bin|\.gradle|\.m2|bazel-[^/]+)\//

/** `core/target/spotbugsXml.xml` gives `core`. A report elsewhere gives its own folder. */
export function findModuleOfReport<Path extends string>(report: Path): Path {
  const match = /^(?:(.*)\/)?(?:target|build)\//.exec(report)
  return match ? ((match[1] ?? ROOT_FOLDER) as Path) : getFolder(report)
}

/** `core/src/main/java/Cart.java` gives `core`. Undefined outside the usual layout. */
export function findModuleOfSource<Path extends string>(path: Path): Path | undefined {
  return /^(.*?)(?:^|\/)(?:src|target|build)(?:\/|$)/.exec(path)?.[1] as Path | undefined
}

/** A source outside the usual layout counts as one of the root module. */
export function findModuleOrRoot(path: ProjectPath): ProjectPath {
  return findModuleOfSource(path) ?? ROOT_FOLDER
}

/** Such as `main` or `test`. Empty outside the usual layout. */
export function getSourceSet(path: string): string {
  return /(?:^|\/)src\/([^/]+)/.exec(path)?.[1] ?? ''
}

export function isTestSource(path: string): boolean {
  return /test/i.test(getSourceSet(path))
}

/** A package called `build`, below `src`, is not build output. */
export function isInBuildOutput(path: string): boolean {
  return OUTPUT_FOLDER.test(path.replace(/(^|\/)src\/.*/, '$1'))
}

/** Names a module by its folder in a message. */
export function describeModule(folder: ProjectPath): string {
  return folder === ROOT_FOLDER ? 'the root module' : `the module ${folder}`
}

export function isBelowSrc(path: string): boolean {
  return `/${path}`.includes('/src/')
}
