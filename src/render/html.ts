import { createHash } from 'node:crypto'
import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Review } from '../review/review.js'
import { describePage } from './html-data.js'

const MAX_DATA_BYTES = 9_000_000

/** One page that needs no other file. `blobUrl` is where the host shows the files of the analysed commit. */
export function writeHtml(review: Review, blobUrl: string | undefined): string {
  const writeData = (linesAround: number): string =>
    JSON.stringify(describePage(review, blobUrl, linesAround)).replaceAll('<', '\\u003c')
  let data = writeData(3)
  if (Buffer.byteLength(data) > MAX_DATA_BYTES) data = writeData(0)

  const folder = findPageFolder(dirname(fileURLToPath(import.meta.url)))
  // A browser hashes a script with Unix line ends, whatever git has made of the file.
  const readAsset = (name: string): string =>
    readFileSync(join(folder, name), 'utf8').replaceAll('\r\n', '\n')
  const script = readAsset('index.js')
  const scriptHash = createHash('sha256').update(script).digest('base64')
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:; script-src 'sha256-${scriptHash}'">
<title>SpotBugs report</title>
<link rel="icon" href="data:,">
<style>${readAsset('style.css')}</style>
<noscript>This report needs JavaScript.</noscript>
<script type="application/json" id="data">${data}</script>
<script type="module">${script}</script>
</html>
`
}

/** The bundled script is in dist/page, and this code runs from dist, dist/cli or src. */
function findPageFolder(folder: string): string {
  const found = ['page', 'dist/page']
    .map((name) => join(folder, name))
    .find((path) => existsSync(join(path, 'index.js')))
  if (found === undefined && dirname(folder) === folder) throw new Error('dist/page is missing')
  return found ?? findPageFolder(dirname(folder))
}
