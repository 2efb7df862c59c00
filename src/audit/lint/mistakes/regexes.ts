import type { JavaRegex } from '../../../java-regex/java-regex.js'
import { listChildren, type RegexNode } from '../../../java-regex/syntax.js'
import { pickFirstMessage } from './first-of.js'
import { canMatch, DESCRIPTOR, FILE_PATH, MEMBER_NAME, type NameGrammar, QUALIFIED_NAME } from './reach.js'

const DOTTED = 'Names have dots between their parts, and no slashes or spaces.'
const BARE = 'It is tried on the bare name, without class or parentheses.'
const SUBJECTS = {
  class: [QUALIFIED_NAME, DOTTED],
  package: [
    QUALIFIED_NAME,
    'Names have dots between their parts, none at the end, and no slashes or spaces.',
  ],
  annotation: [QUALIFIED_NAME, DOTTED],
  method: [MEMBER_NAME, BARE],
  field: [MEMBER_NAME, BARE],
  local: [MEMBER_NAME, BARE],
  source: [
    FILE_PATH,
    'It must match a whole path, with forward slashes and the extension: end it with .* or \\.java.',
  ],
  type: [DESCRIPTOR, 'It must match a whole descriptor, such as Ljava/util/List;.'],
} satisfies Record<string, [NameGrammar, advice: string]>

/** `written` is the regex as in the file. For a package, `regex` is the one that SpotBugs builds from it. */
export function findRegexMistake(
  regex: JavaRegex,
  written: string,
  subject: keyof typeof SUBJECTS,
): { message: string; matchesTooLittle: boolean } | undefined {
  const [grammar, advice] = SUBJECTS[subject]
  const { tree } = regex
  const options = tree.kind === 'choice' ? tree.options : [tree]
  const deadOptionCount = options.filter((option) => !canMatch(option, grammar)).length
  const neverMatchesPhrase =
    deadOptionCount === options.length ? 'never matches' : 'has an alternative that never matches'
  const certainMistake = pickFirstMessage(
    [
      subject === 'package' && /(?<!\\)\$$/.test(written),
      'never matches: SpotBugs adds the class name after it. Remove the final $.',
    ],
    [
      hasInnerEnd(tree),
      'has a $ in the middle, which means the end of the name. Write \\$ for a nested class.',
    ],
    [
      subject === 'package' && options.length > 1 && !/^(?:[^|]*\.[*+]\|)+[^|]*$/.test(written),
      `matches only by its last alternative: SpotBugs adds the class name to that one alone. Write "~(${written})".`,
    ],
    [
      deadOptionCount > 0 && written.includes('\\\\'),
      `${neverMatchesPhrase}: \\\\ is a literal backslash. XML needs no doubling, and paths use /.`,
    ],
    [deadOptionCount > 0, `${neverMatchesPhrase}. ${advice}`],
    [
      subject === 'source' && /^(?:src|target|build)\//.test(regex.prefix),
      `is tried on the whole absolute path, not from the project's folder. Write "~.*/${written.replace(/^\^/, '')}".`,
    ],
  )
  if (certainMistake !== undefined) return { message: certainMistake, matchesTooLittle: true }

  const likelyMistake = pickFirstMessage(
    [
      /(?:(?<!\\)[A-Za-z/]|\\[.$])\*$/.test(written) && !/\.\*/.test(written.replaceAll('\\.', '')),
      'ends in a * that repeats only the character before it. Write .* for any text.',
    ],
    [
      subject === 'class' && /^\^?\w+\$?$/.test(written),
      `must match the whole name, package included. Write "~.*${written.replace(/[$^]/g, '')}".`,
    ],
  )
  return likelyMistake === undefined ? undefined : { message: likelyMistake, matchesTooLittle: false }
}

/** Whether something that takes text follows an end anchor. */
function hasInnerEnd(node: RegexNode): boolean {
  const items = listChildren(node)
  const end = items.findIndex((item) => item.kind === 'anchor' && item.edge === 'end')
  const itemsAfterEnd = node.kind === 'sequence' && end >= 0 ? items.slice(end + 1) : []
  return itemsAfterEnd.some(({ kind }) => kind !== 'anchor' && kind !== 'look') || items.some(hasInnerEnd)
}
