import { closeSync, openSync, readSync, statSync } from 'node:fs'
import { InputError, messageOf } from '../util/errors.js'
import { STANDARD_STREAM } from '../workspace/paths.js'
import { MAX_FILTER_BYTES, MAX_REPORT_BYTES, MIB } from './limits.js'

export type FileRole = 'report' | 'baseline' | 'filter' | 'build file'

/** The bytes of one XML input. They can be read more than once. */
export interface XmlSource {
  /** The name that messages use. */
  name: string
  role: FileRole
  size: number
  /** Whether this is the value of an input, and not a file. `name` is then the input's name. */
  isInline?: boolean
  /** A chunk is valid only until the next one is asked for. */
  chunks(): Iterable<Buffer>
}

const CHUNK_BYTES = 64 * 1024
const PIPE_WAIT_MS = 10

export function fileSource(path: string, name: string, role: FileRole): XmlSource {
  const isStandardInput = name === STANDARD_STREAM || path === '/dev/stdin'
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
    const descriptor = isStandardInput ? 0 : reading(() => openSync(path, 'r'))
    try {
      const buffer = Buffer.allocUnsafe(CHUNK_BYTES)
      for (let length; (length = reading(() => readWhenReady(descriptor, buffer))) > 0;) {
        yield buffer.subarray(0, length)
      }
    } finally {
      if (!isStandardInput) closeSync(descriptor)
    }
  }
  const stats = isStandardInput ? undefined : reading(() => statSync(path))
  if (stats && !stats.isFIFO() && !stats.isSocket()) {
    return withinLimit({ name, role, size: stats.size, chunks })
  }

  // A pipe can be read only once, so its bytes are kept.
  const kept: Buffer[] = []
  const piped = { name, role, size: 0, chunks: () => kept }
  for (const chunk of chunks()) {
    kept.push(Buffer.from(chunk))
    piped.size += chunk.length
    withinLimit(piped)
  }
  return piped
}

/** The writer of a pipe may have made it non-blocking. */
function readWhenReady(descriptor: number, buffer: Buffer): number {
  for (;;) {
    try {
      return readSync(descriptor, buffer)
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException
      if (code === 'EOF') return 0
      if (code !== 'EAGAIN') throw error
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PIPE_WAIT_MS)
    }
  }
}

export function bufferSource(bytes: Buffer, name: string, role: FileRole): XmlSource {
  function* chunks(): Iterable<Buffer> {
    for (let at = 0; at < bytes.length; at += CHUNK_BYTES) yield bytes.subarray(at, at + CHUNK_BYTES)
  }
  return withinLimit({ name, role, size: bytes.length, chunks })
}

export function bytesOf(source: XmlSource): Buffer {
  return Buffer.concat(Array.from(source.chunks(), (chunk) => Buffer.from(chunk)))
}

function withinLimit(source: XmlSource): XmlSource {
  const limit = source.role === 'report' || source.role === 'baseline' ? MAX_REPORT_BYTES : MAX_FILTER_BYTES
  if (source.size <= limit) return source
  throw new InputError(
    { file: source.name },
    `The ${source.role} is ${Math.ceil(source.size / MIB)} MiB, over the size limit of ${limit / MIB} MiB.`,
    'Check that it is the right file, or split it by module.',
  )
}
