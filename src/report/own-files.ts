import { closeSync, openSync, readSync } from 'node:fs'
import { unescapeXml } from '../xml/escapes.js'

/** The root attribute that marks a file of the `baseline` command, and gives its format. */
export const BASELINE_MARK = 'findbugsFilterBaseline'

/** The root attributes that name the tools which found a baseline's bugs. */
export const VERSION_MARK = 'spotbugsVersion'
export const PLUGINS_MARK = 'spotbugsPlugins'

/** The element of a baseline file that holds the settings of some modules. */
export const SETTINGS_ELEMENT = 'AnalysisSettings'

const HEAD_BYTES = 8192
/** How `output-xml` starts in every release. SpotBugs itself never writes a timestamp of 0 twice. */
const EXPORT_START =
  /<BugCollection\s[^>]*timestamp="0"\s+analysisTimestamp="0"[^>]*>\s*<Project projectName=""/

/** What a file is, by its first bytes. `ours` is an export or a baseline that this tool wrote. */
export function sniffReport(path: string): 'report' | 'ours' | 'other' {
  const head = readHead(path)
  if (EXPORT_START.test(head) || new RegExp(`<BugCollection\\s[^>]*${BASELINE_MARK}=`).test(head)) {
    return 'ours'
  }
  return /<(?:\w+:)?BugCollection[\s/>]/.test(head) ? 'report' : 'other'
}

/** The name of an XML file's root element, by its first bytes. */
export function readRootElement(path: string): string | undefined {
  return /<(?:\w+:)?([A-Za-z][\w.-]*)/.exec(readHead(path).replace(/<!--[^]*?(?:-->|$)/g, ''))?.[1]
}

/** The first class file, folder or jar that a report says was analysed. */
export function readFirstTarget(path: string): string | undefined {
  const escapedPath = /<Jar>([^<]*)<\/Jar>/.exec(readHead(path))?.[1]
  return escapedPath && unescapeXml(Buffer.from(escapedPath, 'latin1').toString())
}

export function readHead(path: string): string {
  try {
    const descriptor = openSync(path, 'r')
    try {
      const bytes = Buffer.alloc(HEAD_BYTES)
      // Without its zero bytes, UTF-16 reads like ASCII.
      return bytes.toString('latin1', 0, readSync(descriptor, bytes, 0, HEAD_BYTES, 0)).replaceAll('\0', '')
    } finally {
      closeSync(descriptor)
    }
  } catch {
    return ''
  }
}
