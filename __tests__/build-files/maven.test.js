import { describe, expect, test } from 'vitest'
import { aggregator, declared, managed, pom, profile, spotBugsPlugin } from '../support/builds.js'
import { changeWith, reviewOf } from '../support/change.js'
import { APP, Project, REPORT } from '../support/project.js'
import { bug, filter, java, report } from '../support/xml.js'

const NP = filter('<Bug code="NP"/>')
const excluding = (excludeFilterFile, more) => declared({ excludeFilterFile }, more)
const properties = (values) => ({ properties: values })
const NOT_IN_CI = { property: { name: '!env.CI' } }

/** The filters of the module `core`, below `top`. An include filter starts with `+`. */
async function filtersOf(top, core, files = {}, ...args) {
  const project = new Project({
    'pom.xml': aggregator('top', ['core'], top),
    'core/pom.xml': pom('core', core),
    [`core/${REPORT}`]: report([bug()]),
    ...Object.fromEntries(
      ['a.xml', 'b.xml', 'core/a.xml', 'core/c.xml'].map((name) => [name, `${NP}<!-- ${name} -->`]),
    ),
    ...files,
  })
  const { reports, stderr } = await project.json(...args)
  return {
    filters: [...reports[0].exclude, ...reports[0].include.map((name) => `+${name}`)],
    stderr,
    project,
  }
}

test.each([
  ['a bare path, from where Maven runs', excluding('a.xml'), {}, ['a.xml']],
  ['a bare path, from the module', excluding('c.xml'), {}, ['core/c.xml']],
  [
    'basedir, in the module that inherits it',
    managed({ excludeFilterFile: '${project.basedir}/a.xml' }),
    {},
    ['core/a.xml'],
  ],
  ["the parent's basedir", excluding('${project.parent.basedir}/a.xml'), {}, ['a.xml']],
  ['the execution root', {}, excluding('${session.executionRootDirectory}/a.xml'), ['a.xml']],
  ['the multi-module directory', {}, excluding('${maven.multiModuleProjectDirectory}\\a.xml'), ['a.xml']],
  [
    'nested properties that the module overrides',
    { ...excluding('${file}'), ...properties({ file: '${basedir}/${name}.xml', name: 'a' }) },
    properties({ name: 'c' }),
    ['core/c.xml'],
  ],
  ["the module's in place of the parent's", excluding('a.xml'), excluding('b.xml'), ['b.xml']],
  [
    "the parent's plugin before the module's management",
    excluding('a.xml'),
    managed({ excludeFilterFile: 'b.xml' }),
    ['a.xml'],
  ],
  [
    "configuration before the plugin's property",
    excluding('a.xml'),
    properties({ 'spotbugs.excludeFilterFile': 'b.xml' }),
    ['a.xml'],
  ],
  ['an empty element, which inherits', excluding('a.xml'), excluding(''), ['a.xml']],
  [
    'an emptied property',
    { ...excluding('${file}'), ...properties({ file: 'a.xml' }) },
    properties({ file: '' }),
    [],
  ],
  ['a plugin that is not inherited', excluding('a.xml', { inherited: false }), {}, []],
  [
    'a comma list and a list',
    declared({ excludeFilterFile: 'a.xml, b.xml', excludeFilterFiles: { file: 'c.xml' } }),
    {},
    ['a.xml', 'b.xml', 'core/c.xml'],
  ],
  [
    'reporting alone',
    { reporting: { plugins: { plugin: spotBugsPlugin({ excludeFilterFile: 'a.xml' }) } } },
    {},
    [],
  ],
  [
    'an execution of check',
    declared(undefined, {
      executions: { execution: { goals: { goal: 'check' }, configuration: { excludeFilterFile: 'a.xml' } } },
    }),
    {},
    [],
  ],
  [
    'an execution of spotbugs',
    declared(undefined, {
      executions: {
        execution: { goals: { goal: 'spotbugs' }, configuration: { excludeFilterFile: 'a.xml' } },
      },
    }),
    {},
    ['a.xml'],
  ],
  [
    'a profile whose file exists',
    profile('p', { file: { exists: 'c.xml' } }, excluding('c.xml')),
    {},
    ['core/c.xml'],
  ],
  ['a profile whose file does not', profile('p', { file: { exists: 'b.xml' } }, excluding('b.xml')), {}, []],
  ['a default profile', profile('p', { activeByDefault: true }, excluding('a.xml')), {}, ['a.xml']],
  [
    "the recipe's profile",
    profile('p', NOT_IN_CI, properties({ 'spotbugs.excludeFilterFile': 'a.xml' })),
    {},
    ['a.xml'],
  ],
  ['the only profile that has the plugin', profile('p', undefined, excluding('a.xml')), {}, ['a.xml']],
  [
    'a profile that would add a filter',
    { ...declared({}), ...profile('p', undefined, excluding('a.xml')) },
    {},
    [],
  ],
  [
    'a profile that would replace the filter',
    { ...excluding('a.xml'), ...profile('p', undefined, excluding('b.xml')) },
    {},
    ['a.xml'],
  ],
  ['an include filter', declared({ includeFilterFile: 'a.xml' }), {}, ['+a.xml']],
  [
    'an include filter in a profile',
    profile('p', undefined, declared({ includeFilterFile: 'a.xml' })),
    {},
    [],
  ],
  ['an include filter outside CI', profile('p', NOT_IN_CI, declared({ includeFilterFile: 'a.xml' })), {}, []],
  [
    'an include filter that a profile replaces',
    {
      ...declared({ includeFilterFile: 'a.xml' }),
      ...profile('p', undefined, declared({ includeFilterFile: 'b.xml' })),
    },
    {},
    [],
  ],
  [
    'a property that refers to itself',
    { ...excluding('${a}'), ...properties({ a: '${b}${b}', b: '${a}${a}' }) },
    {},
    [],
  ],
  ['a path that leaves the checkout', excluding('${basedir}/../../a.xml'), {}, []],
])('%s', async (_, top, core, expected) => expect((await filtersOf(top, core)).filters).toEqual(expected))

test.each([
  [
    "the copy that Maven left shows a profile's filter",
    { ...excluding('a.xml'), ...profile('p', undefined, excluding('b.xml')) },
    {},
    { 'core/target/b.xml': `${NP}<!-- b.xml -->` },
    ['b.xml'],
  ],
  [
    'maven.config turns a profile on',
    { ...declared({}), ...profile('p', undefined, excluding('b.xml')) },
    {},
    { '.mvn/maven.config': '-B\n-P p' },
    ['b.xml'],
  ],
  [
    'maven.config sets the property',
    {},
    {},
    { '.mvn/maven.config': '-Dspotbugs.excludeFilterFile=b.xml' },
    ['b.xml'],
  ],
  [
    'a parent lies elsewhere',
    excluding('a.xml'),
    { parent: { groupId: 'shop', artifactId: 'rules', version: 1 } },
    { 'poms/rules/pom.xml': pom('rules', { parent: undefined, ...excluding('b.xml') }) },
    ['b.xml'],
  ],
  [
    'the folder above is not the parent',
    excluding('a.xml'),
    { parent: { groupId: 'org', artifactId: 'other', version: 1 } },
    {},
    [],
  ],
  [
    "a sibling is on the plugin's classpath",
    excluding('rules/x.xml', { dependencies: { dependency: { artifactId: 'tools' } } }),
    {},
    { 'tools/pom.xml': pom('tools'), 'tools/src/main/resources/rules/x.xml': NP },
    ['tools/src/main/resources/rules/x.xml'],
  ],
])('%s', async (_, top, core, files, expected) =>
  expect((await filtersOf(top, core, files)).filters).toEqual(expected),
)

describe('beside the build', () => {
  const CONVENTIONAL = 'spotbugs-exclude.xml'
  const files = { [CONVENTIONAL]: NP }

  test.each([
    ['no build file names it', {}, excluding('c.xml'), ['core/c.xml', CONVENTIONAL]],
    ['the module inherits it', excluding(CONVENTIONAL), {}, [CONVENTIONAL]],
    [
      "it is the parent's, which the module replaces",
      excluding(CONVENTIONAL),
      excluding('c.xml'),
      ['core/c.xml'],
    ],
    ['the parent keeps it to itself', excluding(CONVENTIONAL, { inherited: false }), {}, []],
    [
      'a profile may apply it',
      { ...declared({}), ...profile('p', undefined, excluding(CONVENTIONAL)) },
      {},
      [],
    ],
    [
      'a profile may apply it in place of another',
      { ...excluding('a.xml'), ...profile('p', undefined, excluding(CONVENTIONAL)) },
      {},
      ['a.xml'],
    ],
    [
      'one of two profiles may apply it',
      {
        ...declared({}),
        profiles: {
          profile: [
            { id: 'p', ...excluding(CONVENTIONAL) },
            { id: 'q', ...excluding('a.xml') },
          ],
        },
      },
      {},
      [],
    ],
    [
      'the build takes it for an include filter',
      declared({ includeFilterFile: CONVENTIONAL }),
      {},
      [`+${CONVENTIONAL}`],
    ],
  ])('a conventional file, when %s', async (_, top, core, expected) => {
    expect((await filtersOf(top, core, files)).filters).toEqual(expected)
  })

  test('a conventional file that only a sibling gets does not apply', async () => {
    const sibling = { ...files, 'web/pom.xml': pom('web', excluding(`\${basedir}/../${CONVENTIONAL}`)) }
    expect(await filtersOf({}, {}, sibling)).toMatchObject({
      filters: [],
      stderr: expect.stringContaining('does not give it to a module with a report'),
    })
  })

  test.each([
    [filter(), true],
    [NP, false],
  ])('a warning comes when such a file alone hides a bug (%#)', async (named, isWarned) => {
    const { stderr } = await filtersOf({}, excluding('c.xml'), { ...files, 'core/c.xml': named })
    expect(
      /warning: spotbugs-exclude.xml alone hides 1 bug.* uses core\/c.xml \(core\/pom.xml:\d+\)/.test(stderr),
    ).toBe(isWarned)
  })

  test.each([
    [['--exclude-filter', 'b.xml'], ['b.xml']],
    [['--exclude-filter', 'none'], []],
    [
      ['--include-filter', 'b.xml'],
      ['a.xml', '+b.xml'],
    ],
    [['--include-filter', 'none'], ['a.xml']],
    [
      ['--exclude-filter', 'b.xml', '--include-filter', 'b.xml'],
      ['b.xml', '+b.xml'],
    ],
  ])('%j wins', async (args, expected) => {
    expect(
      (await filtersOf(declared({ excludeFilterFile: 'a.xml', includeFilterFile: 'c.xml' }), {}, {}, ...args))
        .filters,
    ).toEqual(expected)
  })

  test.each([
    ['malformed', '<project><build>', /core\/pom.xml:1: The file is truncated/],
    ['no POM', '<html/>', /not a <project>/],
    [
      'its own grandparent',
      pom('core', { parent: { artifactId: 'loop', relativePath: 'loop.xml' } }),
      /form a cycle/,
    ],
  ])('a POM that is %s is told, and names decide', async (_, text, message) => {
    const loop = pom('loop', { parent: { artifactId: 'core', relativePath: 'pom.xml' } })
    const allFiles = {
      ...files,
      'core/pom.xml': text,
      'core/loop.xml': loop,
      'pom.xml': aggregator('top', ['core'], excluding(`a.xml,${CONVENTIONAL}`)),
    }
    expect(await filtersOf({}, {}, allFiles)).toMatchObject({
      filters: [CONVENTIONAL],
      stderr: expect.stringMatching(message),
    })
  })
})

test('the log and summary say where each choice came from, what is unresolved, and which inputs match the gate', async () => {
  const configuration = {
    excludeFilterFile: 'a.xml,${where}/x.xml',
    failThreshold: 'High',
    excludeBugsFile: 'known.xml',
  }
  const { project, stderr } = await filtersOf(declared(configuration), {}, { 'known.xml': report([]) })
  const line =
    project
      .read('pom.xml')
      .split('\n')
      .findIndex((text) => text.includes('<excludeFilterFile>')) + 1
  const { summary, outputs } = await project.action()
  expect(outputs).toMatchObject({ suppressed: '1', conclusion: 'success' })
  for (const text of [stderr, summary]) {
    expect(text).toMatch(new RegExp(`a\\.xml.*pom\\.xml:${line}`))
    expect(text).toMatch(/\{where\} is not set/)
    expect(text).toContain('fail-confidence: high')
    expect(text).toContain('baseline: known.xml')
  }
})

describe('two modules with a filter each', () => {
  const files = (more) => ({
    'pom.xml': aggregator(
      'top',
      ['core', 'web'],
      excluding('${maven.multiModuleProjectDirectory}/rules.xml'),
    ),
    'rules.xml': NP,
    'core/pom.xml': pom('core'),
    'web/pom.xml': pom('web', excluding('${basedir}/strict.xml')),
    'web/strict.xml': filter(),
    [`core/${APP}`]: java(),
    [`web/${APP.replace('App', 'Web')}`]: java(),
    ...more,
  })
  const [inCore, inWeb, lost] = [
    bug(),
    bug({ className: 'com.acme.Web' }),
    bug({ className: 'com.acme.Lost' }),
  ]
  const built = () =>
    new Project(files({ [`core/${REPORT}`]: report([inCore]), [`web/${REPORT}`]: report([inWeb]) }))
  const statuses = ({ bugs }) => bugs.map(({ status }) => status)

  test.each([false, true])('get the same verdict from inside as from the top (git: %s)', async (hasGit) => {
    const project = built()
    if (hasGit) project.commit({})
    expect(statuses(await project.json())).toEqual(['suppressed', 'surviving'])
    expect(await project.inside('core').json()).toMatchObject({
      conclusion: 'success',
      reports: [{ path: REPORT, exclude: ['../rules.xml'] }],
    })
    expect(statuses(await project.inside('web').json())).toEqual(['surviving'])
  })

  test.each([
    ['outside the checkout', (elsewhere) => elsewhere.path('reports')],
    ['in a folder of the checkout', () => 'reports'],
  ])("filter downloaded reports %s by each bug's module", async (_, folderOf) => {
    const [project, elsewhere] = [new Project(files()), new Project()]
    const folder = folderOf(elsewhere)
    const reports = {
      'reports/a.xml': report([inCore, lost]),
      'reports/b.xml': report([inWeb]),
      'reports/c.xml': report([bug({ className: 'com.acme.Lost', line: 5 })]),
    }
    for (const folder of [project, elsewhere]) folder.write(reports)
    const [core, nearCore, web, unknown] = statuses(await project.json(folder))
    expect([core, nearCore, web]).toEqual(['suppressed', 'suppressed', 'surviving'])
    expect(unknown).toBe('surviving')
  })

  test('a change that points a module at a laxer filter is checked by the base with filter-from: base', async () => {
    const project = built().write({ 'web/pom.xml': pom('web') })
    const change = changeWith({ 'web/pom.xml': '' }, { before: files() })
    const outcome = async (from) => (await reviewOf(project, { 'filter-from': from }, change)).counts
    expect(await outcome('workspace')).toMatchObject({ surviving: 0, 'newly-suppressed': 1 })
    expect(await outcome('base')).toMatchObject({ surviving: 1, suppressed: 1 })
  })
})

describe('a filter in a profile', () => {
  const checkProfile = async (activation, files) => {
    const lenient = profile('lenient', activation, declared({ excludeFilterFile: 'a.xml' }))
    const project = Project.withBugs([bug()], {
      'pom.xml': pom('top', { ...declared({}), ...lenient }),
      'a.xml': NP,
      ...files,
    })
    const { counts, stderr } = await project.json()
    return [counts.suppressed, /a\.xml depends on a profile.*findbugs-filter\/capture@v1/.test(stderr)]
  }

  test.each([
    ['[1.8,)', true],
    ['[21,)', false],
  ])('for the JDKs %s applies: %s', async (jdk, applies) => {
    expect(await checkProfile({ jdk })).toEqual([Number(applies), !applies])
  })

  test.each([
    ...[
      '-P-lenient',
      '-P !lenient',
      '--activate-profiles=a,-lenient',
      '-P\n!?lenient',
      '-Dstrict',
      '-D strict',
      '--define strict=1',
      '--define="strict"',
    ].map((text) => [text, 0]),
    ...['-B', '# -Dstrict', '-Dstricter', '-Dstrict -P+lenient', '-Dstrict -P?lenient'].map((text) => [
      text,
      1,
    ]),
  ])('with %j in .mvn/maven.config hides %i bugs', async (text, count) => {
    expect((await checkProfile({ property: { name: '!strict' } }, { '.mvn/maven.config': text }))[0]).toBe(
      count,
    )
  })
})

test("Maven 4's root is the top folder of a build", async () => {
  const core = pom('core', {
    parent: undefined,
    ...declared({ excludeFilterFile: '${session.rootDirectory}/a.xml' }),
  })
  const excludes = async (attribute) => {
    const files = {
      'pom.xml': pom('top').replace('<project', `<project${attribute}`),
      'core/pom.xml': core,
      'a.xml': NP,
    }
    return (await new Project({ ...files, [`core/${REPORT}`]: report([]) }).json()).reports[0].exclude
  }
  expect([await excludes(' root="true"'), await excludes('')]).toEqual([['a.xml'], []])
})
