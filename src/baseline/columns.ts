import { append, getOrCreate } from '../util/collections.js'

/** Values are stored by column, because that compresses better. */

export const MAX_NUMBER = 0xffff

/** A number takes two bytes. A name takes three when it is first used in its column, and is then counted back to. */
export class ColumnWriter {
  private readonly columns = new Map<string, number[]>()
  private readonly seen = new Map<string, Map<string, number>>()

  writeNumber(column: string, value: number): void {
    const cappedValue = Math.min(value, MAX_NUMBER)
    append(this.columns, `${column} low`, cappedValue & 0xff)
    append(this.columns, `${column} high`, cappedValue >>> 8)
  }

  writeName(column: string, stored: string): void {
    const earlierNames = getOrCreate(this.seen, column, () => new Map<string, number>())
    const index = earlierNames.get(stored)
    this.writeNumber(column, index === undefined ? 0 : earlierNames.size - index)
    if (index !== undefined) return
    earlierNames.set(stored, earlierNames.size)
    for (const shift of [0, 8, 16]) append(this.columns, `${column} new`, (Number(stored) >>> shift) & 0xff)
  }

  listLengths(): [string, number][] {
    return Array.from(this.columns, ([name, { length }]) => [name, length])
  }

  toBytes(): Buffer {
    return Buffer.concat(Array.from(this.columns.values(), (bytes) => Buffer.from(bytes)))
  }
}

/** Throws where a column ends too soon. */
export class ColumnReader {
  private readonly columns = new Map<string, Buffer>()
  private readonly seen = new Map<string, string[]>()

  constructor(bytes: Buffer, lengths: readonly [string, number][]) {
    let at = 0
    for (const [name, length] of lengths) this.columns.set(name, bytes.subarray(at, (at += length)))
  }

  readNumber(column: string): number {
    return this.take(`${column} low`, 1) + (this.take(`${column} high`, 1) << 8)
  }

  readName(column: string): string {
    const earlierNames = getOrCreate(this.seen, column, () => [])
    const stepsBack = this.readNumber(column)
    if (stepsBack === 0) earlierNames.push(String(this.take(`${column} new`, 3) || ''))
    return earlierNames.at(-(stepsBack || 1)) ?? ''
  }

  private take(column: string, length: number): number {
    const bytes = this.columns.get(column) ?? Buffer.alloc(0)
    this.columns.set(column, bytes.subarray(length))
    return bytes.readUIntLE(0, length)
  }
}
