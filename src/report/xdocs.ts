import type { XmlElement } from '../xml/elements.js'
import { unescapeXml } from '../xml/escapes.js'
import { type Bug, NONE, type Report } from './bug.js'
import { lineNumber, nativeBug } from './native.js'
import type { Pool } from './pool.js'

const PRIORITIES = ['high', 'normal', 'low', 'experimental', 'ignore']

/** Reads one BugInstance of the xdocs form, which lists bugs under `<file classname="…">`. */
export function xdocsBug(
  element: XmlElement,
  className: string,
  report: Report,
  index: number,
  pool: Pool,
): Bug {
  const { priority = '', message = '', line, lineNumber: mavenLine } = element.attributes
  const bug = nativeBug(element, report, index, pool)
  // SpotBugs' own writer, unlike Maven's, escapes the message twice and puts the bug's code before it.
  const code = line === undefined ? undefined : /^(\w+): /.exec(message)?.[1]
  const text = code === undefined ? message : unescapeXml(message.slice(code.length + 2))
  const start = lineNumber(line ?? mavenLine)
  const file = pool.file(className, undefined, undefined)

  bug.code ??= pool.text(code)
  bug.priority ??= PRIORITIES.indexOf(priority.toLowerCase().replace('medium', 'normal')) + 1 || undefined
  bug.messageId = report.messages.add(text.trim())
  bug.classes = [
    {
      className: file.className,
      name: '',
      signature: '',
      role: undefined,
      annotations: NONE,
      source: undefined,
    },
  ]
  bug.lines = [{ file, start, end: start, role: undefined, synthetic: false }]
  return bug
}
