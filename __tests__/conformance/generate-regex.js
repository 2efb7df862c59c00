const LETTERS = [...'aaabbcABKks01_.$-/ ']
const ODD_LETTERS = [...'\n\r\t\u0085\u2028\u00a0éÉßÿµſ\u212aİıǅΩω日٣]&^#\\']
const PROPERTIES =
  `Lower Upper Alpha Digit Alnum Punct Graph Print Blank Cntrl XDigit Space ASCII L Lu Ll Lt LC LD L1 N Nd P Pc Sc Z Zs C
  IsL IsLu IsAlphabetic IsLetter IsLowercase IsUppercase IsTitlecase IsPunctuation IsWhite_Space IsHex_Digit IsAlnum IsGraph IsPrint
  IsBlank IsWord IsAssigned IsIdeographic IsLatin IsGreek IsHan sc=Latn script=GREEK gc=Lu general_category=L InGreek InBasicLatin
  InLatin-1Supplement block=CJK_UNIFIED_IDEOGRAPHS javaLowerCase javaUpperCase javaTitleCase javaDigit javaLetter javaLetterOrDigit
  javaJavaIdentifierStart javaJavaIdentifierPart javaUnicodeIdentifierStart javaUnicodeIdentifierPart javaIdentifierIgnorable
  javaWhitespace javaSpaceChar javaISOControl javaMirrored javaDefined all lower Letter IsNope`.split(/\s+/)
const COUNTS = ['?', '*', '+', '?', '*', '+', '{2}', '{0}', '{1}', '{1,}', '{0,2}', '{1,3}', '{0,1}']
const FLAGS = ['i', 'i', 'iu', 'x', 's', 'm', 'd', 'U', 'iU', '-i', 'i-u', 'ms', 'ix', '-x', 'md', '']

/** A pattern over all of Java's syntax, sometimes damaged, with names that are likely to match it or nearly so. */
export function generateRegex(random) {
  const { pick, chance, several, below } = random
  const letter = () => pick(chance(88) ? LETTERS : ODD_LETTERS)
  const hex = (char, width) => char.codePointAt(0).toString(16).padStart(width, '0')
  let groups = 0

  const spell = (char) => {
    if (chance(80)) return /[.$\\^\]]/.test(char) ? `\\${char}` : char
    const octal = char < '\u0100' ? `\\0${char.codePointAt(0).toString(8)}` : char
    return pick([
      `\\x{${hex(char, 1)}}`,
      `\\u${hex(char, 4)}`,
      `\\Q${char}\\E`,
      octal,
      char < '\u0100' ? `\\x${hex(char, 2)}` : char,
      /\w/.test(char) ? char : `\\${char}`,
    ])
  }
  const namedClass = () =>
    chance(50)
      ? `\\${pick([...'dDwWsShHvV'])}`
      : chance(8)
        ? '\\pL'
        : `\\${pick([...'ppP'])}{${pick(PROPERTIES)}}`
  const charClass = (depth) => {
    const member = () => {
      if (chance(15) && depth < 2) return charClass(depth + 1)
      return chance(45)
        ? spell(letter())
        : chance(55)
          ? pick(['a-c', 'A-Z', 'a-z', '0-9', 'Z-a', 'à-ÿ', '$-/', '\\x41-\\x{6b}'])
          : namedClass()
    }
    const union = () => several(1, 3, member).join('')
    return `[${chance(30) ? '^' : ''}${chance(3) ? ']' : ''}${several(1, chance(25) ? 3 : 1, union).join('&&')}]`
  }

  // Each piece is a pattern and a function that writes text for it.
  const atom = (depth) => {
    const roll = below(100)
    if (roll < 38) return ((char) => [spell(char), () => (chance(12) ? char.toUpperCase() : char)])(letter())
    if (roll < 46) return ['.', letter]
    if (roll < 56) return [charClass(0), letter]
    if (roll < 64) return [namedClass(), letter]
    if (roll < 69) return [pick(['^', '$', '\\A', '\\z', '\\Z', '\\b', '\\B', '\\G']), () => '']
    if (roll < 71) return [pick(['\\R', '\\n', '\\cJ', '\\R']), () => pick(['\n', '\r\n', '\r'])]
    if (roll < 73) {
      return ((text) => [`\\Q${text}${chance(85) ? '\\E' : ''}`, () => text])(several(0, 3, letter).join(''))
    }
    if (roll < 78 && groups > 0) {
      return [
        chance(75) ? `\\${1 + below(groups + 1)}` : `\\k<g${1 + below(groups)}>`,
        () => several(0, 1, letter).join(''),
      ]
    }
    if (depth > 2) return ['a', () => 'a']
    const opening = pick([
      '(',
      '(',
      'named',
      '(?:',
      '(?:',
      '(?>',
      '(?=',
      '(?!',
      '(?<=',
      '(?<!',
      `(?${pick(FLAGS)}:`,
    ])
    if (opening === '(' || opening === 'named') groups++
    const start = opening === 'named' ? `(?<g${groups}>` : opening
    const [body, write] = alternatives(depth + 1)
    return [`${start}${body})`, /[=!]/.test(opening) ? () => '' : write]
  }
  const piece = (depth) => {
    if (chance(7)) return [chance(85) ? `(?${pick(FLAGS)})` : '(?x) # note\n', () => '']
    const [pattern, write] = atom(depth)
    if (chance(62)) return [pattern, write]
    return [pattern + pick(COUNTS) + pick(['', '', '', '?', '+']), () => several(0, 2, write).join('')]
  }
  const alternatives = (depth) => {
    const options = several(1, chance(25) ? 3 : 1, () =>
      several(depth === 0 ? 1 : 0, depth === 0 ? 4 : 3, () => piece(depth)),
    )
    return [
      options.map((pieces) => pieces.map(([pattern]) => pattern).join('')).join('|'),
      () =>
        pick(options)
          .map(([, write]) => write())
          .join(''),
    ]
  }

  const [whole, write] = alternatives(0)
  const at = below(whole.length + 1)
  const pattern = chance(12)
    ? whole.slice(0, at) + pick(['', ...'()[]{}*+?\\|^-&, ']) + whole.slice(at + below(2))
    : whole
  const names = [
    '',
    ...several(22, 22, () => write().slice(0, 12)),
    ...several(8, 8, () => several(1, 3, letter).join('')),
  ]
  // Java 19 changed whether \b takes letters beyond ASCII for word characters.
  return {
    pattern,
    names: /\\[bB]/.test(pattern) ? names.map((name) => name.replace(/[^\0-~]/g, 'a')) : names,
  }
}
