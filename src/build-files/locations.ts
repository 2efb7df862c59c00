import { posix } from 'node:path'
import { type ProjectPath, ROOT_FOLDER, toSlashes } from '../workspace/paths.js'

/**
 * Stands for the project root while a value such as `${basedir}/x.xml` is being expanded.
 * A build file cannot hold this character.
 */
const PROJECT_ROOT_MARK = '\0'
const ABSOLUTE_PATH_OR_URL = /^(?:\/|\w+:)/

/** A folder of the project, in place of the absolute path that a build would use. */
export function toAbsoluteForm(folder: ProjectPath): string {
  return `${PROJECT_ROOT_MARK}/${folder}`.replace(/\/$/, '')
}

export function isAbsoluteForm(value: string): boolean {
  return value.includes(PROJECT_ROOT_MARK)
}

/** The path that a value means when it is read in `folder`. Undefined when that path is outside the project. */
export function resolveIn(folder: ProjectPath, value: string): ProjectPath | undefined {
  const [start = '', fromRoot, ...rest] = toSlashes(value.trim()).split(PROJECT_ROOT_MARK)
  // Only `file:` may stand before the root, as in `file://${basedir}/x.xml`.
  const isInProject =
    fromRoot === undefined ? !ABSOLUTE_PATH_OR_URL.test(start) : /^(?:file:\/*)?$/.test(start)
  if (!isInProject || rest.length > 0) return undefined

  const path = posix.join('.', fromRoot ?? `${folder}/${start}`).replace(/\/$/, '')
  if (path === '..' || path.startsWith('../')) return undefined
  return path === '.' ? ROOT_FOLDER : path
}

/** An expanded value as a message shows it. */
export function toReadableForm(value: string): string {
  return value.replaceAll(`${PROJECT_ROOT_MARK}/`, '').replaceAll(PROJECT_ROOT_MARK, '.')
}
