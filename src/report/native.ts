import type { XmlElement } from '../xml/elements.js'
import { unescapeXml } from '../xml/escapes.js'
import {
  type BaselineAttributes,
  type Bug,
  type Member,
  NONE,
  type SourceLine,
  STILL_PRESENT,
  type TypeUse,
  UNKNOWN,
} from './bug.js'
import { CORE_PATTERNS } from './patterns.js'
import { detach, type Pool } from './pool.js'

const MENTIONS = new Set(['Class', 'Method', 'Field', 'Type', 'Int', 'String'])
const UNKNOWN_FILE = '<Unknown>'
/** These change with code elsewhere, so they are no part of a bug's identity. */
const UNSTABLE_ROLES = new Set(['INT_SYNC_PERCENT', 'INT_OCCURRENCES'])

export const BUG_ATTRIBUTES = [
  'type priority abbrev category rank cweid instanceHash first last module within xdocs occurrences',
  'classname name signature classAnnotationNames role descriptor typeParameters value register',
  'sourcefile sourcepath relSourcepath start end startBytecode synthetic',
].flatMap((names) => names.split(' '))

/** Below this length a list is copied to grow, as `push` would reserve room for 16 more in every bug. */
const SHORT_LIST = 8

export function integer(text: string | undefined): number | undefined {
  return text !== undefined && /^\s*[-+]?\d{1,15}\s*$/.test(text) ? Number(text) : undefined
}

export function isFixed({ attributes }: XmlElement): boolean {
  return (integer(attributes.last) ?? STILL_PRESENT) !== STILL_PRESENT
}

/** Reads one BugInstance of SpotBugs' own format. */
export function readNativeBug(
  element: XmlElement,
  { report, index, reportLine }: Pick<Bug, 'report' | 'index' | 'reportLine'>,
  pool: Pool,
): Bug {
  const { attributes } = element
  const type = pool.text(attributes.type ?? '')
  const priority = integer(attributes.priority)
  const bug: Bug = {
    report,
    index,
    reportLine,
    type,
    code: pool.text(attributes.abbrev) ?? CORE_PATTERNS.get(type)?.code,
    category: pool.text(attributes.category) ?? CORE_PATTERNS.get(type)?.category,
    priority: priority === undefined ? undefined : Math.min(5, Math.max(1, priority)),
    rank: integer(attributes.rank),
    cwe: integer(attributes.cweid) || undefined,
    hash: attributes.instanceHash ? detach(attributes.instanceHash) : undefined,
    firstVersion: integer(attributes.first) ?? 0,
    shortMessage: undefined,
    message: undefined,
    classes: NONE,
    methods: NONE,
    fields: NONE,
    types: NONE,
    locals: NONE,
    values: NONE,
    lines: NONE,
    mentionOrder: pool.text(element.children.map(letterOf).join('')),
    baselineAttributes: report.baselineFormat === undefined ? undefined : recorded(element, pool),
  }
  for (const child of element.children) addDetail(bug, child, pool)
  return bug
}

function letterOf({ name, attributes }: XmlElement): string {
  if (name === 'LocalVariable') return attributes.register?.startsWith('-') ? 'l' : 'L'
  if (name === 'Int' && UNSTABLE_ROLES.has(attributes.role ?? '')) return 'i'
  return MENTIONS.has(name) ? name.charAt(0) : ''
}

function recorded({ attributes }: XmlElement, pool: Pool): BaselineAttributes {
  return {
    module: pool.text(attributes.module),
    within: pool.text(attributes.within),
    xdocs: pool.text(attributes.xdocs),
    occurrences: pool.text(attributes.occurrences),
  }
}

function plus<T>(list: readonly T[], item: T): readonly T[] {
  if (list.length === 0) return [item]
  if (list.length < SHORT_LIST) return list.concat([item])
  ;(list as T[]).push(item)
  return list
}

function addDetail(bug: Bug, child: XmlElement, pool: Pool): void {
  const { attributes } = child
  switch (child.name) {
    case 'ShortMessage':
      bug.shortMessage = pool.text(child.text.trim()) || undefined
      break
    case 'LongMessage':
      bug.message = detach(child.text.trim()) || undefined
      break
    case 'Class':
      bug.classes = withMember(bug.classes, member(child, 'CLASS_DEFAULT', pool), pool)
      break
    case 'Method':
      bug.methods = withMember(bug.methods, member(child, 'METHOD_DEFAULT', pool), pool)
      break
    case 'Field':
      bug.fields = withMember(bug.fields, member(child, 'FIELD_DEFAULT', pool), pool)
      break
    case 'Type':
      bug.types = plus(bug.types, typeUse(child, pool))
      break
    case 'SourceLine':
      bug.lines = plus(bug.lines, sourceLine(child, bug.classes[0]?.className ?? '', pool))
      break
    case 'LocalVariable':
      bug.locals = plus(bug.locals, name(attributes.name, pool))
      break
    case 'Int':
    case 'String':
      if (letterOf(child) !== 'i') {
        bug.values = plus(bug.values, name(attributes.value, pool))
      }
  }
}

function withMember(members: readonly Member[], addedMember: Member, pool: Pool): readonly Member[] {
  return members.length === 0 ? pool.only(addedMember) : plus(members, addedMember)
}

/** SpotBugs unescapes names once more than XML does, as some releases wrote them escaped twice. */
function name(text: string | undefined, pool: Pool): string {
  return text ? pool.text(unescapeXml(text)) : ''
}

function role({ attributes }: XmlElement, defaultRole: string, pool: Pool): string | undefined {
  return attributes.role === defaultRole ? undefined : pool.text(attributes.role)
}

function member(element: XmlElement, defaultRole: string, pool: Pool): Member {
  const { classname, signature, classAnnotationNames } = element.attributes
  const className = name(classname?.replaceAll('/', '.'), pool)
  const source = element.children.findLast((child) => child.name === 'SourceLine')
  return {
    className,
    name: name(element.attributes.name, pool),
    signature: name(signature?.replaceAll('.', '/'), pool),
    role: role(element, defaultRole, pool),
    annotations: classAnnotationNames?.split(',').map((annotation) => pool.text(annotation)) ?? NONE,
    source: source && sourceLine(source, className, pool),
  }
}

function typeUse(element: XmlElement, pool: Pool): TypeUse {
  const { descriptor, typeParameters } = element.attributes
  return {
    descriptor: name(descriptor, pool),
    typeParameters: typeParameters === undefined ? undefined : name(typeParameters, pool),
    role: role(element, 'TYPE_DEFAULT', pool),
  }
}

function sourceLine(element: XmlElement, owner: string, pool: Pool): SourceLine {
  const {
    classname = owner,
    sourcefile,
    sourcepath,
    relSourcepath,
    start,
    end,
    startBytecode,
    synthetic,
  } = element.attributes
  const fileName = sourcefile ?? sourcepath?.replace(/.*[\\/]/, '')
  return pool.line({
    file: pool.file(
      classname,
      fileName === UNKNOWN_FILE ? undefined : fileName || undefined,
      relSourcepath ?? sourcepath,
    ),
    start: lineNumber(start),
    end: lineNumber(end),
    offset: lineNumber(startBytecode),
    role: role(element, 'SOURCE_LINE_DEFAULT', pool),
    synthetic: synthetic === 'true',
  })
}

export function lineNumber(text: string | undefined): number {
  const line = integer(text) ?? UNKNOWN
  return line >= 0 && line < 2 ** 31 ? line : UNKNOWN
}
