import { expect, test } from 'vitest'
import { Project } from '../support/project.js'
import { bug, filter, report } from '../support/xml.js'

const NP = filter('<Bug code="NP"/>')
const ROOT_FILTER = 'spotbugs { excludeFilter = file("$rootDir/a.xml") }'
const inCore = (script) => ({ 'core/build.gradle': script })
const inKotlin = (script) => ({ 'core/build.gradle.kts': script })
const setTo = (value) => inKotlin(`spotbugs {\n  excludeFilter.set(${value})\n}`)

function build(files, task = 'main') {
  return new Project({
    'settings.gradle': "include 'core',\n  ':web'",
    [`core/build/reports/spotbugs/${task}.xml`]: report([bug()]),
    ...Object.fromEntries(['a.xml', 'b.xml', 'core/a.xml'].map((name) => [name, NP])),
    ...files,
  })
}

async function filtersOf(files, task) {
  const [{ exclude, include }] = (await build(files, task).json()).reports
  return [...exclude, ...include.map((name) => `+${name}`)]
}

test.each([
  ['$rootDir', inCore(ROOT_FILTER), ['a.xml']],
  ['file()', inCore("spotbugs.excludeFilter = file('a.xml')"), ['core/a.xml']],
  ['rootProject.file', setTo('rootProject.file("a.xml")'), ['a.xml']],
  ['the layout', setTo('rootProject.layout.projectDirectory.file("a.xml")'), ['a.xml']],
  ['a template', setTo('file("${project.projectDir}/../b.xml")'), ['b.xml']],
  [
    'new File',
    inCore("spotbugs { excludeFilter = new File(rootProject.projectDir, 'b' + '.xml') }"),
    ['b.xml'],
  ],
  [
    'a variable',
    inKotlin('val rules: File = rootDir.resolve("b.xml")\nspotbugs { excludeFilter = rules }'),
    ['b.xml'],
  ],
  [
    "the root's ext",
    {
      'build.gradle': "ext { rules = file('b.xml') }",
      ...inCore('spotbugs { excludeFilter = rootProject.ext.rules }'),
    },
    ['b.xml'],
  ],
  [
    'gradle.properties',
    {
      'gradle.properties': 'rules=b',
      ...inCore('spotbugs { excludeFilter = file("$rootDir/${rules}.xml") }'),
    },
    ['b.xml'],
  ],
  ['a comment', inCore(`// ${ROOT_FILTER}\n/* ${ROOT_FILTER} */`), []],
  ["another tool's setting", inCore("pmd { excludeFilter = file('a.xml') }"), []],
  ['the root alone', { 'build.gradle': ROOT_FILTER }, []],
  [
    'subprojects',
    { 'build.gradle': "subprojects { spotbugs { excludeFilter = file('a.xml') } }" },
    ['core/a.xml'],
  ],
  [
    'the module, after allprojects',
    { 'build.gradle': `allprojects { ${ROOT_FILTER} }`, ...setTo('file("a.xml")') },
    ['core/a.xml'],
  ],
  ['a block for it', { 'build.gradle': `project(':core') { ${ROOT_FILTER} }` }, ['a.xml']],
  ['a block for another', { 'build.gradle': `project(':web') { ${ROOT_FILTER} }` }, []],
  [
    'a test of its name',
    {
      'build.gradle': `subprojects { if (project.name == 'web') { ${ROOT_FILTER} } else { spotbugs { excludeFilter = file('a.xml') } } }`,
    },
    ['core/a.xml'],
  ],
  [
    'an applied script',
    { 'gradle/q.gradle': ROOT_FILTER, ...inCore('apply from: "$rootDir/gradle/q.gradle"') },
    ['a.xml'],
  ],
  ['a script that applies itself', inCore(`apply from: 'build.gradle'\n${ROOT_FILTER}`), ['a.xml']],
  [
    'a script that only another applies',
    { 'q.gradle': ROOT_FILTER, 'web/build.gradle': "apply from: '../q.gradle'" },
    [],
  ],
  [
    'a convention plugin behind another',
    {
      'buildSrc/src/main/kotlin/shop.quality.gradle.kts': ROOT_FILTER,
      'buildSrc/src/main/kotlin/library.gradle.kts': 'plugins { id("shop.quality") }',
      ...inKotlin('plugins {\n  `library`\n}'),
    },
    ['a.xml'],
  ],
  [
    'a convention plugin that is not applied',
    {
      'buildSrc/src/main/groovy/quality.gradle': ROOT_FILTER,
      ...inCore("plugins { id 'quality' apply false }"),
    },
    [],
  ],
  [
    'a plugin class',
    {
      'buildSrc/build.gradle':
        "gradlePlugin { plugins { quality { id = 'shop.quality'; implementationClass = 'shop.Quality' } } }",
      'buildSrc/src/main/kotlin/shop/Quality.kt':
        'class Quality { fun apply(project: Project) { project.extensions.configure<SpotBugsExtension> { excludeFilter.set(project.rootProject.file("b.xml")) } } }',
      ...inCore("apply plugin: 'shop.quality'"),
    },
    ['b.xml'],
  ],
  [
    'outside CI only, as the recipe has it',
    inKotlin(
      'val inCi = System.getenv("CI") != null\nspotbugs {\n  if (!inCi) excludeFilter.set(file("a.xml"))\n}',
    ),
    ['core/a.xml'],
  ],
  [
    'if its file exists',
    inCore("def own = file('a.xml')\nspotbugs { if (own.exists()) { excludeFilter = own } }"),
    ['core/a.xml'],
  ],
  ['under a flag', inCore(`if (hasProperty('lax')) { ${ROOT_FILTER} }`), []],
  [
    'under the flag that applies the plugin',
    inCore(`if (hasProperty('check')) {\napply plugin: 'com.github.spotbugs'\n${ROOT_FILTER}\n}`),
    ['a.xml'],
  ],
  [
    'one that a flag may replace',
    inCore(`${ROOT_FILTER}\nif (hasProperty('strict')) spotbugs.excludeFilter = file('a.xml')`),
    [],
  ],
  ['when another plugin is applied', inCore(`pluginManager.withPlugin('groovy') { ${ROOT_FILTER} }`), []],
  ['when the Java plugin is applied', inCore(`plugins.withId('java') { ${ROOT_FILTER} }`), ['a.xml']],
  ['in a method', inCore(`def relax() { ${ROOT_FILTER} }`), []],
  ['in a closure', inCore(`ext.relax = { ${ROOT_FILTER} }`), []],
  ['in a block of unknown meaning', inCore(`whenLax { ${ROOT_FILTER} }`), []],
  ['after evaluation', inCore(`afterEvaluate { ${ROOT_FILTER} }`), ['a.xml']],
  [
    'for a task of its own',
    inCore("tasks.register('audit', SpotBugsTask) { excludeFilter = file('a.xml') }"),
    [],
  ],
  [
    'for every task',
    inCore("tasks.withType(SpotBugsTask).configureEach { excludeFilter = file('a.xml') }"),
    ['core/a.xml'],
  ],
  [
    'after a regex with a brace',
    inCore(`def a = b.replaceAll(/\\{/, '')\ndef c = d / 2\n${ROOT_FILTER}`),
    ['a.xml'],
  ],
  ['an include filter', inCore("spotbugs { includeFilter = file('a.xml') }"), ['+core/a.xml']],
  [
    'an include filter under a flag',
    inCore("spotbugs { if (hasProperty('security')) includeFilter = file('a.xml') }"),
    [],
  ],
  [
    'a project in another folder',
    {
      'settings.gradle': "include 'x'\nproject(':x').projectDir = file('core')",
      'build.gradle': `project(':x') { ${ROOT_FILTER} }`,
    },
    ['a.xml'],
  ],
])('%s', async (_, files, expected) => expect(await filtersOf(files)).toEqual(expected))

test("a task's own filter is for its report alone", async () => {
  const files = inCore(`spotbugsTest { excludeFilter = file('a.xml') }\n${ROOT_FILTER}`)
  expect([await filtersOf(files, 'main'), await filtersOf(files, 'test')]).toEqual([
    ['a.xml'],
    ['core/a.xml'],
  ])
})

test.each([
  ["include 'core', 'tools'", []],
  ["include 'core'", ['tools/spotbugs-exclude.xml']],
])('with %s, a filter in tools is for %j', async (settings, expected) => {
  expect(await filtersOf({ 'settings.gradle': settings, 'tools/spotbugs-exclude.xml': NP })).toEqual(expected)
})

test.each([
  [
    'spotbugs { excludeFilter = rulesFor(project) }',
    /core\/build.gradle:1: excludeFilter could not be resolved/,
  ],
  ['spotbugs { {', /core\/build.gradle: The script was not read/],
  ['{'.repeat(5000), /nested too deeply/],
])('a script that is too clever or broken is told, and names decide (%#)', async (script, message) => {
  expect(await build({ ...inCore(script), 'spotbugs-exclude.xml': NP }).json()).toMatchObject({
    code: 0,
    stderr: expect.stringMatching(message),
  })
})

const sets = (name) => `{ spotbugs { excludeFilter = file("$rootDir/${name}") } }`
test.each([
  [`project(':core') ${sets('a.xml')}\nsubprojects ${sets('b.xml')}`, ['b.xml']],
  [`subprojects ${sets('b.xml')}\nproject(':core') ${sets('a.xml')}`, ['a.xml']],
  [`rootProject.project('core') ${sets('a.xml')}`, ['a.xml']],
  [`configure([project(':web'), project('core')]) ${sets('a.xml')}`, ['a.xml']],
  [`configure([project(':web'), project('web:core')]) ${sets('a.xml')}`, []],
  [`reconfigure(project(':core')) ${sets('a.xml')}`, []],
  [`configureIf(project(':core')) ${sets('a.xml')}`, []],
])('the blocks of the top script apply in order, each to its projects: %s', async (script, expected) => {
  expect(await filtersOf({ 'build.gradle': script })).toEqual(expected)
})
