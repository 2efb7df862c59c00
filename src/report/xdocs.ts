import type { XmlElement } from '../xml/elements.js'
import { unescapeXml } from '../xml/escapes.js'
import { type Bug, NONE, UNKNOWN } from './bug.js'
import { parseLineNumber } from './native.js'
import { detach, type Pool } from './pool.js'

const PRIORITIES = ['high', 'normal', 'low', 'experimental', 'ignore']

export const XDOCS_ATTRIBUTES = ['message', 'line', 'lineNumber']

/** Completes a bug with what the xdocs form says, which lists bugs under `<file classname="…">`. */
export function readXdocsBug(bug: Bug, element: XmlElement, className: string, pool: Pool): Bug {
  const { priority = '', message = '', line, lineNumber: mavenLine } = element.attributes
  // SpotBugs' own writer, unlike Maven's, escapes the message twice and puts the bug's code before it.
  const code = line === undefined ? undefined : /^(\w+): /.exec(message)?.[1]
  const text = code === undefined ? message : unescapeXml(message.slice(code.length + 2))
  const start = parseLineNumber(line ?? mavenLine)
  const file = pool.shareFile(className, undefined, undefined)

  bug.code ??= pool.shareText(code)
  bug.priority ??= PRIORITIES.indexOf(priority.toLowerCase().replace('medium', 'normal')) + 1 || undefined
  bug.message = detach(text.trim()) || undefined
  bug.mentionOrder = 'C'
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
  bug.lines = [{ file, start, end: start, offset: UNKNOWN, role: undefined, synthetic: false }]
  return bug
}
