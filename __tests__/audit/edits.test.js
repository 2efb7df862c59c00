import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { aggregator, declared, pom } from '../support/builds.js'
import { changeWith, JavaChange, reviewOf } from '../support/change.js'
import { APP, Project, REPORT } from '../support/project.js'
import { bug, filter, java, report, tag } from '../support/xml.js'

const FILTER = 'spotbugs-exclude.xml'
const LIVE = '<Match><Method name="hidden"/></Match>'
const DEAD = '<Match><Class name="com.acme.Gone"/></Match>'
const hidden = bug({ method: 'hidden', line: 5 })
const statuses = async (project) => (await project.json()).bugs.map(({ status }) => status)

describe('prune', () => {
  const pruned = async (text, files) => {
    const project = Project.withBugs([hidden, bug()], { [FILTER]: text, ...files })
    return { ...(await project.cli('prune', '--write')), text: project.read(FILTER) }
  }

  test('shows a diff, and removes nothing without --write', async () => {
    const project = Project.withBugs([hidden], { [FILTER]: filter(LIVE, '<!-- Old -->', DEAD) })
    const { code, stdout } = await project.bundle('prune')
    expect([code, stdout.match(/^[-+](?![-+]).*/gm)]).toEqual([0, ['-<!-- Old -->', `-${DEAD}`]])
    expect(project.read(FILTER)).toContain(DEAD)
  })

  test.each([
    ['its comments', [LIVE, '  <!-- One -->', '  <!-- Two -->', `  ${DEAD} <!-- Three -->`], [LIVE]],
    [
      'one of the blank lines around it',
      [LIVE, '', '<!-- Old -->', DEAD, '', '<!-- Kept -->', LIVE],
      [LIVE, '', '<!-- Kept -->', LIVE],
    ],
    ['a comment on several unused rules', ['<!-- Old -->', DEAD, DEAD, '', LIVE], ['', LIVE]],
    ['no comment that a live rule shares', ['<!-- Both -->', DEAD, LIVE], ['<!-- Both -->', LIVE]],
    ['no comment beside the rule above', [`${LIVE} <!-- Mine -->`, DEAD], [`${LIVE} <!-- Mine -->`]],
    [
      'no licence or heading',
      ['<!-- Copyright Acme -->', DEAD, '', '<!-- ==== Web ==== -->', DEAD, '', LIVE],
      ['<!-- Copyright Acme -->', '', '<!-- ==== Web ==== -->', '', LIVE],
    ],
    ['nothing else on its line', [`${DEAD}${LIVE}`], [LIVE]],
    [
      'no disabled rule',
      [LIVE, '<Match disabled="true"><Bug code="EI"/></Match>', DEAD],
      [LIVE, '<Match disabled="true"><Bug code="EI"/></Match>'],
    ],
  ])('takes out a unused rule with %s', async (_, before, after) =>
    expect((await pruned(filter(...before))).text).toBe(filter(...after)),
  )

  test.each([
    [
      'a module outside the build',
      '<Class name="com.acme.Extra$Part"/>',
      /extra\/src.*Extra.java exists and was not analysed/,
    ],
    ['a regex for such a module', '<Class name="~.*\\.Ext.*"/>', /not analysed/],
    ['its file', '<Source name="Extra.java"/>', /not analysed/],
    ['tests', '<Match><Class name="~.*Test"/><Bug code="Dm"/></Match>', /AppTest.java exists/],
    ['any code, while a module is left out', '<Bug pattern="DM_GC"/>', /Extra.java exists/],
    [
      'a plugin that did not run',
      '<Match><Class name="com.acme.App"/><Bug pattern="SQL_INJECTION_JDBC"/></Match>',
      /ran without plugins/,
    ],
    ['a typo', '<Bug pattern="NP_NULL_ON_SOME_PAHT"/>', /Fix the unknown-bug problem/],
  ])('keeps a rule for %s', async (_, rule, why) => {
    const files = {
      'extra/src/main/java/com/acme/Extra.java': java(),
      'src/test/java/com/acme/AppTest.java': java(),
    }
    expect(await pruned(filter(LIVE, rule, DEAD), files)).toMatchObject({
      code: 0,
      text: filter(LIVE, rule),
      stderr: expect.stringMatching(why),
    })
  })

  test.each([
    ['no rule matches', filter(DEAD, DEAD), {}, /filtered the reports with this file already/],
    [
      'the build names the filter',
      filter(DEAD),
      { 'pom.xml': pom('top', declared({ excludeFilterFile: FILTER })) },
      /filtered the reports/,
    ],
    [
      'Maven applied it in one module',
      filter(LIVE, DEAD),
      {
        'pom.xml': aggregator('top', ['web']),
        'web/pom.xml': pom('web'),
        [`web/${REPORT}`]: report([]),
        [`web/target/${FILTER}`]: filter(LIVE, DEAD),
      },
      /filtered the reports/,
    ],
    [
      'Maven applied a baseline',
      filter(LIVE, DEAD),
      {
        'pom.xml': pom('top', declared({ excludeBugsFile: 'known.xml' })),
        'known.xml': report([]),
        'target/known.xml': report([]),
      },
      /filtered this report with known.xml/,
    ],
    [
      'the analysis is incomplete',
      filter(LIVE, DEAD),
      { [REPORT]: report([hidden], { after: '<Errors errors="1"/>' }) },
      /analysis is incomplete/,
    ],
  ])('refuses when %s', async (_, text, files, why) => {
    expect(await pruned(text, files)).toMatchObject({ code: 2, text, stderr: expect.stringMatching(why) })
  })
})

describe('a near miss is told what to fix, and is kept', () => {
  const source = ` package shop;
 class Cart {
   void each() {
     all((a) -> {
       a.trim(); // BUG DM_GC
     });
     start(new Task() {
       void run() {
         exit(); // BUG DM_EXIT
       }
     });
   }
   @Made
   void size(int a) {
     log(); // BUG DM_BOXED_PRIMITIVE_TOSTRING
   }
   void hidden() {
     log(); // BUG DM_GC
   }
 }`
  const rule = (pattern, className, more = '') =>
    `<Match><Bug pattern="${pattern}"/><Class name="shop.${className}"/>${more}</Match>`
  test.each([
    [
      rule('DM_GC', 'Cart', '<Method name="each"/>'),
      'is in a lambda, which is a method of its own: write <Method name="~lambda\\$each\\$\\d+"/>',
    ],
    [rule('DM_GC', 'Cart', '<Method name="lambda$each$7"/>'), 'gave the lambda another number'],
    [
      rule('DM_EXIT', 'Cart$2'),
      'gave the anonymous class another number: write <Class name="~shop\\.Cart\\$\\d+"/>',
    ],
    [rule('DM_EXIT', 'Cart', '<Method name="each"/>'), 'in a method of an anonymous class'],
    [
      rule('DM_BOXED_PRIMITIVE_TOSTRING', 'Cart', '<Method name="size" params="long"/>'),
      'now has the signature (I)V',
    ],
    ['<Annotation name="shop.Made"/>', 'does not show that annotation'],
    [rule('DM_GC', 'Cart', '<Method name="size"/>'), undefined],
    [rule('DM_EXIT', 'Cart', '<Method name="gone"/>'), undefined],
  ])('%s', async (text, advice) => {
    const project = new JavaChange(source).after.write({ [FILTER]: filter(LIVE, text) })
    expect((await project.cli('--unused-rules', 'warn')).stdout).toContain(
      advice ?? 'If its bug is fixed, remove the rule',
    )
    await project.cli('prune', '--write')
    expect(project.read(FILTER).includes(text)).toBe(advice !== undefined)
  })

  test('on an anonymous class that is not the primary one', async () => {
    const anonymousBug = bug({
      type: 'SIC_INNER_SHOULD_BE_STATIC_ANON',
      more: '<Class classname="com.acme.App$1" role="CLASS_ANONYMOUS"/>',
    })
    const project = Project.withBugs([hidden, anonymousBug], {
      [FILTER]: filter(LIVE, '<Class name="com.acme.App$1"/>'),
    })
    expect((await project.cli('--unused-rules', 'warn')).stdout).toContain(
      "looks at the bug's primary class, which is com.acme.App",
    )
  })
})

describe('suppress', () => {
  const RULE = [
    '<Match>',
    '\t<Bug pattern="NP_NULL_ON_SOME_PATH"/>',
    '\t<Class name="com.acme.App"/>',
    '\t<Method name="run" params="" returns="void"/>',
    '</Match>',
  ]
  const suppress = (project, ...args) =>
    project.cli('suppress', 'App.java:10', '--reason', 'Checked -- by José', ...args)

  test.each([
    ['utf8', '', 'José'],
    ['utf16le', '\ufeff', 'José'],
    ['latin1', '<?xml version="1.0" encoding="ISO-8859-1"?>\r\n', 'Jos&#233;'],
  ])('keeps a file in %s as it is, and follows its layout', async (encoding, start, name) => {
    const head = `${start}<!-- © Acme -->\r\n<FindBugsFilter>\r\n\t<Match>\r\n\t\t<Method name="hidden"/>\r\n\t</Match>\r\n`
    const project = Project.withBugs([hidden, bug()], {
      [FILTER]: Buffer.from(`${head}</FindBugsFilter>`, encoding),
    })
    expect((await suppress(project)).code).toBe(0)
    const added = [`<!-- Checked - - by ${name} -->`, ...RULE].map((line) => `\t${line}\r\n`).join('')
    expect(project.read(FILTER, encoding)).toBe(`${head}${added}</FindBugsFilter>`)
  })

  test.each([
    ['creates a filter', {}, FILTER],
    ['opens an empty root', { [FILTER]: '<FindBugsFilter/>' }, FILTER],
    [
      "takes the build's filter",
      {
        [FILTER]: filter(),
        'own.xml': filter(),
        'pom.xml': pom('top', declared({ excludeFilterFile: 'own.xml' })),
      },
      'own.xml',
    ],
  ])('%s', async (_, files, name) => {
    const project = Project.withBugs([bug(), hidden], files)
    await project.bundle('suppress', `${APP}:10`, '--reason', 'Fine')
    const { bugs, rules } = await project.json()
    expect(bugs.map(({ rule }) => rule?.file)).toEqual([name, undefined])
    expect(rules).toMatchObject([{ reason: 'Fine' }])
  })

  test('lists several bugs on a line, and takes --pattern', async () => {
    const project = Project.withBugs([bug(), bug({ type: 'DM_GC' })])
    expect(await suppress(project)).toMatchObject({
      code: 2,
      stdout: expect.stringMatching(/NP_NULL.*\n.*DM_GC/),
      stderr: expect.stringContaining('--pattern'),
    })
    expect((await suppress(project, '--pattern', 'DM_GC')).code).toBe(0)
    expect(await statuses(project)).toEqual(['surviving', 'suppressed'])
  })

  test.each([
    [['App.java:11', '--reason', 'x'], 'no bug at App.java:11'],
    [['App.java:10'], 'needs --reason'],
    [['App.java', '--reason', 'x'], 'needs one PATH:LINE'],
    [['App.java:10', '--reason', 'x', '--exclude-filter', 'none'], 'would not be found'],
  ])('%j is refused', async (args, message) => {
    expect(await Project.withBugs([bug()]).cli('suppress', ...args)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(message),
    })
  })

  test('writes a rule that outlasts a renumbering, unless that would hide a neighbour', async () => {
    const numbered = (number, more) => [
      bug({ method: `lambda$run$${number}`, ...more }),
      bug({ className: `com.acme.App$${number}`, line: 20, ...more }),
    ]
    const afterRenumbering = async (neighbours) => {
      const project = Project.withBugs([...numbered(1), ...neighbours])
      for (const line of [10, 20]) await project.cli('suppress', `App.java:${line}`, '--reason', 'Fine')
      const before = await statuses(project)
      return [
        before,
        await statuses(
          project.write({ [REPORT]: report([...numbered(3), bug({ method: 'lambda$stop$3' })]) }),
        ),
      ]
    }
    const [S, L] = ['suppressed', 'surviving']
    expect(await afterRenumbering([])).toEqual([
      [S, S],
      [S, S, L],
    ])
    expect(await afterRenumbering(numbered(2, { line: 30 }))).toEqual([
      [S, S, L, L],
      [L, L, L],
    ])
  })
})

test('prune changes no verdict and no other byte, and suppress hides only its own kind of bug', () => {
  const parts = {
    type: ['DM_GC', 'DM_EXIT', 'NP_ALWAYS_NULL'],
    className: ['com.acme.App', 'com.acme.App$1', 'com.acme.App$2'],
    method: ['run', 'lambda$run$0', 'lambda$run$1'],
  }
  const anyParts = fc.record(
    Object.fromEntries(Object.entries(parts).map(([key, values]) => [key, fc.constantFrom(...values)])),
  )
  const leaf = fc.oneof(
    fc.constantFrom(...parts.type).map((pattern) => tag('Bug', { pattern })),
    fc.constantFrom(...parts.className, 'com.acme.Gone', '~.*Old').map((name) => tag('Class', { name })),
    fc.constantFrom(...parts.method, 'gone').map((name) => tag('Method', { name })),
  )
  const gap = fc.constantFrom('', ' ', '\n', '\r\n\t', '\n\n  ', '\n<!-- é why -->\n', ' <!-- beside -->\n')
  const rules = fc.array(
    fc.tuple(
      gap,
      fc.array(leaf, { minLength: 2, maxLength: 3 }).map((leaves) => `<Match>${leaves.join('')}</Match>`),
    ),
    { maxLength: 6 },
  )
  const property = fc.asyncProperty(
    fc.array(anyParts, { minLength: 1, maxLength: 8 }),
    rules,
    async (bugs, pieces) => {
      const before = `<!-- Licence -->\n<FindBugsFilter>${LIVE}${pieces.flat().join('')}\n</FindBugsFilter>`
      const project = Project.withBugs(
        [...bugs.map((one, index) => bug({ ...one, line: 10 + index })), hidden],
        { [FILTER]: before },
      )
      const verdicts = await statuses(project)
      expect((await project.cli('prune', '--write')).code).toBe(0)
      const after = project.read(FILTER)
      expect(await statuses(project)).toEqual(verdicts)
      const stretches = before.split(/(<Match>.*?<\/Match>|<!-- (?:é why|beside) -->|\s)/).filter(Boolean)
      const literal = (text) => text.replace(/[^\w\s<>]/g, '\\$&').replaceAll('\\é', 'é')
      expect(after).toMatch(
        new RegExp(
          `^${stretches.map((text) => (/^(?:\s|<Match|<!-- [éb])/.test(text) ? `(?:${literal(text)})?` : literal(text))).join('')}$`,
        ),
      )

      await project.cli('suppress', 'App.java:10', '--reason', 'Fine')
      const isSame = (one) => JSON.stringify(one) === JSON.stringify(bugs[0])
      expect(await statuses(project)).toEqual(
        verdicts.map((status, index) => (isSame(bugs[index]) ? 'suppressed' : status)),
      )
    },
  )
  return fc.assert(property, { seed: 1, numRuns: 60 })
})

test.each([
  ['adds', [DEAD], [DEAD, LIVE], [3]],
  ['widens', ['<Match><Bug code="NP"/><Method name="hidden"/></Match>'], [LIVE], [2]],
  ['narrows', [LIVE], ['<Match><Bug code="NP"/><Method name="hidden"/></Match>'], []],
  ['only comments on', [LIVE], ['<!-- Why -->', LIVE], []],
])('when a change %s a rule and the report is already filtered', async (_, before, after, lines) => {
  const project = Project.withBugs([bug({ type: 'DM_GC' })], {
    [FILTER]: filter(...after),
    'pom.xml': pom('top', declared({ excludeFilterFile: FILTER })),
  })
  const { notes } = await reviewOf(
    project,
    {},
    changeWith({ [FILTER]: '' }, { before: { [FILTER]: filter(...before) } }),
  )
  expect(notes).toMatchObject(
    lines.map((line) => ({
      shownAt: { path: FILTER, line },
      message: expect.stringContaining('cannot be counted'),
    })),
  )
})
