// The file that `save-to` writes. docs/reference.md describes it. It may come from a fork, so nothing in it is trusted.
import { gunzipSync, gzipSync } from 'node:zlib'
import * as v from 'valibot'
import { MIB } from '../xml/limits.js'

export const SAVED_FORMAT = 1
export const SAVED_MARK = 'findbugsFilterAnalysis'
export const SAVED_ENDING = '.analysis.json'
export const BLOCK_BYTES = MIB

const LEAVES_CHECKOUT = /^\/|^[a-z]:|\\|\p{Cc}|(?:^|\/)(?:\.\.|\.git)(?:\/|$)/iu
const path = v.pipe(
  v.string(),
  v.check((text) => !LEAVES_CHECKOUT.test(text), 'a path must stay inside the checkout'),
)
const texts = v.array(v.string())
const count = v.pipe(v.number(), v.integer(), v.minValue(0))
/** A file's bytes: blocks of at most 1 MiB, each in gzip and then in Base64. */
const packedBytes = texts

const buildFile = v.object({
  kind: v.picklist(['exclude', 'include', 'baseline']),
  name: path,
  path: v.optional(path),
  /** A key of `contents`. */
  content: v.optional(v.string()),
  origin: v.optional(v.object({ file: path, line: count })),
})

const analysis = v.object({
  reader: v.picklist(['capture', 'setup', 'report']),
  module: path,
  path: v.optional(path),
  outcome: v.picklist(['ran', 'skipped', 'unchanged', 'not-run', 'crashed']),
  sourceSets: texts,
  settings: v.record(v.string(), v.string()),
  detectors: v.optional(v.array(v.object({ name: v.string(), isOn: v.boolean(), patterns: texts }))),
  report: v.optional(
    v.object({
      name: path,
      xml: packedBytes,
      hiddenBy: v.optional(v.array(v.array(v.picklist(['exclude', 'include', 'baseline', 'annotation'])))),
    }),
  ),
  files: v.array(buildFile),
  appliedFiles: v.array(buildFile),
  knowsSources: v.boolean(),
  generatedFolders: v.array(path),
  onlyAnalyze: v.optional(
    v.object({ value: v.optional(v.string()), where: v.string(), isSure: v.boolean() }),
  ),
  faults: texts,
  gaps: texts,
  failure: v.optional(v.string()),
  failedOnBugs: v.optional(v.object({ tool: v.picklist(['maven', 'gradle']), name: v.string() })),
})

export const SAVED_JOB = v.object({
  [SAVED_MARK]: v.literal(SAVED_FORMAT),
  time: count,
  commit: v.optional(v.string()),
  /** For a pull request, its head. `commit` is then usually a merge commit. */
  head: v.optional(v.string()),
  matrix: v.optional(v.object({ job: v.string(), index: count, total: v.pipe(count, v.maxValue(256)) })),
  gaps: texts,
  analyses: v.array(analysis),
  /** The filters and baselines, each once, by a digest of its content. */
  contents: v.record(v.string(), packedBytes),
  /** The generated sources that have bugs, which a fresh checkout lacks. */
  generatedSources: v.array(v.object({ path, content: packedBytes })),
})

export type SavedJob = v.InferOutput<typeof SAVED_JOB>
export type SavedAnalysis = SavedJob['analyses'][number]

export function packBytes(bytes: Buffer): string[] {
  const blocks: string[] = []
  for (let at = 0; at < bytes.length; at += BLOCK_BYTES) {
    blocks.push(gzipSync(bytes.subarray(at, at + BLOCK_BYTES), { level: 3 }).toString('base64'))
  }
  return blocks
}

/** Throws if the block is damaged, or unpacks to more than a block may hold. */
export function unpackBlock(block: string): Buffer {
  return gunzipSync(Buffer.from(block, 'base64'), { maxOutputLength: BLOCK_BYTES })
}
