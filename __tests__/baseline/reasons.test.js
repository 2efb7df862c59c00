import { describe, expect, test } from 'vitest'
import { forEveryKind, reviewWithEachBaseline, withoutDiff } from '../support/baselines.js'
import { inClass, JavaChange, toDiff } from '../support/change.js'

const inPackage = (text) => toDiff(`package shop;\n${text}`)
/** Makes a whole file added (`+`) or removed (`-`). */
const markAllLines = (sign, diff) => diff.replace(/^ /gm, sign)
const unusedVariable = (name) => `int ${name} = size(); // BUG DLS_DEAD_LOCAL_STORE local=${name}`

const BUG = 'a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim'
const RENAMED_HEADER = `-void tidy(String a) {
                        +void clean(String a) {`
const LAMBDA_ABOVE = `+void log() {
                      +  each((c) -> {
                      +  });
                      +}`
const CLASS_ABOVE = `+void log() {
                     +  start(new Job() {
                     +  });
                     +}`
const IN_LAMBDA = `void tidy() {
                     each((a) -> {
                       ${BUG}
                     });
                   }`
const IN_ANONYMOUS_CLASS = `void tidy() {
                              start(new Task() {
                                void run() {
                                  ${BUG}
                                }
                              });
                            }`

const renamed = Array.from(
  { length: 300 },
  (_, index) => `-void old${index}() {
                 +void tidy${index}() {
                   a${index}.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
                 }`,
)
test('more methods are renamed than one bug is compared with', async () => {
  const { mapResults } = await reviewWithEachBaseline([inClass(renamed.join('\n'))])
  expect(mapResults(({ counts }) => counts.baselined)).toMatchObject({
    file: 300,
    export: 300,
    record: 300,
    fileWithoutDiff: 300,
  })
})

test.each([
  [
    'a class',
    inPackage(`-class Cart {
               +class Basket {
                 void tidy() {
                   ${BUG}
                 }
               }`),
    'Basket',
  ],
  [
    'a nested class',
    inClass(`-class Part {
             +class Piece {
               void tidy() {
                 ${BUG}
               }
             }`),
    'Cart',
  ],
  [
    'a method',
    inClass(`${RENAMED_HEADER}
             ${BUG}
             }`),
    'Cart',
  ],
  [
    'a local',
    inClass(`void tidy() {
             -  ${unusedVariable('x')}
             +  ${unusedVariable('y')}
             }`),
    'Cart',
  ],
  [
    'a field',
    inClass(`-int a; // BUG UUF_UNUSED_FIELD
             +int b; // BUG UUF_UNUSED_FIELD`),
    'Cart',
  ],
])('without the source, nothing shows that %s was renamed', async (_, text, name) => {
  const survivors = async (files) =>
    (await reviewWithEachBaseline([text], { files })).mapResults(({ counts }) => counts.surviving)
  expect(await survivors({ [`src/main/java/shop/${name}.java`]: null })).toEqual(forEveryKind(1))
  expect(await survivors({})).toEqual(forEveryKind(0))
})

describe('the reason for a match', () => {
  const SAME = 'it has the same instance hash'
  const UNCHANGED = 'the diff shows its statement unchanged'
  const NUMBERED = 'the compiler may have renumbered its lambda or class'
  const GONE = "the entry's method is gone from the source"
  const withLine = (edit, how = 'unchanged', read = 'reads the same') => ({
    ...forEveryKind(`the diff shows its statement ${how}`),
    fileWithoutDiff: `${edit}, and its statement ${read}`,
    exportWithoutDiff: `${edit}, and it is at the same place in its method`,
  })
  const callee = (returns) => `Sums.net(); // BUG DM_GC calls=Sums.net returns=${returns}`
  test.each([
    ['a lambda as it was', inClass(IN_LAMBDA), forEveryKind(SAME)],
    [
      'a lambda that moved',
      inClass(`+int size;
               ${IN_LAMBDA}`),
      forEveryKind(SAME),
    ],
    [
      'a renumbered lambda',
      inClass(`${LAMBDA_ABOVE}
               ${IN_LAMBDA}`),
      withLine(NUMBERED),
    ],
    [
      'a renumbered class',
      inClass(`${CLASS_ABOVE}
               ${IN_ANONYMOUS_CLASS}`),
      withLine(NUMBERED),
    ],
    [
      'a renamed method',
      inClass(`${RENAMED_HEADER}
               ${BUG}
               }`),
      withLine(GONE),
    ],
    [
      'a renamed method with a lambda',
      inClass(`${RENAMED_HEADER}
               each((a) -> {
                 ${BUG}
               });
               }`),
      withLine(GONE),
    ],
    [
      'a renamed local',
      inClass(`void tidy() {
               -  ${unusedVariable('x')}
               +  ${unusedVariable('y')}
               }`),
      withLine("the entry's variable is gone from the method", 'edited', 'differs only in names'),
    ],
    [
      'another package',
      toDiff(`-package shop;
              +package shop.web;
              class Cart {
                void tidy() {
                  ${BUG}
                }
              }`),
      withLine('its class was renamed or moved'),
    ],
    [
      'another signature',
      inClass(`-void tidy() {
               +void tidy(int n) {
                 ${BUG}
               }`),
      {
        ...forEveryKind(UNCHANGED),
        ...withoutDiff('its method has another signature, and the old one is gone'),
      },
    ],
    [
      "a callee's signature",
      inClass(`void tidy() {
               -  ${callee('I')}
               +  ${callee('J')}
               }`),
      {
        ...forEveryKind(UNCHANGED),
        ...withoutDiff('only a signature that it names changed'),
      },
    ],
  ])('with %s', async (_, text, expected) => {
    expect(
      (await reviewWithEachBaseline([text])).mapResults(({ findings }) => findings[0].coveredBy?.because),
    ).toEqual(expected)
  })

  test('with a file that git takes for new', async () => {
    const text = (name) =>
      inClass(
        `void tidy() {
           ${BUG}
         }`,
        name,
      )
    const { mapResults } = await reviewWithEachBaseline([
      markAllLines('-', text('Cart')),
      markAllLines('+', text('Basket')),
    ])
    expect(mapResults(({ findings }) => findings[0].coveredBy.because).file).toMatch(/its statement moved$/)
  })
})

describe('when two entries fit', () => {
  const reversed = (xml) =>
    xml.replace(/<BugInstance[^]*<\/BugInstance>/, (all) => all.split('\n').reverse().join('\n'))
  const methodOf = (bug) => bug.methods[0].name.replace(/\d+$/, '')
  const coveredBy = async (text, [rewriteOldReport, rewriteNewReport] = []) =>
    (await reviewWithEachBaseline([text], { rewriteOldReport, rewriteNewReport })).mapResults(
      ({ findings, fixed }) => [
        ...findings
          .map(({ bug, coveredBy }) => `${methodOf(bug)} by ${coveredBy?.entry && methodOf(coveredBy.entry)}`)
          .sort(),
        `${fixed.length} fixed`,
      ],
    )

  test.each([
    [String, String],
    [reversed, String],
    [String, reversed],
  ])('each bug takes the entry that needs fewest edits (%#)', async (...reports) => {
    const both = await coveredBy(
      inClass(`${RENAMED_HEADER}
               ${BUG}
               each((a) -> {
                 ${BUG}
               });
               }`),
      reports,
    )
    expect([both.file, both.export]).toEqual(
      Array(2).fill(['clean by tidy', 'lambda$clean$ by lambda$tidy$', '0 fixed']),
    )
    const local = await coveredBy(
      inClass(`-void old() {
               -${unusedVariable('x')}
               -}
               void tidy() {
               -  ${unusedVariable('x')}
               +  ${unusedVariable('y')}
               }`),
      reports,
    )
    expect(local.fileWithoutDiff).toEqual(['tidy by tidy', '1 fixed'])
  })

  test('a bug that already has an entry does not take a second', async () => {
    const { fileWithoutDiff, file: withDiff } = await coveredBy(
      inClass(`void tidy() {
               -  each((a) -> {
               -  ${BUG}
               -});
               ${BUG}
               }`),
    )
    expect([fileWithoutDiff, withDiff]).toEqual(Array(2).fill(['tidy by tidy', '1 fixed']))
  })
})

test('explain says which entry covers a bug, and why', async () => {
  const java = new JavaChange(
    inClass(`
    -  void tidy(String a) {
    +  void clean(String a) {
         ${BUG}
       }
       void stop() {
         gc(); // BUG DM_GC
    +    gc(); // BUG DM_GC
       }
       void exit() {
         exit(); // BUG DM_EXIT
       }`),
  )
  await java.before.cli('baseline', java.after.path('known.xml'))
  const { stdout } = await java.after.cli('explain', 'Cart.java', '--baseline', 'known.xml')
  expect(stdout.match(/^.*[cC]overed by.*/gm)).toEqual([
    "  Covered by the baseline entry at known.xml:5, as the entry's method is gone from the source, and its statement reads the same.",
    '  Only 1 occurrence of its 2 are covered by the baseline entry at known.xml:4, as it has the same instance hash.',
    '  Covered by the baseline entry at known.xml:3, as it has the same instance hash.',
  ])
})
