import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { lintFilter, NOTE_KINDS } from '../../src/audit/lint/lint.ts'
import { ROOT } from '../support/process.js'
import { Project } from '../support/project.js'
import { filterOf } from '../support/sources.js'
import { bug, filter, tag } from '../support/xml.js'

const NP = '<Bug code="NP"/>'
const match = (...clauses) => `<Match>${clauses.join('')}</Match>`
const not = (clause) => `<Not>${clause}</Not>`
const A = '<Class name="a.b.Cart"/>'
const B = '<Class name="a.b.Bill"/>'
/** Rows for one attribute: the mistake, the near value that is valid, and the advice if it is not that value. */
const values = (element, attribute, rows) =>
  rows.map(([wrong, right, advice = right]) => [
    tag(element, { [attribute]: wrong }),
    tag(element, { [attribute]: right }),
    advice,
  ])

// For each kind: a rule that gets the note, a near one that gets none, and words of the note.
const CASES = {
  'unknown-element': [
    [match(NP, '<Mehtod name="a"/>'), match(NP, '<Method name="a"/>'), 'Did you mean <Method>?'],
    [match('<class name="a.B"/>'), match(A, '<Reason>Old code</Reason>'), 'matches every bug'],
  ],
  'unknown-attribute': [
    [
      '<Method name="a" return="int"/>',
      '<Method name="a" returns="int" reason="x"/>',
      'Did you mean returns?',
    ],
    ['<Match clas="a.B"/>', '<Match class="a.B"/>', 'Did you mean class?'],
    ['<Bug type="DM_EXIT"/>', '<Bug pattern="DM_EXIT"/>', 'Did you mean pattern?'],
  ],
  'ignored-content': [
    [`<Class name="a.B">${NP}</Class>`, '<Class name="a.B"> </Class>', 'side by side'],
    [match(NP, 'Class name="a.B"/>'), match(NP, 'stray words'), 'A < may be missing'],
    [
      match(A, '<Bug code="NP" disabled="true"/>'),
      '<Match disabled="true"><Oops/>' + A + '</Match>',
      'only on a top-level rule',
    ],
    ['<Bug code="NP" disabled="yes"/>', '<Bug code="NP" disabled="false"/>', 'disabled="true"'],
    ['<Match class="a.B" classregex="a.*"/>', '<Match classregex="a.*"/>', 'Keep one'],
  ],
  'empty-clause': [
    ['<Match><!-- later --></Match>', match(NP), 'matches every bug'],
    [match(NP, '<And/>'), match(NP, `<And>${A}</And>`), 'matches every bug'],
    [match(NP, '<Or/>'), match(NP, `<Or>${A}</Or>`), 'never matches'],
    ['<Bug pattern=""/>', '<Bug pattern="DM_EXIT,"/>', 'never matches'],
    ['', NP, 'hides every bug', 'include'],
  ],
  'dropped-clause': [
    [
      `<Match disabled="true"/>${match(NP)}`,
      `${match(NP)}<Match disabled="true"/>`,
      'does not load the 1 <Match> element',
    ],
    [
      match('<Method name="a"/><Method name="a" role="METHOD_CALLED"/>'),
      match('<Method name="a"/><Method name="b" role="METHOD_CALLED"/>'),
      'Wrap it in <And>',
    ],
  ],
  'loose-clause': [[`${A}<Method name="a"/>`, `${A}${NP}`, 'one <Match>']],
  'not-extra-children': [[not(A + B), not(`<Or>${A}${B}</Or>`), 'only its first child']],
  'bug-attributes-ored': [
    [
      '<Bug pattern="DM_EXIT" category="BAD_PRACTICE"/>',
      '<Bug pattern="DM_EXIT" category="STYLE"/>',
      'every bug of the category',
    ],
    [
      '<Bug pattern="NP_ALWAYS_NULL" code="NP"/>',
      '<Bug pattern="NP_ALWAYS_NULL" code="EI"/>',
      'every bug of the code NP',
    ],
  ],
  'rank-direction': [
    ['<Rank value="9"/>', not('<Rank value="10"/>'), '<Not><Rank value="10"/></Not>', 'include'],
    ['<Rank value="1"/>', '<Rank value="2"/>', 'every bug'],
  ],
  'unknown-role': [
    [
      '<Method name="a" role="METHOD_CALED"/>',
      '<Method name="a" role="SHOULD_CALL"/>',
      'Did you mean METHOD_CALLED?',
    ],
    [
      '<Class name="a.B" role="superclass"/>',
      '<Class name="a.B" role="INTERFACE_TYPE"/>',
      'primary class instead',
    ],
  ],
  'always-true': [[`<Or>${not(A)}${not(B)}</Or>`, `<Or>${not(A)}${not(NP)}</Or>`, 'matches every bug']],
  contradiction: [
    [match(A, B), match(A, B.replace('/>', ' role="CLASS_SUPERCLASS"/>')), 'wrap them in <Or>'],
    [`<Match class="a.b.Bill">${A}</Match>`, `<Match classregex="a.*">${A}</Match>`, 'never matches'],
    [match(A, '<Package name="a"/>'), match(A, '<Package name="a.b"/>'), '<Package>'],
    [
      match('<Package name="a"/><Package name="a.b"/>'),
      match('<Package name="~a.*"/><Package name="a.b"/>'),
      '<Package>',
    ],
    [
      match('<Bug pattern="DM_EXIT"/><Bug pattern="NP_ALWAYS_NULL"/>'),
      match('<Bug pattern="DM_EXIT"/><Bug pattern="NP_ALWAYS_NULL,DM_EXIT"/>'),
      '<Bug>',
    ],
    [match('<Bug pattern="DM_EXIT"/>', NP), match('<Bug pattern="FROM_A_PLUGIN"/>', NP), '<Bug>'],
    [
      match('<Method name="a"/><Method name="b"/>'),
      match('<Method name="a"/><Method returns="int"/>'),
      '<Method>',
    ],
    [
      match('<Source name="A.java"/><Source name="B.java"/>'),
      match('<Source name="A.java"/><Source name="a/A.java"/>'),
      '<Source>',
    ],
    [
      match('<Priority value="1"/><Confidence value="2"/>'),
      match('<Annotation name="a.A"/><Annotation name="a.B"/>'),
      '<Confidence>',
    ],
    [
      match('<Rank value="15"/>', not('<Rank value="9"/>')),
      match('<Rank value="9"/>', not('<Rank value="15"/>')),
      '<Rank>',
    ],
    [match(A, `<Or>${B}${not(A)}</Or>`), match(A, `<Or>${B}${NP}</Or>`), '<Class>'],
  ],
  'out-of-range': [
    ...values('Confidence', 'value', [
      [0, 1],
      [15, 3],
    ]),
    ...values('Rank', 'value', [[21, 20]]),
    ['<FirstVersion value="0" relOp="LT"/>', '<FirstVersion value="1" relOp="LT"/>', 'never matches'],
  ],
  'impossible-name': [
    ...values('Package', 'name', [
      ['com.acme.*', '~com\\.acme(\\..*)?'],
      ['com/acme', 'com.acme'],
      ['com.acme.', 'com.acme', 'stray dot'],
      ['com.acme.Cart', 'org.omg.CORBA', '<Class>'],
    ]),
    ...values('Class', 'name', [
      ['*Test', '~.*Test'],
      ['a\\.b\\..*', '~a\\.b\\..*'],
      ['a/b/Cart', 'a.b.Cart'],
      ['a.b.Cart.java', 'a.b.Cart'],
      ['a.b.Cart.Item', 'a.b.Cart$Item'],
      ['a.b.Cart ', 'a.b.Cart'],
      ['a.B, a.C', 'Plain', 'list'],
      ['a.b.Cart<T>', 'a.b.package-info', 'bare'],
      ['a.b.Cart.add', 'a.b.index_jsp', '<Method>'],
      ['com.acme.gen', 'a.R$id', '<Package>'],
      ['${pkg}.A', 'a.Café', 'properties'],
      ['', 'a.$Proxy1', 'empty'],
    ]),
    ...values('Annotation', 'name', [
      ['@a.Generated', 'a.Generated', 'the @'],
      ['Generated', '~.*\\.Generated'],
    ]),
    ...values('Method', 'name', [
      ['run()', 'run'],
      ['get*', '~get.*'],
      ['a|b', '~a|b'],
      ['a,b', 'adds a, then b (twice)', 'list'],
      ['Cart.add', 'add'],
      ['new', '<init>', '&lt;init&gt;'],
      ['clinit', '<clinit>', '&lt;clinit&gt;'],
      ['void run', 'lambda$run$0', 'bare'],
    ]),
    [match(A, '<Method name="Cart"/>'), match(A, '<Method name="init"/>'), '&lt;init&gt;'],
    [match(A, NP, '<Method name="Cart"/>'), match(A, '<Bug code="Nm"/><Method name="Cart"/>'), 'constructor'],
    [
      match('<Bug code="Nm"/><Method name="Put" params="String"/>'),
      match('<Bug code="Nm"/><Method name="Put" params="java.lang.String"/>'),
      'java.lang.String',
    ],
    ...values('Method', 'params', [
      ['String', 'java.lang.String'],
      ['java.util.List<a.B>', 'java.util.List'],
      ['int...', 'int[]'],
      ['int count', 'int long', 'types only'],
      ['void', '', 'params=""'],
      ['Ljava/lang/String;', 'Plain', 'descriptors'],
      ['T', 'java.lang.Object'],
      ['a.Cart$Item', 'a.Cart', 'Give both'],
      ['~.*', 'a.B, a.C', 'pattern'],
    ]),
    ...values('Field', 'type', [
      ['a.Cart.Item', 'a.Cart$Item'],
      ['List', 'java.util.List'],
    ]),
    ...values('Local', 'name', [['this.a', '?', '"a"']]),
    ...values('Type', 'descriptor', [
      ['java.lang.String', 'Ljava/lang/String;'],
      ['int[]', '[I'],
    ]),
    ...values('Source', 'name', [
      ['*.kt', '~.*\\.kt'],
      ['Cart', 'Cart.java', 'extension'],
      ['src/a/B.java', '~.*/src/a/B\\.java'],
      ['a\\B.java', 'a/B.java'],
      ['a.b.Cart.java', 'a/b/Cart.java'],
    ]),
  ],
  'suspect-regex': [
    ...values('Class', 'name', [
      ['~a.Cart$.*', '~a.Cart\\$.*|a.B$', 'Write \\$'],
      ['~a\\\\.b\\\\..*', '~a\\.b\\..*', 'no doubling'],
      ['~.*/gen/.*', '~.*[./]gen[./].*', 'no slashes'],
      ['~a\\.Test*', '~a\\.Test\\d*', 'Write .*'],
      ['~Test$', '~.*Test'],
      ['~a.B | a.C', '~(?x)a.B | a.C', 'spaces'],
      ['~a\\.b\\.', '~a\\.b\\.[α-ω]', 'never matches'],
    ]),
    ...values('Package', 'name', [
      ['~a\\.b|c', '~(a\\.b|c)'],
      ['~^a\\.b$', '~^a\\.b', 'final $'],
    ]),
    ...values('Method', 'name', [['~run\\(.*', '~run.*', 'bare name']]),
    ...values('Source', 'name', [
      ['~.*/gen/', '~.*/gen/.*', 'extension'],
      ['~src/test/.*', '~.*/src/test/.*'],
      ['~.*\\\\gen\\\\.*', '~.*[/\\\\]gen[/\\\\].*', 'paths use /'],
    ]),
    ...values('Type', 'descriptor', [['~java\\..*', '~Ljava/.*', 'descriptor']]),
  ],
  'unknown-bug': [
    ...values('Bug', 'pattern', [
      ['EI_EXPOSE_RPE', 'EI_EXPOSE_REP'],
      ['dm_exit', 'DM_EXIT'],
      ['NP', 'REDOS', 'code="NP"'],
      ['NP_*', 'PATH_TRAVERSAL_IN', 'wildcard'],
      ['DM_EXIT DM_GC', 'DM_EXIT, DM_GC', 'commas'],
    ]),
    ...values('Bug', 'code', [
      ['DM_EXIT', 'USELESS_STRING', 'pattern="DM_EXIT"'],
      ['DM', 'Dm'],
      ['SQL_INJECTION_JDBC', 'SECSQLIJDBC', 'pattern='],
    ]),
    ...values('Bug', 'category', [
      ['Dodgy code', 'STYLE'],
      ['PERFORMENCE', 'PERFORMANCE'],
      ['security', 'FROM_A_PLUGIN', 'SECURITY'],
    ]),
  ],
  'source-annotation': values('Annotation', 'name', [
    ['javax.annotation.Generated', 'java.lang.Deprecated', 'never reaches a class file'],
    ['javax.annotation.processing.Generated', 'org.immutables.value.Generated', 'source retention'],
    ['lombok.Data', 'lombok.Generated', 'source retention'],
  ]),
}

test.each([
  ['\ufeff', '', 1, 'byte-order mark'],
  ['\n<?xml version="1.0"?>', '<?xml version="1.0"?>\n', 2, 'before <?xml'],
  ['<!-- Licence -->\n<?xml version="1.0"?>', '<!-- <?xml version="1.0"?> -->\n', 2, 'before <?xml'],
  ['\n\n<!DOCTYPE FindBugsFilter>', '<!-- No <!DOCTYPE here -->', 3, 'DOCTYPE'],
])('unloadable: %j', (wrong, right, line, words) => {
  const notes = (prolog) => lintFilter(filterOf(prolog + filter(NP)))
  expect(notes(wrong)).toMatchObject([{ kind: 'unloadable', line, message: expect.stringContaining(words) }])
  expect(notes(right)).toEqual([])
})

test.each(
  Object.entries(CASES).flatMap(([kind, rows]) =>
    rows.map(([wrong, right, words, mode]) => ({ kind, wrong, right, words, mode })),
  ),
)('$kind: $wrong', ({ kind, wrong, right, words, mode }) => {
  const notes = (rule) => lintFilter(filterOf(filter(rule), mode))
  expect(notes(wrong)).toMatchObject([
    { kind, line: wrong === '' ? 1 : 2, message: expect.stringContaining(String(words)) },
  ])
  expect(notes(right)).toEqual([])
})

test('every kind of note has cases and an entry in the docs', () => {
  const documented = readFileSync(join(ROOT, 'docs/filter-review.md'), 'utf8').match(
    /(?<=^\| `)[a-z-]+(?=` +\|)/gm,
  )
  expect(['unloadable', ...Object.keys(CASES)]).toEqual(NOTE_KINDS)
  expect(documented).toEqual(NOTE_KINDS)
})

test.each([
  ['warn', 0, 'warning'],
  ['error', 1, 'failure'],
])('filter-problems: %s keeps the verdict on bugs and annotates the filter', async (mode, exit, level) => {
  const project = Project.withBugs([bug()], {
    'spotbugs-exclude.xml': filter('<Match>', '<Clas name="x"/>', '</Match>'),
  })
  const { code, outputs, check, summary } = await project.action({ 'filter-problems': mode })
  expect([code, outputs.suppressed]).toEqual([exit, '1'])
  expect(check.annotations).toMatchObject([
    { path: 'spotbugs-exclude.xml', start_line: 3, annotation_level: level },
  ])
  expect(summary).toContain('Did you mean &lt;Class&gt;?')
})
