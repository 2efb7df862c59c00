import { resolve } from 'node:path'
import { lintFilter } from '../../audit/lint/lint.js'
import { modeByName } from '../../build-files/conventional-filters.js'
import { inlineSource, isInlineFilter } from '../../filter/inline.js'
import { parseFilter } from '../../filter/parse.js'
import { compilerStyle } from '../../render/terminal.js'
import { explainFailure } from '../../util/errors.js'
import { plural } from '../../util/text.js'
import { fileSource, type XmlSource } from '../../xml/source.js'
import { usageError } from '../arguments.js'
import type { Call } from '../local-review.js'

/** Lints every file, even after one that cannot be read. Returns the exit status. */
export function lintCommand({ operands: files, reader, root, console }: Call): number {
  const isError = reader.choice('filter-problems', ['error', 'warn']) === 'error'
  reader.throwIfInvalid()
  const inline = new Map<string, XmlSource>()
  const filters = new Map(files.map((file) => [file, modeByName(file)]))
  for (const input of ['exclude-filter', 'include-filter', 'fail-filter']) {
    const value = reader.text(input) ?? ''
    if (isInlineFilter(value)) inline.set(input, inlineSource(input, value))
    for (const file of inline.has(input) ? [input] : reader.list(input)) {
      filters.set(file, input === 'exclude-filter' ? 'exclude' : 'include')
    }
  }
  if (filters.size === 0) throw usageError('lint needs at least one filter file.')

  let problems = 0
  let unreadable = 0
  for (const [file, mode] of filters) {
    try {
      const source = inline.get(file) ?? fileSource(resolve(root, file), file, 'filter')
      for (const { line, kind, message } of lintFilter(parseFilter(source, mode))) {
        problems++
        console.print(
          compilerStyle(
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
      unreadable++
      console.error(explainFailure(error))
    }
  }
  if (unreadable < filters.size) {
    console.print(
      `${problems === 0 ? 'No problems' : plural(problems, 'problem')} in ${plural(filters.size - unreadable, 'filter')}.`,
    )
  }
  return unreadable > 0 ? 2 : Number(problems > 0 && isError)
}
