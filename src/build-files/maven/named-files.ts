import { baseName, endsWithPath, isInBuildOutput, isUnder, joinPath } from '../../workspace/paths.js'
import { isAbsoluteForm, readable, resolveIn } from '../locations.js'
import type { BuildNote, NamedFile } from '../module.js'
import { childrenAt, textAt } from '../xml-file.js'
import type { Model, Setting } from './model.js'
import type { Reactor } from './reactor.js'

export const FILE_PARAMETERS = ['excludeFilterFile', 'includeFilterFile', 'excludeBugsFile'] as const
export type FileParameter = (typeof FILE_PARAMETERS)[number]

/** The parameter and its plural, which the plugin applies side by side. */
function fileSettings(model: Model, parameter: FileParameter): Setting[] {
  const single = model.setting(parameter)
  return [...(single ? [single] : []), ...model.list(`${parameter}s`)]
}

/** The files that a parameter names, and a note on each that is not in the checkout. */
export function namedFiles(
  reactor: Reactor,
  model: Model,
  parameter: FileParameter,
): { found: NamedFile[]; lost: BuildNote[] } {
  const found: NamedFile[] = []
  const lost: BuildNote[] = []
  for (const { value, origin } of fileSettings(model, parameter)) {
    for (const entry of value.split(',').map((part) => part.trim())) {
      const unknown = /\$\{[^}]*\}/.exec(entry)?.[0]
      const path = entry === '' || unknown ? undefined : locate(reactor, model, entry)
      if (path !== undefined) found.push({ path, origin })
      else if (entry !== '') {
        const why = unknown
          ? `${unknown} is not set in the build files`
          : `${readable(entry)} is not in the checkout`
        // Maven takes a value that is one unset property for no filter.
        lost.push({
          ...origin,
          message: `${parameter} could not be resolved: ${why}.`,
          isLoss: unknown !== entry,
        })
      }
    }
  }
  return { found, lost }
}

/** The plugin tries Maven's working directory, then the module, then its own classpath. */
function locate(reactor: Reactor, model: Model, entry: string): string | undefined {
  const isFile = (path: string | undefined): boolean =>
    path !== undefined && reactor.files.read(path) !== undefined
  const onDisk = [model.top, model.pom.folder].map((folder) => resolveIn(folder, entry)).find(isFile)
  if (onDisk !== undefined || isAbsoluteForm(entry)) return onDisk

  const resource = entry.replace(/^(?:classpath:)?\/*/, '')
  const providers = [
    ...model.plugins.flatMap(({ element }) => childrenAt(element, 'dependencies')),
    ...model.layers.flatMap(({ element }) => childrenAt(element, 'build', 'extensions')),
  ].flatMap((dependency) => reactor.withArtifactId(model.expand(textAt(dependency, 'artifactId') ?? '')))
  const usual = providers.map(({ folder }) => joinPath(folder, `src/main/resources/${resource}`)).find(isFile)
  if (usual !== undefined || providers.length === 0) return usual
  const [only, second] = reactor.files
    .find((name) => name === baseName(resource))
    .filter((path) => endsWithPath(path, resource) && !isInBuildOutput(path))
    .filter((path) => providers.some(({ folder }) => isUnder(path, folder)))
  return second === undefined ? only : undefined
}
