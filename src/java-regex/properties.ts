import { type CharTest, type Flags, createSyntaxError, createUnsupportedError } from './syntax.js'

type Table = ReadonlyMap<string, string>

/** Each entry is a JavaScript pattern for one character. */
const createTable = (entries: Record<string, string>): Table => new Map(Object.entries(entries))
const raw = String.raw

const CASED = raw`[\p{Lowercase}\p{Uppercase}\p{Lt}]`
const WORD = raw`[\p{Alphabetic}\p{M}\p{Nd}\p{Pc}\u200c\u200d]`
const HEX_DIGIT = raw`[\p{Nd}\p{Hex_Digit}]`
const IGNORABLE = raw`\0-\x08\x0e-\x1b\x7f-\x9f\p{Cf}`
const CATEGORY = /^(?:L[ultmoC]?|M[nec]?|N[dlo]?|Z[slp]?|C[cfosn]?|P[dsecoif]?|S[mcko]?)$/

const EXACT_NAMES = createTable({
  LD: raw`[\p{L}\p{Nd}]`,
  L1: raw`[\0-\xff]`,
  all: '[^]',
  ASCII: raw`[\0-\x7f]`,
  Alnum: '[A-Za-z0-9]',
  Alpha: '[A-Za-z]',
  Blank: raw`[ \t]`,
  Cntrl: raw`[\0-\x1f\x7f]`,
  Digit: '[0-9]',
  Graph: '[!-~]',
  Lower: '[a-z]',
  Print: '[ -~]',
  Punct: '[!-/:-@[-`{-~]',
  Space: raw`[ \t-\r]`,
  Upper: '[A-Z]',
  XDigit: '[0-9A-Fa-f]',
  javaLowerCase: raw`\p{Lowercase}`,
  javaUpperCase: raw`\p{Uppercase}`,
  javaTitleCase: raw`\p{Lt}`,
  javaAlphabetic: raw`\p{Alphabetic}`,
  javaIdeographic: raw`\p{Ideographic}`,
  javaDigit: raw`\p{Nd}`,
  javaDefined: raw`\P{Cn}`,
  javaLetter: raw`\p{L}`,
  javaLetterOrDigit: raw`[\p{L}\p{Nd}]`,
  javaJavaIdentifierStart: raw`[\p{L}\p{Nl}\p{Sc}\p{Pc}]`,
  javaJavaIdentifierPart: raw`[\p{L}\p{Nl}\p{Sc}\p{Pc}\p{Nd}\p{Mc}\p{Mn}${IGNORABLE}]`,
  javaUnicodeIdentifierStart: raw`[\p{ID_Start}\u2e2f]`,
  javaUnicodeIdentifierPart: raw`[\p{ID_Continue}\u2e2f${IGNORABLE}]`,
  javaIdentifierIgnorable: `[${IGNORABLE}]`,
  javaSpaceChar: raw`\p{Z}`,
  javaWhitespace: raw`(?![\xa0\u2007\u202f])[\p{Z}\t-\r\x1c-\x1f]`,
  javaISOControl: raw`\p{Cc}`,
  javaMirrored: raw`\p{Bidi_Mirrored}`,
})

/** What the POSIX names mean after `Is` or under (?U), in any letter case. */
const UNICODE_POSIX = createTable({
  ALPHA: raw`\p{Alphabetic}`,
  LOWER: raw`\p{Lowercase}`,
  UPPER: raw`\p{Uppercase}`,
  SPACE: raw`\p{White_Space}`,
  PUNCT: raw`\p{P}`,
  XDIGIT: HEX_DIGIT,
  ALNUM: raw`[\p{Alphabetic}\p{Nd}]`,
  CNTRL: raw`\p{Cc}`,
  DIGIT: raw`\p{Nd}`,
  BLANK: raw`[\p{Zs}\t]`,
  GRAPH: raw`[^\p{Z}\p{Cc}\p{Cs}\p{Cn}]`,
  PRINT: raw`[^\p{Zl}\p{Zp}\p{Cc}\p{Cs}\p{Cn}]`,
})

const BINARY_PROPERTIES = createTable({
  ALPHABETIC: raw`\p{Alphabetic}`,
  ASSIGNED: raw`\P{Cn}`,
  CONTROL: raw`\p{Cc}`,
  HEXDIGIT: HEX_DIGIT,
  HEX_DIGIT,
  IDEOGRAPHIC: raw`\p{Ideographic}`,
  JOINCONTROL: raw`\p{Join_Control}`,
  JOIN_CONTROL: raw`\p{Join_Control}`,
  LETTER: raw`\p{L}`,
  LOWERCASE: raw`\p{Lowercase}`,
  UPPERCASE: raw`\p{Uppercase}`,
  TITLECASE: raw`\p{Lt}`,
  NONCHARACTERCODEPOINT: raw`\p{Noncharacter_Code_Point}`,
  NONCHARACTER_CODE_POINT: raw`\p{Noncharacter_Code_Point}`,
  PUNCTUATION: raw`\p{P}`,
  WHITESPACE: raw`\p{White_Space}`,
  WHITE_SPACE: raw`\p{White_Space}`,
  WORD,
})

/** JavaScript knows no Unicode blocks. These are the ones of the common scripts. */
const BLOCKS = createTable({
  'BASIC LATIN': raw`[\0-\x7f]`,
  'LATIN-1 SUPPLEMENT': raw`[\x80-\xff]`,
  'LATIN EXTENDED-A': raw`[\u0100-\u017f]`,
  'LATIN EXTENDED-B': raw`[\u0180-\u024f]`,
  'COMBINING DIACRITICAL MARKS': raw`[\u0300-\u036f]`,
  GREEK: raw`[\u0370-\u03ff]`,
  CYRILLIC: raw`[\u0400-\u04ff]`,
  HEBREW: raw`[\u0590-\u05ff]`,
  ARABIC: raw`[\u0600-\u06ff]`,
  HIRAGANA: raw`[\u3040-\u309f]`,
  KATAKANA: raw`[\u30a0-\u30ff]`,
  'CJK UNIFIED IDEOGRAPHS': raw`[\u4e00-\u9fff]`,
  'HANGUL SYLLABLES': raw`[\uac00-\ud7af]`,
})

/** Under (?i), a class of one letter case takes the others too. */
const CASELESS = createTable({
  '[a-z]': '[A-Za-z]',
  '[A-Z]': '[A-Za-z]',
  [raw`\p{Lowercase}`]: CASED,
  [raw`\p{Uppercase}`]: CASED,
  [raw`\p{Lt}`]: CASED,
})

const SHORTHANDS = new Map<string, [ascii: string, unicode?: string]>([
  ['d', ['[0-9]', raw`\p{Nd}`]],
  ['s', [raw`[ \t-\r]`, raw`\p{White_Space}`]],
  ['w', [raw`\w`, WORD]],
  ['h', [raw`[ \t\xa0\u1680\u180e\u2000-\u200a\u202f\u205f\u3000]`]],
  ['v', [raw`[\n-\r\x85\u2028\u2029]`]],
])

export function compileCharTest(pattern: string): CharTest {
  const regex = new RegExp(pattern, 'u')
  const ascii: (boolean | undefined)[] = []
  const test: CharTest = (char) => regex.test(String.fromCodePoint(char))
  return (char) => (char < 0x80 ? (ascii[char] ??= test(char)) : test(char))
}

export const negate =
  (test: CharTest): CharTest =>
  (char) =>
    !test(char)

/** \d \s \w \h \v and their capitals. */
export function findShorthandClass(letter: string, flags: Flags): CharTest | undefined {
  const forms = SHORTHANDS.get(letter.toLowerCase())
  if (!forms) return undefined
  const test = compileCharTest((flags.has('U') ? forms[1] : undefined) ?? forms[0])
  return SHORTHANDS.has(letter) ? test : negate(test)
}

/** The class that \p{name} stands for. */
export function findPropertyClass(name: string, flags: Flags): CharTest {
  const pattern = findProperty(name, flags)
  if (pattern === undefined) throw createSyntaxError(`\\p{${name}} is not a known character property`)
  return compileCharTest((flags.has('i') ? CASELESS.get(pattern) : undefined) ?? pattern)
}

function findProperty(name: string, flags: Flags): string | undefined {
  const [, key, value = ''] = /^([^=]*)=(.*)$/s.exec(name) ?? []
  if (key !== undefined) {
    if (/^(?:sc|script)$/i.test(key)) return findScript(value)
    if (/^(?:blk|block)$/i.test(key)) return findBlock(value)
    return /^(?:gc|general_category)$/i.test(key) ? findExactName(value, flags) : undefined
  }
  const nameWithoutPrefix = name.slice(2)
  if (name.startsWith('In')) return findBlock(nameWithoutPrefix)
  if (name.startsWith('Is')) {
    if (/^(?:emoji|extended_pictographic)/i.test(nameWithoutPrefix)) {
      throw createUnsupportedError(`the emoji property \\p{${name}}`)
    }
    const capitals = nameWithoutPrefix.toUpperCase()
    return (
      BINARY_PROPERTIES.get(capitals) ??
      UNICODE_POSIX.get(capitals) ??
      findExactName(nameWithoutPrefix, flags) ??
      findScript(nameWithoutPrefix)
    )
  }
  return (flags.has('U') ? UNICODE_POSIX.get(name.toUpperCase()) : undefined) ?? findExactName(name, flags)
}

function findExactName(name: string, flags: Flags): string | undefined {
  if (!CATEGORY.test(name)) return EXACT_NAMES.get(name)
  return raw`\p{${flags.has('i') && /^L[ult]$/.test(name) ? 'LC' : name}}`
}

function findScript(name: string): string | undefined {
  if (!/^\w+$/.test(name)) return undefined
  const capitalisedName = name.toLowerCase().replace(/(?<=^|_)[a-z]/g, (letter) => letter.toUpperCase())
  try {
    return new RegExp(raw`\p{Script=${capitalisedName}}`, 'u').source
  } catch {
    return undefined
  }
}

function findBlock(name: string): string {
  for (const [title, pattern] of BLOCKS) {
    const spellings = [title, title.replaceAll(' ', ''), title.replace(/[ -]/g, '_')]
    if (spellings.includes(name.toUpperCase())) return pattern
  }
  throw createUnsupportedError(`the Unicode block "${name}"`)
}
