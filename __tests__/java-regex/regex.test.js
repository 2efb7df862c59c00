import { expect, test } from 'vitest'
import { NameMatch } from '../../src/filter/name-match.ts'

const compile = (pattern) => new NameMatch(`~${pattern}`, 'f.xml', 3)
const raw = String.raw

test.each([
  [raw`\Qa.b\E+\Q$`, 'a.bb$', 'axb$'],
  ['a(?i)b|c', 'C', 'AB'],
  ['(?i:a)b', 'Ab', 'AB'],
  ['(?i)é', 'é', 'É'],
  ['(?iu)é', 'É', 'e'],
  ['(?i)[^a-c]', 'd', 'B'],
  ['(?x) a [b c] # rest', 'ac', 'a '],
  ['.', 'a', '\u0085'],
  ['(?s).', '\n', ''],
  ['(?m)a$\n^b', 'a\nb', 'ab'],
  ['a*+a|b', 'b', 'aa'],
  ['(?>a|ab)c', 'ac', 'abc'],
  ['(a|ab){2}+', 'aa', 'aba'],
  ['.*(?<!Test)', 'Tests', 'aTest'],
  ['.*(?<=a.*)b', 'axb', 'xb'],
  [raw`(?<n>.)\k<n>\1`, 'aaa', 'aab'],
  [raw`(a)?b\1`, 'aba', 'b'],
  [raw`(?:(a)|b)+\1`, 'aba', 'ab'],
  [raw`(?i)(a)\1`, 'aA', 'ab'],
  [raw`(a)\11`, 'aa1', 'aa'],
  [raw`c()*?\1|d`, 'd', 'c'],
  ['[a-c[x-z]&&[^by]]', 'z', 'y'],
  ['[a-z&&[s]b&&c]', 's', 'b'],
  ['[^a[b]]', 'c', 'b'],
  [raw`[]a][\w-.]`, ']-', ']/'],
  [raw`\p{Alpha}\p{IsAlphabetic}`, 'aé', 'éa'],
  [raw`\p{Print}\p{Graph}`, ' a', 'a '],
  [raw`\p{javaJavaIdentifierStart}\p{IsGreek}\p{InCyrillic}`, '$ωж', '1ωж'],
  [raw`(?U)\w`, 'é', '-'],
  [raw`\Aa\h\R\z`, 'a\u00a0\r\n', 'a\n\n'],
  [raw`a\Z\n`, 'a\n', 'a'],
  [raw`\0101\x{1d4b3}\ud835\udcb3\cJ\-\<`, 'A𝒳𝒳\n-<', 'A'],
  ['a{2}{3}', 'aa', 'aaaaaa'],
])('%s matches %j and not %j', (pattern, hit, miss) => {
  expect([hit, miss].map((name) => compile(pattern).matches(name))).toEqual([true, false])
})

test.each([
  '*a',
  'a**',
  '(a',
  'a)',
  '[a',
  '[]',
  '[b-a]',
  'a{',
  'a{,2}',
  'a{2,1}',
  '\\',
  raw`\y`,
  raw`\0`,
  raw`\xg`,
  raw`\p{Nope}`,
  raw`\k<n>`,
  '(?<n>a)(?<n>b)',
  '(?<1>a)',
  '(?P<n>a)',
  '(?<=(a|b)*)',
  raw`(a)(?<=\1)`,
])('%s is rejected, as in Java', (pattern) =>
  expect(() => compile(pattern)).toThrow(/^f.xml:3: .* is not valid in Java: /),
)

test.each([
  raw`\X`,
  raw`\b{g}`,
  raw`\N{DIGIT ONE}`,
  '(?c)a',
  raw`\p{InThai}`,
  raw`\p{IsEmoji}`,
  '[a&&]',
  '(?<=a+b+)',
  '('.repeat(50_000),
])('unsupported construct %# is a named error', (pattern) =>
  expect(() => compile(pattern)).toThrow(/^f.xml:3: .* uses .*, which is not supported/),
)
