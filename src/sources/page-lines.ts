import { packagePath, simpleName, topLevelClass } from '../report/bug.js'
import { groupBy } from '../util/collections.js'
import { baseName, endsWithPath, folderOf } from '../workspace/paths.js'
import type { Code } from './code.js'
import { LINE_BREAK } from './lexer.js'

const LINE_INFO = /^(\d+)(?:#(\d+))?(?:,(\d+))?:(\d+)(?:,(\d+))?$/

const maps = new WeakMap<Code, Map<string, string[]>>()

/** The line of a JSP page that a line of its servlet came from, by Jasper's source map, where the build kept one. */
export function pageLineOf(
  servlet: string,
  line: number | undefined,
  page: string,
  code: Code,
): number | undefined {
  if (line === undefined) return undefined
  if (!maps.has(code)) {
    maps.set(
      code,
      groupBy(
        code.files.find((name) => /_(?:jspx?|tagx?)\.(?:class|(?:class\.|java\.)?smap)$/.test(name)),
        (path) => baseName(path).replace(/\..*/, ''),
      ),
    )
  }
  const className = topLevelClass(servlet)
  const found = (maps.get(code)?.get(simpleName(className)) ?? [])
    .filter((path) => endsWithPath(folderOf(path), packagePath(className, '').slice(0, -1)))
    // Jasper writes the map beside the class, or into it.
    .map((path) => lineIn(code.files.read(path)?.toString() ?? '', line, page))
    .filter((mappedLine) => mappedLine !== undefined)
  return new Set(found).size === 1 ? found[0] : undefined
}

function lineIn(text: string, servletLine: number, page: string): number | undefined {
  const [, files = '', lines = ''] = /SMAP\r?\n[^]*?\*F\r?\n([^]*?)\*L\r?\n([^*]*)/.exec(text) ?? []
  const fileEntries = [...files.matchAll(/^(?:\+ (\d+) .*\r?\n\/?(.*)|(\d+) (.*))/gm)]
    .filter(([, , path, , name]) => endsWithPath(page, (path ?? name ?? '').trim()))
    .map(([, id, , bare]) => id ?? bare)
  let file = '0'
  for (const entry of lines.split(LINE_BREAK)) {
    const [, start, id = file, count = '1', from, step = '1'] = LINE_INFO.exec(entry) ?? []
    file = id
    const index = Math.floor((servletLine - Number(from)) / Number(step))
    if (fileEntries.includes(id) && index >= 0 && index < Number(count)) return Number(start) + index
  }
  return undefined
}
