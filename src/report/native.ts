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
/** Values with these roles change with code elsewhere, so they are no part of a bug's identity. */
const UNSTABLE_ROLES = new Set(['INT_SYNC_PERCENT', 'INT_OCCURRENCES'])

export const BUG_ATTRIBUTES = [
  'type priority abbrev category rank cweid instanceHash first last module within xdocs occurrences added',
  'classname name signature classAnnotationNames role descriptor typeParameters value register',
  'sourcefile sourcepath relSourcepath start end startBytecode synthetic',
].flatMap((names) => names.split(' '))

/** Below this length a list is copied to grow, as `push` would reserve room for 16 more in every bug. */
const SHORT_LIST = 8

export function parseInteger(text: string | undefined): number | undefined {
  return text !== undefined && /^\s*[-+]?\d{1,15}\s*$/.test(text) ? Number(text) : undefined
}

export function isFixed({ attributes }: XmlElement): boolean {
  return (parseInteger(attributes.last) ?? STILL_PRESENT) !== STILL_PRESENT
}

/** Reads one BugInstance of SpotBugs' own format. */
export function readNativeBug(
  element: XmlElement,
  { report, index, reportLine }: Pick<Bug, 'report' | 'index' | 'reportLine'>,
  pool: Pool,
): Bug {
  const { attributes } = element
  const type = pool.shareText(attributes.type ?? '')
  const priority = parseInteger(attributes.priority)
  const bug: Bug = {
    report,
    index,
    reportLine,
    type,
    code: pool.shareText(attributes.abbrev) ?? CORE_PATTERNS.get(type)?.code,
    category: pool.shareText(attributes.category) ?? CORE_PATTERNS.get(type)?.category,
    priority: priority === undefined ? undefined : Math.min(5, Math.max(1, priority)),
    rank: parseInteger(attributes.rank),
    cwe: parseInteger(attributes.cweid) || undefined,
    hash: attributes.instanceHash ? detach(attributes.instanceHash) : undefined,
    firstVersion: parseInteger(attributes.first) ?? 0,
    shortMessage: undefined,
    message: undefined,
    classes: NONE,
    methods: NONE,
    fields: NONE,
    types: NONE,
    locals: NONE,
    values: NONE,
    lines: NONE,
    mentionOrder: pool.shareText(element.children.map(getMentionLetter).join('')),
    baselineAttributes:
      report.baselineFormat === undefined ? undefined : readBaselineAttributes(element, pool),
  }
  for (const child of element.children) addDetail(bug, child, pool)
  return bug
}

function getMentionLetter({ name, attributes }: XmlElement): string {
  if (name === 'LocalVariable') return attributes.register?.startsWith('-') ? 'l' : 'L'
  if (name === 'Int' && UNSTABLE_ROLES.has(attributes.role ?? '')) return 'i'
  return MENTIONS.has(name) ? name.charAt(0) : ''
}

function readBaselineAttributes({ attributes }: XmlElement, pool: Pool): BaselineAttributes {
  return {
    module: pool.shareText(attributes.module),
    within: pool.shareText(attributes.within),
    xdocs: pool.shareText(attributes.xdocs),
    added: pool.shareText(attributes.added),
    occurrences: pool.shareText(attributes.occurrences),
  }
}

function addItem<T>(list: readonly T[], item: T): readonly T[] {
  if (list.length === 0) return [item]
  if (list.length < SHORT_LIST) return list.concat([item])
  ;(list as T[]).push(item)
  return list
}

function addDetail(bug: Bug, child: XmlElement, pool: Pool): void {
  const { attributes } = child
  switch (child.name) {
    case 'ShortMessage':
      bug.shortMessage = pool.shareText(child.text.trim()) || undefined
      break
    case 'LongMessage':
      bug.message = detach(child.text.trim()) || undefined
      break
    case 'Class':
      bug.classes = addMember(bug.classes, readMember(child, 'CLASS_DEFAULT', pool), pool)
      break
    case 'Method':
      bug.methods = addMember(bug.methods, readMember(child, 'METHOD_DEFAULT', pool), pool)
      break
    case 'Field':
      bug.fields = addMember(bug.fields, readMember(child, 'FIELD_DEFAULT', pool), pool)
      break
    case 'Type':
      bug.types = addItem(bug.types, readTypeUse(child, pool))
      break
    case 'SourceLine':
      bug.lines = addItem(bug.lines, readSourceLine(child, bug.classes[0]?.className ?? '', pool))
      break
    case 'LocalVariable':
      bug.locals = addItem(bug.locals, readName(attributes.name, pool))
      break
    case 'Int':
    case 'String':
      if (getMentionLetter(child) !== 'i') {
        bug.values = addItem(bug.values, readName(attributes.value, pool))
      }
  }
}

function addMember(members: readonly Member[], addedMember: Member, pool: Pool): readonly Member[] {
  return members.length === 0 ? pool.shareSingleMember(addedMember) : addItem(members, addedMember)
}

/** SpotBugs unescapes names once more than XML does, as some releases wrote them escaped twice. */
function readName(text: string | undefined, pool: Pool): string {
  return text ? pool.shareText(unescapeXml(text)) : ''
}

function readRole({ attributes }: XmlElement, defaultRole: string, pool: Pool): string | undefined {
  return attributes.role === defaultRole ? undefined : pool.shareText(attributes.role)
}

function readMember(element: XmlElement, defaultRole: string, pool: Pool): Member {
  const { classname, signature, classAnnotationNames } = element.attributes
  const className = readName(classname?.replaceAll('/', '.'), pool)
  const source = element.children.findLast((child) => child.name === 'SourceLine')
  return {
    className,
    name: readName(element.attributes.name, pool),
    signature: readName(signature?.replaceAll('.', '/'), pool),
    role: readRole(element, defaultRole, pool),
    annotations: classAnnotationNames?.split(',').map((annotation) => pool.shareText(annotation)) ?? NONE,
    source: source && readSourceLine(source, className, pool),
  }
}

function readTypeUse(element: XmlElement, pool: Pool): TypeUse {
  const { descriptor, typeParameters } = element.attributes
  return {
    descriptor: readName(descriptor, pool),
    typeParameters: typeParameters === undefined ? undefined : readName(typeParameters, pool),
    role: readRole(element, 'TYPE_DEFAULT', pool),
  }
}

function readSourceLine(element: XmlElement, owner: string, pool: Pool): SourceLine {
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
  return pool.shareLine({
    file: pool.shareFile(
      classname,
      fileName === UNKNOWN_FILE ? undefined : fileName || undefined,
      relSourcepath ?? sourcepath,
    ),
    start: parseLineNumber(start),
    end: parseLineNumber(end),
    offset: parseLineNumber(startBytecode),
    role: readRole(element, 'SOURCE_LINE_DEFAULT', pool),
    synthetic: synthetic === 'true',
  })
}

export function parseLineNumber(text: string | undefined): number {
  const line = parseInteger(text) ?? UNKNOWN
  return line >= 0 && line < 2 ** 31 ? line : UNKNOWN
}
