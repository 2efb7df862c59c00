import { InputError } from '../util/errors.js'
import { quoteForShell } from '../util/text.js'
import type { FileRole, XmlSource } from './source.js'

const ROOTS: Record<FileRole, string> = {
  report: 'BugCollection',
  baseline: 'BugCollection',
  filter: 'FindBugsFilter',
  'build file': 'project',
}
const USE_XML_REPORT =
  'Use the XML report: target/spotbugsXml.xml in Maven; in Gradle, turn on the "xml" report of the SpotBugs task.'
const USE_FILTER = 'A filter file is XML with a <FindBugsFilter> root; <FindBugsFilter/> has no rules.'

export function isHandWritten({ role }: XmlSource): boolean {
  return role === 'filter' || role === 'build file'
}

function createWrongKindError(source: XmlSource, what: string, remedy?: string, line?: number): InputError {
  if (source.role === 'build file') {
    return new InputError(`This is ${what}, not a <project>.`, 'Fix the file.', source.name, line)
  }
  const expectedKind = source.role === 'filter' ? 'filter' : 'XML report'
  return new InputError(
    `This is ${what}, not a SpotBugs ${expectedKind}.`,
    remedy ?? (source.role === 'filter' ? USE_FILTER : USE_XML_REPORT),
    source.name,
    line,
  )
}

export function checkRoot(source: XmlSource, root: string): void {
  if (root === ROOTS[source.role]) return
  if (root === 'FindBugsFilter') {
    const instead = source.role === 'baseline' ? 'A baseline is a report of known bugs; pass' : 'Pass'
    throw createWrongKindError(
      source,
      'a filter file',
      `${instead} a filter as exclude-filter or include-filter.`,
    )
  }
  if (root === 'BugCollection') {
    throw createWrongKindError(source, 'a report', 'Pass it as path, or as baseline if it lists known bugs.')
  }
  throw createWrongKindError(
    source,
    root.toLowerCase() === 'html' ? 'an HTML page' : `XML with the root <${root}>`,
  )
}

/** The error for a file that starts with `text` where a tag should be. */
export function createNotXmlError(source: XmlSource, text: string, line: number): InputError {
  if (/^[{[]\s*["{}\]]/.test(text)) {
    return createWrongKindError(source, /sarif|"runs"/i.test(text) ? 'SARIF' : 'JSON')
  }
  if (text.startsWith('version https://git-lfs')) {
    return createWrongKindError(source, 'a Git LFS pointer', 'Check out with "lfs: true".')
  }
  if (text.includes('\0')) return createWrongKindError(source, 'a binary or compressed file')
  // The text is not quoted: a link in a pull request could make it any file on the runner.
  return createWrongKindError(source, 'plain text where the first tag should be', undefined, line)
}

export function createEmptyFileError(source: XmlSource): InputError {
  if (source.role === 'build file') return createWrongKindError(source, 'an empty file')
  return new InputError(
    `The ${source.role} is empty.`,
    source.role === 'filter'
      ? USE_FILTER
      : 'SpotBugs did not finish writing it: check the build log and run it again.',
    source.name,
  )
}

export function createConflictError({ role, name }: XmlSource, line: number): InputError {
  const remedy =
    role === 'baseline'
      ? `To keep the entries of both sides and drop those that are fixed, run: findbugs-filter baseline --prune ${quoteForShell(name)}`
      : 'Edit the file to keep what each side needs, and delete the lines with <<<<<<<, ======= and >>>>>>>.'
  return new InputError(`The ${role} has an unresolved merge conflict.`, remedy, name, line)
}
