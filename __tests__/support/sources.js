import { parseFilter } from '../../src/filter/parse.ts'
import { readReport } from '../../src/report/read.ts'
import { SILENT } from '../../src/util/log.ts'

/** An in-memory file that arrives in chunks of the given size. */
export function sourceOf(content, role, chunkSize = Infinity) {
  const bytes = Buffer.from(content)
  const chunks = []
  for (let at = 0; at < bytes.length; at += chunkSize) chunks.push(bytes.subarray(at, at + chunkSize))
  return { name: `${role}.xml`, role, size: bytes.length, content: chunks }
}

export const filterOf = (xml, mode = 'exclude') => parseFilter(sourceOf(xml, 'filter'), mode)
export const bugsOf = (xml, { chunkSize } = {}) => readReport(sourceOf(xml, 'report', chunkSize), SILENT).bugs
