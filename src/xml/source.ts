import { closeSync, openSync, readSync, statSync } from 'node:fs'
import { InputError, getErrorMessage } from '../util/errors.js'
import { type AbsolutePath, STANDARD_STREAM } from '../workspace/paths.js'
import { MAX_FILTER_BYTES, MAX_REPORT_BYTES, MIB } from './limits.js'

export type FileRole = 'report' | 'baseline' | 'filter' | 'build file'

/** One XML input. It can be read more than once. */
export interface XmlSource {
  /** The name that messages use. */
  name: string
  role: FileRole
  /** Whether this is the value of an input, and not a file. `name` is then the input's name. */
  isInline?: boolean
  /** The bytes in chunks, or the file that is read again each time, so that a large report is never in memory whole. */
  content: Iterable<Buffer> | AbsolutePath
}

type NamedInput = Pick<XmlSource, 'name' | 'role'>

const CHUNK_BYTES = 64 * 1024
const PIPE_WAIT_MS = 10
const STANDARD_INPUT = '/dev/stdin'

export function openFileSource(path: string, name: string, role: FileRole): XmlSource {
  const input = { name, role }
  const isStandardInput = name === STANDARD_STREAM || path === STANDARD_INPUT
  const stats = isStandardInput ? undefined : attemptRead(input, () => statSync(path))
  if (stats && !stats.isFIFO() && !stats.isSocket()) {
    checkSize(input, stats.size)
    return { name, role, content: path }
  }

  // A pipe can be read only once, so its bytes are kept.
  const chunks: Buffer[] = []
  let size = 0
  for (const chunk of readFileChunks(isStandardInput ? STANDARD_INPUT : path, input)) {
    size += chunk.length
    checkSize(input, size)
    chunks.push(Buffer.from(chunk))
  }
  return { name, role, content: chunks }
}

export function createBufferSource(bytes: Buffer, name: string, role: FileRole): XmlSource {
  checkSize({ name, role }, bytes.length)
  const chunks = []
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) chunks.push(bytes.subarray(at, at + CHUNK_BYTES))
  return { name, role, content: chunks }
}

/** A chunk is valid only until the next one is asked for. */
export function readChunks(source: XmlSource): Iterable<Buffer> {
  return typeof source.content === 'string' ? readFileChunks(source.content, source) : source.content
}

export function readBytes(source: XmlSource): Buffer {
  return Buffer.concat(Array.from(readChunks(source), (chunk) => Buffer.from(chunk)))
}

function* readFileChunks(path: string, input: NamedInput): Iterable<Buffer> {
  const descriptor = path === STANDARD_INPUT ? 0 : attemptRead(input, () => openSync(path, 'r'))
  try {
    const buffer = Buffer.allocUnsafe(CHUNK_BYTES)
    for (let length; (length = attemptRead(input, () => readWhenReady(descriptor, buffer))) > 0;) {
      yield buffer.subarray(0, length)
    }
  } finally {
    if (path !== STANDARD_INPUT) closeSync(descriptor)
  }
}

function attemptRead<T>({ name, role }: NamedInput, read: () => T): T {
  try {
    return read()
  } catch (error) {
    throw new InputError(
      `The ${role} cannot be read (${getErrorMessage(error)}).`,
      'Check the path and its permissions.',
      name,
    )
  }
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

function checkSize({ name, role }: NamedInput, size: number): void {
  const limit = role === 'report' || role === 'baseline' ? MAX_REPORT_BYTES : MAX_FILTER_BYTES
  if (size <= limit) return
  throw new InputError(
    `The ${role} is ${Math.ceil(size / MIB)} MiB, over the size limit of ${limit / MIB} MiB.`,
    'Check that it is the right file, or split it by module.',
    name,
  )
}
