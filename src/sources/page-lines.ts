import { getPackageName, getSimpleName, getTopLevelClass } from '../report/bug.js'
import { getOrCreate, getOnly, groupBy, isDefined, unique } from '../util/collections.js'
import { getBaseName, endsWithPath, getFolder, type RepositoryPath } from '../workspace/paths.js'
import type { Code } from './code.js'
import { LINE_BREAK } from './lexer.js'

// Jasper writes a source map (JSR 45) beside each servlet's class file, or into that file.

const SOURCE_MAP_FILE = /_(?:jspx?|tagx?)\.(?:class|(?:class\.|java\.)?smap)$/
const FILE_AND_LINE_SECTIONS = /SMAP\r?\n[^]*?\*F\r?\n([^]*?)\*L\r?\n([^*]*)/
/** `+ 0 index.jsp` with the path on the next line, or just `0 index.jsp`. */
const FILE_INFO = /^(\+ )?(\d+) (.*)(?=\r?\n\/?(.*))/gm
/** `7#0,2:40,3` maps 2 lines of file 0, from line 7 on, to 3 servlet lines each, from line 40 on. */
const LINE_INFO = /^(\d+)(?:#(\d+))?(?:,(\d+))?:(\d+)(?:,(\d+))?$/

const sourceMapsByClass = new WeakMap<Code, Map<string, RepositoryPath[]>>()

/** The line of a JSP page that a line of its servlet came from, where the build kept a source map. */
export function findPageLine(
  servlet: string,
  line: number | undefined,
  page: RepositoryPath,
  code: Code,
): number | undefined {
  if (line === undefined) return undefined
  const sourceMaps = getOrCreate(sourceMapsByClass, code, () =>
    groupBy(
      code.files.find((name) => SOURCE_MAP_FILE.test(name)),
      (path) => getBaseName(path).replace(/\..*/, ''),
    ),
  )

  const className = getTopLevelClass(servlet)
  const pageLines = (sourceMaps.get(getSimpleName(className)) ?? [])
    .filter((path) => endsWithPath(getFolder(path), getPackageName(className).replaceAll('.', '/')))
    .map((path) => lookUpLine(code.files.readText(path), line, page))
  return getOnly(unique(pageLines.filter(isDefined)))
}

function lookUpLine(sourceMap: string, servletLine: number, page: RepositoryPath): number | undefined {
  const [, fileSection = '', lineSection = ''] = FILE_AND_LINE_SECTIONS.exec(sourceMap) ?? []
  const idsOfPage = [...fileSection.matchAll(FILE_INFO)]
    .filter(([, hasPath, , name = '', path = '']) => endsWithPath(page, (hasPath ? path : name).trim()))
    .map(([, , id]) => id)

  let previousId = '0'
  for (const entry of lineSection.split(LINE_BREAK)) {
    const [, pageStart, id = previousId, count = '1', servletStart, step = '1'] = LINE_INFO.exec(entry) ?? []
    previousId = id
    const index = Math.floor((servletLine - Number(servletStart)) / Number(step))
    if (idsOfPage.includes(id) && index >= 0 && index < Number(count)) return Number(pageStart) + index
  }
  return undefined
}
