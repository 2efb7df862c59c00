import { type Bug, toPackagePath, getPrimaryClassName, findPrimaryStartLine } from '../report/bug.js'
import type { Finding } from '../review/finding.js'
import { type Result, toWorkspaceName } from '../review/result.js'
import { getSourceFile } from '../sources/source-file.js'
import { groupBy } from '../util/collections.js'
import { InputError } from '../util/errors.js'
import type { Write } from '../workspace/output-files.js'
import { getBaseName, endsWithPath } from '../workspace/paths.js'
import { listWrittenAttributes } from '../xml/attributes.js'
import { escapeXml, writeTagContent, removeForbidden } from '../xml/escapes.js'
import { XmlScanner } from '../xml/scanner.js'
import type { XmlSource } from '../xml/source.js'

/** The survivors as one BugCollection. Each is copied from its report, so nothing of it is lost. */
export function writeXml(result: Result, write: Write): void {
  const { reports } = result.analysis
  const survivors = groupBy(
    result.bugs.findings.filter(({ status }) => status === 'surviving'),
    ({ bug }) => bug.report,
  )
  write('<?xml version="1.0" encoding="UTF-8"?>\n')
  write(
    `<${writeTagContent('BugCollection', { version: reports[0]?.version ?? '', sequence: 0, timestamp: 0, analysisTimestamp: 0, release: '' })}>\n`,
  )
  write('  <Project projectName="">\n')
  for (const folder of new Set([...survivors.values()].flat().flatMap(findSourceFolder))) {
    write(`    <SrcDir>${escapeXml(toWorkspaceName(folder, result) || '.')}</SrcDir>\n`)
  }
  write('  </Project>\n')
  for (const [report, findings] of survivors) {
    if (report.format === 'xdocs') for (const finding of findings) write(convertXdocs(finding))
    else {
      copyBugs(
        report.source,
        findings.map(({ bug }) => bug),
        write,
      )
    }
  }
  write('  <Errors errors="0" missingClasses="0"></Errors>\n</BugCollection>\n')
}

/** The source folder in this checkout. The folders in the report belong to the machine that built it. */
function findSourceFolder({ bug, source: { path } }: Finding): string[] {
  const tail = toPackagePath(getSourceFile(bug).className, getBaseName(path ?? ''))
  return path !== undefined && endsWithPath(path, tail)
    ? [path.slice(0, -tail.length).replace(/\/$/, '')]
    : []
}

function copyBugs(source: XmlSource, bugs: readonly Bug[], write: Write): void {
  const wantedIndexes = new Set(bugs.map(({ index }) => index))
  let index = 0
  let isCopying = false
  new XmlScanner(source).run({
    onStartTag(name, tag, depth) {
      if (depth === 1 && name === 'BugInstance') isCopying = wantedIndexes.delete(index++)
      if (isCopying) write(`${depth === 1 ? '  ' : ''}${toValidTag(tag)}`)
    },
    onEndTag(tag = '', depth) {
      if (isCopying) write(`${tag.replaceAll(':', '_')}${depth === 1 ? '\n' : ''}`)
      if (depth === 1) isCopying = false
    },
    wantsText: () => isCopying,
    onText: (text) => write(removeForbidden(text).replaceAll('>', '&gt;')),
  })
  if (wantedIndexes.size > 0) {
    throw new InputError(
      'The report changed while it was being read.',
      'Let the build finish first.',
      source.name,
    )
  }
}

/** Reading lets some things pass that XML forbids: an attribute twice, or a prefix that is declared on the root. */
function toValidTag(tag: string): string {
  const attributes = listWrittenAttributes(tag)
  const [start = ''] = /^<[^\s/>]+/.exec(tag) ?? []
  const plainAttributes = new Map(
    attributes.flatMap(([name, value]) => (name.includes(':') ? [] : [[name, value]])),
  )
  if (plainAttributes.size === attributes.length && !start.includes(':')) return removeForbidden(tag)
  const writtenAttributes = [...plainAttributes].map(
    ([name, value]) => ` ${name}="${value.replaceAll('"', '&quot;')}"`,
  )
  return removeForbidden(
    `${start.replaceAll(':', '_')}${writtenAttributes.join('')}${tag.endsWith('/>') ? '/>' : '>'}`,
  )
}

function convertXdocs({ bug, source: { path } }: Finding): string {
  const { type, priority = 2, code, category } = bug
  const message = bug.message
  const classname = getPrimaryClassName(bug)
  const start = findPrimaryStartLine(bug)
  const sourceLine = `<${writeTagContent('SourceLine', { classname, start, end: start, sourcefile: path && getBaseName(path) })}/>`
  return [
    `  <${writeTagContent('BugInstance', { type, priority, abbrev: code, category })}>`,
    ...(message === undefined ? [] : [`    <LongMessage>${escapeXml(message)}</LongMessage>`]),
    `    <${writeTagContent('Class', { classname })}/>`,
    `    ${sourceLine}`,
    '  </BugInstance>\n',
  ].join('\n')
}
