import { posix } from 'node:path'
import { toSlashes } from '../workspace/paths.js'

/** Stands for the project's top in a value such as `${basedir}/x.xml`. No real value holds it. */
const TOP = '\0'

/** A folder of the project as a build would spell its absolute path. */
export function absoluteForm(folder: string): string {
  return `${TOP}/${folder}`.replace(/\/$/, '')
}

export function isAbsoluteForm(value: string): boolean {
  return value.includes(TOP)
}

/** The project path that a value means when it is read in `folder`. Undefined when it leaves the project. */
export function resolveIn(folder: string, value: string): string | undefined {
  const written = toSlashes(value.trim()).replace(/^file:\/*(?=\0)/, '')
  if (/^(?:\/|\w+:)/.test(written) || written.lastIndexOf(TOP) > 0) return undefined
  const path = posix.join('.', written.startsWith(TOP) ? written.slice(1) : `${folder}/${written}`)
  if (path === '..' || path.startsWith('../')) return undefined
  return path.replace(/^\.$|^\.\/$|\/$/, '')
}

export function readable(value: string): string {
  return value.replaceAll(`${TOP}/`, '').replaceAll(TOP, '.')
}
