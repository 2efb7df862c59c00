import { deflateRawSync, inflateRawSync } from 'node:zlib'
import { cached } from '../util/collections.js'

const BLOCK_SIZE = 64
const MAX_OPEN_BLOCKS = 400

/** Many similar texts of which few are ever read, kept compressed. Messages would be a fifth of the heap. */
export class PackedTexts {
  private readonly blocks: Uint8Array[] = []
  private readonly open = new Map<number, string[]>()
  private pending: string[] = []

  /** Returns the number to read it by, once the texts are sealed. */
  add(text: string): number {
    if (this.pending.length === BLOCK_SIZE) this.seal()
    return this.blocks.length * BLOCK_SIZE + this.pending.push(text) - 1
  }

  seal(): void {
    // Copied, as zlib answers with a view on a larger buffer.
    this.blocks.push(new Uint8Array(deflateRawSync(JSON.stringify(this.pending), { level: 1 })))
    this.pending = []
  }

  get(id: number): string | undefined {
    if (this.open.size > MAX_OPEN_BLOCKS) this.open.clear()
    const unpack = (block: number): string[] =>
      JSON.parse(inflateRawSync(this.blocks[block] as Uint8Array).toString()) as string[]
    return cached(this.open, Math.floor(id / BLOCK_SIZE), unpack)[id % BLOCK_SIZE]
  }
}
