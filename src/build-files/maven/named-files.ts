import { getOnly, isDefined } from '../../util/collections.js'
import { isInBuildOutput } from '../../workspace/layout.js'
import { getBaseName, endsWithPath, isUnder, joinPath, type ProjectPath } from '../../workspace/paths.js'
import { isAbsoluteForm, toReadableForm, resolveIn } from '../locations.js'
import type { BuildNote, FileKind, SureFile } from '../module.js'
import { findChildren, findText } from '../xml-file.js'
import type { Model } from './model.js'
import type { Reactor } from './reactor.js'

const PARAMETERS = { exclude: 'excludeFilterFile', include: 'includeFilterFile', baseline: 'excludeBugsFile' }

/** The files of one kind that a model names. Adds a note for each file that is not in the checkout. */
export function findNamedFiles(
  reactor: Reactor,
  model: Model,
  kind: FileKind,
  notes: BuildNote[] = [],
): SureFile[] {
  const parameter = PARAMETERS[kind]
  // The plugin applies `excludeFilterFile` and `excludeFilterFiles` side by side.
  const settings = [model.readSetting(parameter), ...model.list(`${parameter}s`)].filter(isDefined)
  const files: SureFile[] = []
  for (const { value, origin } of settings) {
    for (const entry of value
      .split(',')
      .map((part) => part.trim())
      .filter(Boolean)) {
      const [unsetProperty] = /\$\{[^}]*\}/.exec(entry) ?? []
      const path = unsetProperty ? undefined : findFile(reactor, model, entry)
      if (path !== undefined) {
        files.push({ kind, path, origin })
        continue
      }
      const why = unsetProperty
        ? `${unsetProperty} is not set in the build files`
        : `${toReadableForm(entry)} is not in the checkout`
      // Maven takes a value that is just one unset property for no filter.
      notes.push({
        ...origin,
        message: `${parameter} could not be resolved: ${why}.`,
        isLoss: unsetProperty !== entry,
      })
    }
  }
  return files
}

/** The plugin tries Maven's working directory, then the module, then its own classpath. */
function findFile(reactor: Reactor, model: Model, entry: string): ProjectPath | undefined {
  const isFile = (path: ProjectPath | undefined): boolean =>
    path !== undefined && reactor.files.read(path) !== undefined
  const onDisk = [model.top, model.pom.folder].map((folder) => resolveIn(folder, entry)).find(isFile)
  if (onDisk !== undefined || isAbsoluteForm(entry)) return onDisk

  const dependencies = [
    ...model.plugins.flatMap(({ element }) => findChildren(element, 'dependencies')),
    ...model.layers.flatMap(({ element }) => findChildren(element, 'build', 'extensions')),
  ]
  const modulesOnClasspath = dependencies.flatMap((dependency) =>
    reactor.findByArtifactId(model.expand(findText(dependency, 'artifactId') ?? '')),
  )
  const resource = entry.replace(/^(?:classpath:)?\/*/, '')
  const usualResource = modulesOnClasspath
    .map(({ folder }) => joinPath(folder, `src/main/resources/${resource}`))
    .find(isFile)
  if (usualResource !== undefined || modulesOnClasspath.length === 0) return usualResource

  const candidates = reactor.files
    .find((name) => name === getBaseName(resource))
    .filter((path) => endsWithPath(path, resource) && !isInBuildOutput(path))
  return getOnly(candidates.filter((path) => modulesOnClasspath.some(({ folder }) => isUnder(path, folder))))
}
