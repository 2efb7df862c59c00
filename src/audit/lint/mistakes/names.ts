import { toDescriptor } from '../../../report/descriptors.js'
import { pickFirstMessage } from './first-of.js'

// Each function takes a name without `~`, and answers with the rest of a sentence about it.

const NEVER = 'never matches:'

function toRegex(name: string): string {
  const isRegexAlready = /\\|\|/.test(name) || /^\^|\.\*.|\.\+|\[/.test(name)
  if (isRegexAlready) return `~${name.replace(/^(?!\.)\*/, '.*')}`
  return `~${name.replace(/[.$]/g, '\\$&').replace(/\*+/g, '.*').replaceAll('?', '.')}`
}

/** What people type from habit into any name. */
function findCommonMistake(name: string): string | undefined {
  return pickFirstMessage(
    [name.trim() === '', `${NEVER} it is empty. Give a name, or remove the clause.`],
    [name.trim() !== name, `${NEVER} SpotBugs does not trim it. Write "${name.trim()}".`],
    [name.includes('${'), `${NEVER} SpotBugs does not expand properties. Write the value itself.`],
    [/^["'].*["']$/.test(name), `${NEVER} the inner quotes count as part of it. Remove them.`],
    [name.startsWith('!'), `${NEVER} ! does not negate. Wrap the clause in <Not>.`],
    [
      /[*?|^+~]|\\[.$dw]|\[[^\]]/.test(name),
      `${NEVER} without a leading ~ a name is exact. Write "${toRegex(name.replace('~', ''))}".`,
    ],
    [
      /^[^\s,;<(]+(?:\s*[,;]\s*[^\s,;]+)+$/.test(name),
      `${NEVER} a name cannot be a list. Put one clause for each in an <Or>.`,
    ],
  )
}

function findDottedNameMistake(name: string): string | undefined {
  return pickFirstMessage(
    [
      /[/\\]/.test(name),
      `${NEVER} names are written with dots. Write "${name
        .replace(/^L(.*);$/, '$1')
        .replace(/^.*?\/(?:java|kotlin)\/|\.(?:java|kt|class)$/g, '')
        .replace(/[/\\]/g, '.')}", or use <Source> for a path.`,
    ],
    [/^\.|\.\.|\.$/.test(name), `${NEVER} it has a stray dot. Remove it.`],
    [
      /[^\p{L}\p{M}\p{N}\p{Sc}_.-]/u.test(name),
      `${NEVER} Java names have no spaces, brackets or other such signs. Give the bare qualified name.`,
    ],
  )
}

/** `com.acme.Cart`, or Android's `com.acme.R`. */
const OUTER_CLASS = /(?:[a-z]\w*\.)+(?:[A-Z]\w*?[a-z][\w$]*|R)/
/** `.Item.Line`, or a member such as `.size`. */
const DOTTED_INNER_NAME = /(?:\.[A-Z\d][\w$]*)+|\.[a-z]\w*/
const DOTTED_NESTED_CLASS = new RegExp(`^(${OUTER_CLASS.source})(${DOTTED_INNER_NAME.source})$`)

export function findClassMistake(name: string): string | undefined {
  const [, outer = '', inner = ''] = DOTTED_NESTED_CLASS.exec(name) ?? []
  const nestedName = `"${outer}${inner.replaceAll('.', '$')}"`
  return (
    findCommonMistake(name) ??
    findDottedNameMistake(name) ??
    pickFirstMessage(
      [
        /[A-Z][\w$]*\.(?:java|kt|class|groovy|scala)$/.test(name),
        `${NEVER} a class name has no file extension. Write "${name.replace(/\.\w+$/, '')}".`,
      ],
      [
        /^\.[a-z]/.test(inner),
        `${NEVER} it seems to end in a member. Use <Method> or <Field> beside the class, or write ${nestedName} for a nested class.`,
      ],
      [inner !== '', `${NEVER} a nested class is joined with $. Write ${nestedName}.`],
      [
        /^[a-z][a-z\d]*(?:\.[a-z][a-z\d]*)+$/.test(name),
        'looks like a package, and matches only a class of that very name. Use <Package>.',
      ],
    )
  )
}

export function findAnnotationMistake(name: string): string | undefined {
  if (name.startsWith('@')) return `${NEVER} the @ is no part of the name. Give the qualified name alone.`
  return (
    findClassMistake(name) ??
    (name.includes('.')
      ? undefined
      : `${NEVER} annotations go by qualified name. Add the package, or write "~.*\\.${name}".`)
  )
}

export function findPackageMistake(name: string): string | undefined {
  const parent = /^([\w.]+?)\.\*+$/.exec(name)?.[1]
  if (parent !== undefined) {
    return `does not match the subpackages of ${parent}: without a leading ~, * is no wildcard. Write "~${parent.replaceAll('.', '\\.')}(\\..*)?".`
  }
  if (name === '') return `${NEVER} for the default package, write <Class name="~[^.]+"/>.`
  return (
    findCommonMistake(name) ??
    findDottedNameMistake(name) ??
    (/^(?:[a-z]\w*\.)+[A-Z][a-z]\w*$/.test(name)
      ? 'looks like a class, and matches only a package of that very name. Use <Class>.'
      : undefined)
  )
}

export function findMemberMistake(
  name: string,
  kind: 'method' | 'field' | 'local',
  className: string | undefined,
): string | undefined {
  // SpotBugs calls a local variable "?" when the class has no debug information.
  if (kind === 'local' ? name === '?' : kind === 'method' && /^<(?:cl)?init>$/.test(name)) return undefined
  const isConstructor =
    kind === 'method' &&
    (name === className || /^(?:new|&lt;init&gt;|<(?:ctor|constructor|new|Init|INIT)>)$/.test(name))
  // Kotlin's quoted names may hold spaces and most signs.
  const isSentence =
    /^\p{L}\S* \S+ \S/u.test(name) && !/^(?:public|private|protected|static|final) |^\w+, \w+, /.test(name)
  return (
    pickFirstMessage(
      [isConstructor, `${NEVER} a constructor is called <init>. Write name="&lt;init&gt;".`],
      [
        kind === 'method' && /^(?:static|clinit|&lt;clinit&gt;|<c?l?init>|<static>)$/.test(name),
        `${NEVER} a static initializer is called <clinit>. Write name="&lt;clinit&gt;".`,
      ],
      [
        !isSentence && /^[^(|]+\([^|]*\)$/.test(name),
        `${NEVER} a name has no parentheses. Write "${name.replace(/\(.*/, '')}", and give types in params.`,
      ],
    ) ??
    (isSentence && name.trim() === name ? undefined : findCommonMistake(name)) ??
    pickFirstMessage(
      [
        /[.#/]|::/.test(name),
        `${NEVER} a ${kind}'s name is not qualified. Write "${name.replace(/.*[.#/:]/, '')}", and name the class in <Class>.`,
      ],
      [
        /[<>;[\]]|^(?:public|private|protected|static|final|void|int|long|boolean|String) /.test(name),
        `${NEVER} it is more than a name. Give the bare name.`,
      ],
    )
  )
}

export function findSourceMistake(name: string): string | undefined {
  const path = name.replace(/\\(?![.$])/g, '/')
  return (
    findCommonMistake(path) ??
    pickFirstMessage(
      [name.includes('\\'), `${NEVER} paths are compared with forward slashes. Write "${path}".`],
      [
        !/\.[a-z]+$/.test(name),
        `${NEVER} a source is a file, with its extension. Write a name such as "Main.java", or "~.*/folder/.*" for a folder.`,
      ],
      [
        /^(?:\.\.?|src|target|build)\/|^[^/].*\/src\//.test(name),
        `${NEVER} a path is compared from the package's first folder, or whole. Write "~.*/${name.replace(/^(?:\.\.?\/)+/, '').replaceAll('.', '\\.')}".`,
      ],
      [
        /^(?:[a-z]\w*\.){2,}[A-Z]\w*\.[a-z]+$/.test(name),
        `${NEVER} a package's folders are joined with /. Write "${name.replace(/\.(?=.*\.)/g, '/')}".`,
      ],
    )
  )
}

export function findDescriptorMistake(descriptor: string): string | undefined {
  if (/^\[*(?:[ZBCSIJFDV]|L[^\s.;<*]+;)$/.test(descriptor)) return undefined
  if (/[*|\\]/.test(descriptor)) return findCommonMistake(descriptor)
  const typeName = descriptor
    .trim()
    .replace(/<.*>/, '')
    .replace(/^L([a-z].*?);?$/, '$1')
  return `${NEVER} it is not a JVM descriptor. Write "${toDescriptor(typeName)}".`
}
