import { resolve } from 'node:path'
import { lintFilter } from '../../audit/lint/lint.js'
import { guessModeByName } from '../../build-files/conventional-filters.js'
import { createInlineSource, isInlineFilter } from '../../filter/inline.js'
import { parseFilter } from '../../filter/parse.js'
import { formatLikeCompiler } from '../../render/terminal.js'
import { explainFailure } from '../../util/errors.js'
import { pluralize } from '../../util/text.js'
import { openFileSource, type XmlSource } from '../../xml/source.js'
import { createUsageError } from '../arguments.js'
import type { Call } from '../local-review.js'

/** Lints every file, even after one that cannot be read. Returns the exit status. */
export function runLint({ operands: files, reader, root, console }: Call): number {
  const isError = reader.readChoice('filter-problems', ['error', 'warn']) === 'error'
  reader.throwIfInvalid()
  const inlineSources = new Map<string, XmlSource>()
  const filters = new Map(files.map((file) => [file, guessModeByName(file)]))
  for (const input of ['exclude-filter', 'include-filter', 'fail-filter']) {
    const value = reader.readText(input) ?? ''
    if (isInlineFilter(value)) inlineSources.set(input, createInlineSource(input, value))
    for (const file of inlineSources.has(input) ? [input] : reader.readList(input)) {
      filters.set(file, input === 'exclude-filter' ? 'exclude' : 'include')
    }
  }
  if (filters.size === 0) throw createUsageError('lint needs at least one filter file.')

  let problems = 0
  let unreadableCount = 0
  for (const [file, mode] of filters) {
    try {
      const source = inlineSources.get(file) ?? openFileSource(resolve(root, file), file, 'filter')
      for (const { line, kind, message } of lintFilter(parseFilter(source, mode))) {
        problems++
        console.print(
          formatLikeCompiler(
            {
              location: `${file}:${line}`,
              level: isError ? 'failure' : 'warning',
              message: `${message} [${kind}]`,
            },
            console.paint,
          ),
        )
      }
    } catch (error) {
      unreadableCount++
      console.error(explainFailure(error, console))
    }
  }
  if (unreadableCount < filters.size) {
    console.print(
      `${problems === 0 ? 'No problems' : pluralize(problems, 'problem')} in ${pluralize(filters.size - unreadableCount, 'filter')}.`,
    )
  }
  return unreadableCount > 0 ? 2 : Number(problems > 0 && isError)
}
