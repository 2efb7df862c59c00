import { stemOf } from '../workspace/paths.js'
import type { Occurrence } from './occurrence.js'
import type { OpenSlot } from './same-statement.js'
import type { StoredName, Traits } from './traits.js'

/** Which entries a bug is compared with, when no hash or statement tells. */

/** Bounds the work where thousands of bugs in one class differ from their entries. */
export const MAX_CANDIDATES = 100

export function candidatesFor(
  occurrence: Occurrence,
  candidates: ReadonlyMap<string, OpenSlot[]>,
  storedName: StoredName,
): OpenSlot[] {
  const { located, traits, editedFile } = occurrence
  const former = editedFile ? { ...traits, outer: storedName(stemOf(editedFile.oldPath)) } : traits
  const marks = [
    ...occurrence.prints.map(({ text }) => text),
    ...(occurrence.oldLines ?? []).map(({ line }) => line),
  ]
  const keys = [traits, former].flatMap((own) => {
    const byName = candidateKeys(located.bug.type, own)
    return byName.toSpliced(1, 0, ...marks.map((mark) => lineKey(byName, mark)))
  })
  return [...new Set(keys.flatMap((key) => candidates.get(key)?.slice(0, MAX_CANDIDATES) ?? []))].slice(
    0,
    MAX_CANDIDATES,
  )
}

export function memberKey({ packageName, outer, inner, within, method, parameters }: Traits): string {
  return [packageName, outer, inner, within, method, parameters].join('\n')
}

/** From the nearest kin to the farthest. The last two are for entries whose class is gone. */
export function candidateKeys(type: string, { fixed, packageName, outer, inner, method }: Traits): string[] {
  const inClass = `${type}\n${fixed}\n${packageName}.${outer}`
  return [
    `${inClass}\n${inner}#${method}`,
    inClass,
    `${type}\n${fixed}\n${outer}`,
    `${type}\n${fixed}\n#${method}`,
  ]
}

/** Finds the entry on a bug's own line among more of its class's entries than are tried. */
export function lineKey([, inClass]: readonly string[], mark: string | number | undefined): string {
  return `${inClass ?? ''}\n@${mark ?? ''}`
}
