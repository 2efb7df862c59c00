import { toDescriptor } from '../report/descriptors.js'
import { InputError } from '../util/errors.js'
import { findClosestWord } from '../util/text.js'
import type { LocatedElement } from '../xml/document.js'
import { unescapeXml } from '../xml/escapes.js'
import { type Leaf, type Relation, RELATIONS } from './clause.js'
import { NameMatch } from './name-match.js'

/** Parses a clause without children. Undefined if SpotBugs does not know the element. */
export function parseLeaf(element: LocatedElement, file: string): Leaf | undefined {
  const { attributes, line } = element
  const role = attributes.role || undefined
  const parseName = (spec: string): NameMatch => new NameMatch(spec, file, line)

  const lacks = (...wantedNames: string[]): InputError => {
    const typo = Object.keys(attributes).find((key) => findClosestWord(key, wantedNames))
    return new InputError(
      `<${element.name}> needs the attribute ${wantedNames.join(' or ')}; SpotBugs rejects the file without it.`,
      typo
        ? `Did you mean ${findClosestWord(typo, wantedNames) ?? ''} for ${typo}?`
        : `Write <${element.name} ${wantedNames[0] ?? ''}="…"/>.`,
      file,
      line,
    )
  }
  const requireAttribute = (key: string): string => {
    if (attributes[key] === undefined) throw lacks(key)
    // SpotBugs unescapes required attributes once more than XML does.
    return unescapeXml(attributes[key])
  }
  const parseValue = (bits: number): number => {
    const text = requireAttribute('value')
    const limit = 2 ** (bits - 1)
    if (/^[-+]?\d+$/.test(text) && Number(text) >= -limit && Number(text) < limit) return Number(text)
    const isConfidence = element.name === 'Confidence' || element.name === 'Priority'
    throw new InputError(
      `<${element.name}> has the value "${text}", which is not a whole number.`,
      isConfidence ? 'Use 1 for high, 2 for medium or 3 for low.' : 'Write one number, with no spaces.',
      file,
      line,
    )
  }
  const parseRelation = (): Relation => {
    const text = requireAttribute('relOp')
    if (Object.hasOwn(RELATIONS, text)) return text as Relation
    throw new InputError(
      `relOp="${text}" is not known.`,
      `Use one of ${Object.keys(RELATIONS).join(', ')}.`,
      file,
      line,
    )
  }
  const parseMember = (
    kind: 'method' | 'field',
    signature: string | undefined,
    ...others: string[]
  ): Leaf => {
    if (attributes.name === undefined && signature === undefined) throw lacks('name', ...others)
    return {
      kind,
      name: parseName(attributes.name ?? '~.*'),
      signature: signature === undefined ? undefined : parseName(signature),
      role,
    }
  }

  switch (element.name) {
    case 'Bug':
      return parseBugClause(attributes.pattern, attributes.code, attributes.category)
    case 'BugPattern':
      return parseBugClause(requireAttribute('name'))
    case 'BugCode':
      return parseBugClause(undefined, requireAttribute('name'))
    case 'Class':
      return { kind: 'class', name: parseName(requireAttribute('name')), role }
    case 'Package':
      return { kind: 'class', name: parseName(toPackageRegex(requireAttribute('name'))) }
    case 'Method':
      return parseMember(
        'method',
        parseMethodSignature(attributes.params, attributes.returns),
        'params',
        'returns',
      )
    case 'Field':
      return parseMember(
        'field',
        attributes.type === undefined ? undefined : toDescriptor(attributes.type),
        'type',
      )
    case 'Type':
      return {
        kind: 'type',
        name: parseName(requireAttribute('descriptor')),
        typeParameters: attributes.typeParameters,
        role,
      }
    case 'Local':
      return { kind: 'local', name: parseName(requireAttribute('name')) }
    case 'Source':
      return { kind: 'source', name: parseName(requireAttribute('name')) }
    case 'Annotation':
      return { kind: 'annotation', name: parseName(requireAttribute('name')) }
    case 'Confidence':
    case 'Priority':
      return { kind: 'confidence', value: parseValue(32) }
    case 'Rank':
      return { kind: 'rank', value: parseValue(32) }
    case 'FirstVersion':
      return { kind: 'firstVersion', value: parseValue(64), relation: parseRelation() }
    case 'LastVersion':
      return { kind: 'lastVersion', value: parseValue(64), relation: parseRelation() }
    default:
      return undefined
  }
}

function splitCommaList(text: string | undefined): string[] {
  const entries = (text ?? '').split(',').filter((entry) => entry !== '')
  // Java trims only ASCII space and controls, so a no-break space stays.
  return entries.map((entry) => entry.replace(/^[^!-\uffff]+|[^!-\uffff]+$/g, ''))
}

export function parseParameterList(params: string): string[] {
  return params.split(/[ \t\n\r\f,]+/).filter((type) => type !== '')
}

function parseBugClause(patterns?: string, codes?: string, categories?: string): Leaf {
  const set = (text: string | undefined): Set<string> => new Set(splitCommaList(text))
  return { kind: 'bug', patterns: set(patterns), codes: set(codes), categories: set(categories) }
}

/** Joined as text with no grouping, as in SpotBugs: after `a|b` the class name belongs to `b` alone. */
function toPackageRegex(spec: string): string {
  return `${spec.startsWith('~') ? spec : `~${spec.replaceAll('.', '\\.')}`}\\.[^.]+`
}

/** With one half open this is a regex, in which SpotBugs escapes nothing but the array brackets. */
function parseMethodSignature(params: string | undefined, returns: string | undefined): string | undefined {
  const parameters = params === undefined ? undefined : parseParameterList(params).map(toDescriptor)
  const result = returns === undefined ? undefined : toDescriptor(returns)
  if (parameters && result) return `(${parameters.join('')})${result}`
  if (!parameters && !result) return undefined
  const escapeArrayBrackets = (descriptor: string): string => descriptor.replace(/(?<=^\[*)\[/g, '\\[')
  return `~\\(${parameters?.map(escapeArrayBrackets).join('') ?? '.*'}\\)${result ? escapeArrayBrackets(result) : '.*'}`
}
