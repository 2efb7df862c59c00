import { closeSync, openSync, readSync, statSync } from 'node:fs'
import { InputError, messageOf } from '../util/errors.js'
import { MAX_FILTER_BYTES, MAX_REPORT_BYTES, MIB } from './limits.js'

export type Role = 'report' | 'baseline' | 'filter'

/** The bytes of one XML input. They can be read more than once. */
export interface XmlSource {
  /** The name that messages use. */
  name: string
  role: Role
  size: number
  /** A chunk is valid only until the next one is asked for. */
  chunks(): Iterable<Buffer>
}

const CHUNK_BYTES = 64 * 1024

export function fileSource(path: string, name: string, role: Role): XmlSource {
  const reading = <T>(read: () => T): T => {
    try {
      return read()
    } catch (error) {
      throw new InputError(
        { file: name },
        `The ${role} cannot be read (${messageOf(error)}).`,
        'Check the path and its permissions.',
      )
    }
  }
  function* chunks(): Iterable<Buffer> {
    const descriptor = reading(() => openSync(path, 'r'))
    try {
      const buffer = Buffer.allocUnsafe(CHUNK_BYTES)
      for (let length; (length = reading(() => readSync(descriptor, buffer))) > 0;) {
        yield buffer.subarray(0, length)
      }
    } finally {
      closeSync(descriptor)
    }
  }
  return withinLimit({ name, role, size: reading(() => statSync(path).size), chunks })
}

export function bufferSource(bytes: Buffer, name: string, role: Role): XmlSource {
  function* chunks(): Iterable<Buffer> {
    for (let at = 0; at < bytes.length; at += CHUNK_BYTES) yield bytes.subarray(at, at + CHUNK_BYTES)
  }
  return withinLimit({ name, role, size: bytes.length, chunks })
}

function withinLimit(source: XmlSource): XmlSource {
  const limit = source.role === 'filter' ? MAX_FILTER_BYTES : MAX_REPORT_BYTES
  if (source.size <= limit) return source
  throw new InputError(
    { file: source.name },
    `The ${source.role} is ${Math.ceil(source.size / MIB)} MiB, over the size limit of ${limit / MIB} MiB.`,
    'Check that it is the right file, or split it by module.',
  )
}
