import { parseParameterList } from '../../../filter/parse-leaf.js'
import { isPrimitive } from '../../../report/descriptors.js'
import type { LocatedElement } from '../../../xml/document.js'
import { pickFirstMessage } from './first-of.js'

const TYPE_ATTRIBUTES = new Map([
  ['Method', ['params', 'returns']],
  ['Field', ['type']],
])
const WELL_KNOWN = new Map(
  Object.entries({
    'java.lang':
      'String Object Class Integer Long Short Byte Double Float Boolean Character Number Throwable Exception Runnable Thread StringBuilder CharSequence Iterable',
    'java.util': 'List Map Set Collection Date Optional Iterator Properties Locale ArrayList HashMap',
    'java.io': 'File InputStream OutputStream Reader Writer',
  }).flatMap(([name, types]) => types.split(' ').map((type) => [type, `${name}.${type}`] as const)),
)

/** Mistakes in the Java types of `params`, `returns` and `type`. */
export function* findSignatureMistakes(
  { name, attributes }: LocatedElement,
  enclosingClass: string | undefined,
): Iterable<string> {
  const keys = TYPE_ATTRIBUTES.get(name) ?? []
  const isHalfOpen =
    name === 'Method' && (attributes.params === undefined || attributes.returns === undefined)
  for (const key of keys) {
    const text = attributes[key]
    if (text === undefined) continue
    const types = key === 'params' ? parseParameterList(text) : [text]
    const mistake =
      findListMistake(text, key, isHalfOpen) ??
      types
        .map((type) => findTypeMistake(type, key, isHalfOpen, enclosingClass))
        .find((found) => found !== undefined)
    if (mistake) yield `${key}="${text}" in <${name}> never matches: ${mistake}`
  }
}

function findListMistake(text: string, key: string, isHalfOpen: boolean): string | undefined {
  const leaveOut = `Name the type, or leave ${key} out to match any.`
  return pickFirstMessage(
    [
      key !== 'params' && text.trim() === '',
      `it is empty. ${key === 'returns' ? 'Write "void", or leave returns out.' : leaveOut}`,
    ],
    [key !== 'params' && /^\s|\s$/.test(text), `SpotBugs does not trim it. Write "${text.trim()}".`],
    [text.includes('<'), `type arguments are erased. Write "${text.replace(/<.*?>+/g, '')}".`],
    [text.includes('...'), `varargs are an array. Write "${text.replaceAll('...', '[]')}".`],
    [
      text.includes('~') || (!isHalfOpen && /[*?|]/.test(text)) || /^\.?\*$/.test(text),
      `a type cannot be a pattern. ${leaveOut}`,
    ],
    [
      /[;()]|^\[/.test(text),
      'types are written as in Java, not as descriptors. Write them like "int, java.lang.String[]".',
    ],
    [key !== 'params' && /[\s,]/.test(text), 'it takes one type. Put one clause for each in an <Or>.'],
  )
}

function findTypeMistake(
  type: string,
  key: string,
  isHalfOpen: boolean,
  enclosingClass: string | undefined,
): string | undefined {
  const element = type.replace(/(?:\[\])+$/, '')
  if (element === 'void' && key !== 'returns') {
    return `nothing has the type void. ${key === 'params' ? 'Write params="" for no parameters.' : 'Name the real type.'}`
  }
  if (isPrimitive(element)) return undefined
  const isBare = !/[./]/.test(element)
  return pickFirstMessage(
    [element === '', 'there is a space before []. Remove it.'],
    [WELL_KNOWN.has(element), `types go by qualified name. Write "${WELL_KNOWN.get(element) ?? ''}".`],
    [
      /^[A-Z]\d?$/.test(element),
      `${element} is a type variable or a descriptor. Write the erased Java type, such as "java.lang.Object".`,
    ],
    [
      isBare && /^[a-z@]/.test(element),
      `"${element}" is not a type. Give types only, with no names or modifiers.`,
    ],
    // A class in a package cannot refer to one in the default package.
    [
      isBare && enclosingClass?.includes('.') === true,
      `types go by qualified name. Add the package of ${element}.`,
    ],
    [
      /\.[A-Z][a-z]\w*\.[A-Z]\w*$/.test(element),
      `a nested class is joined with $. Write "${element.replace(/\.(\w+)$/, '$$$1')}", and give both params and returns.`,
    ],
    [
      isHalfOpen && element.includes('$'),
      'with only one of params and returns, SpotBugs reads $ as the end of a regex. Give both.',
    ],
  )
}
