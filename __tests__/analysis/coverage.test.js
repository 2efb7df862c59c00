import { describe, expect, test } from 'vitest'
import { mayLeaveOut } from '../../src/analysis/only-analyze.ts'
import { aggregator, declared, pom } from '../support/builds.js'
import { reviewOf } from '../support/change.js'
import { afterBuilds } from '../support/build-results.js'
import { Project, REPORT } from '../support/project.js'
import { bugsOf } from '../support/sources.js'
import { ANALYSIS_ERROR, bug, filter, listing, report } from '../support/xml.js'

const UNNAMED_ERROR = '<Errors errors="1"/>'
const sourceOf = (module, name, set = 'main', more = '') => ({
  [`${module}${module && '/'}src/${set}/java/a/${name}.java`]: `package a; class ${name} {} ${more}`,
})
const listed = (...names) => report([], { after: listing(...names.map((name) => `a.${name}`)) })
const SHOP = {
  ...sourceOf('core', 'Cart'),
  ...sourceOf('core', 'CartTest', 'test'),
  ...sourceOf('web', 'Till'),
}
const [CORE, WEB] = [`core/${REPORT}`, `web/${REPORT}`]
const gradleReport = (name) => `core/build/reports/spotbugs/${name}.xml`
const only = (value) => ({ extraArgs: ['-onlyAnalyze', value] })

function reviewed(files, analyses) {
  const project = new Project({ ...SHOP, ...files })
  return reviewOf(analyses ? afterBuilds(project, analyses) : project)
}

describe('analysed are', () => {
  test.each([
    ['the classes that a report lists', { [CORE]: listed('CartTest$1') }, 'CartTest'],
    ["no other module's", { [CORE]: listed('Cart', 'Till') }, 'Cart'],
    ['unless it lies at the top', { [REPORT]: listed('Till'), [CORE]: listed('Cart') }, 'Cart Till'],
    [
      'a file by its second class',
      { ...sourceOf('core', 'Cart', 'main', 'class Line {}'), [CORE]: listed('Line') },
      'Cart',
    ],
    [
      'but not from the top',
      { ...sourceOf('core', 'Cart', 'main', 'class Line {}'), [REPORT]: listed('Line') },
      '',
    ],
    [
      'a Kotlin file by its class',
      { 'core/src/main/kotlin/a/Ktor.kt': 'package a', [CORE]: listed('KtorKt') },
      'Ktor',
    ],
    ['the main sources, with no list', { [CORE]: report([]) }, 'Cart'],
    [
      'those outside the usual layout too',
      { 'core/src/a/Old.java': 'package a;', [CORE]: report([]) },
      'Cart Old',
    ],
    ["only its own module's", { ...sourceOf('', 'Top'), [REPORT]: report([]) }, 'Top'],
    [
      'the tests, if it names their classes',
      { [CORE]: report([], { classDirs: ['a', 'target/test-classes'] }) },
      'Cart CartTest',
    ],
    ['the source set that it is named after', { [gradleReport('test')]: report([]) }, 'CartTest'],
    [
      'any that ends in Test',
      { ...sourceOf('core', 'It', 'slowTest'), [gradleReport('slowTest')]: report([]) },
      'It',
    ],
    ['and main beside another name', { [gradleReport('latestTests')]: report([]) }, 'Cart'],
    [
      'none that onlyAnalyze leaves out',
      { [CORE]: listed('Cart', 'CartTest') },
      'Cart',
      [{ module: 'core', ...only('a.Cart') }],
    ],
  ])('%s', async (_, files, expected, analyses) => {
    const { coverage } = await reviewed(files, analyses)
    const all = coverage.classes.listAll().filter((source) => !coverage.listUnanalysed().includes(source))
    expect(
      all
        .map(({ className }) => className.slice(2))
        .sort()
        .join(' '),
    ).toBe(expected)
  })
})

describe('a record covers', () => {
  const both = { [CORE]: listed('Cart'), [WEB]: listed('Till') }
  test.each([
    ['each module with a report', both, undefined, { core: true, web: true }],
    [
      'a part of one with an error',
      { ...both, [WEB]: report([], { after: UNNAMED_ERROR }) },
      undefined,
      { core: true, web: false },
    ],
    ['or with onlyAnalyze', both, [{ module: 'web', ...only('a.Till') }], { core: true, web: false }],
    [
      'or with a task that did not run',
      both,
      [{ module: 'web', report: 'b.xml', outcome: 'planned' }],
      { core: true, web: false },
    ],
    [
      'all of one with a skipped task',
      both,
      [{ module: 'web', report: 'b.xml', outcome: 'skipped' }],
      { core: true, web: true },
    ],
    [
      'none that was only planned',
      { [CORE]: listed('Cart') },
      [{ module: 'web', outcome: 'planned' }],
      { core: true },
    ],
    [
      'those that a report at the top lists',
      { [REPORT]: listed('Till') },
      undefined,
      { '': true, web: true },
    ],
    [
      'by their own report first',
      { [REPORT]: report([], { after: listing('a.Cart') + UNNAMED_ERROR }), [CORE]: listed('Cart') },
      undefined,
      { '': false, core: true },
    ],
    [
      'less what it leaves out',
      { [REPORT]: listed('Cart', 'Till') },
      [only('a.Till')],
      { '': false, web: false },
    ],
  ])('%s', async (_, files, analyses, expected) => {
    expect(Object.fromEntries((await reviewed(files, analyses)).listAnalysedModules())).toEqual(expected)
  })
})

test.each([
  ['core', { [CORE]: listed('Other') }, false],
  ['web', { [CORE]: listed('Cart') }, true],
  ['web', { [REPORT]: listed('Cart') }, true],
  ['web', { [REPORT]: listed('Till') }, false],
  ['docs', { ...sourceOf('docs', 'Example', 'test'), [CORE]: listed('Cart') }, false],
])('the module %s is unbuilt: %#', async (module, files, expected) => {
  expect((await reviewed(files)).coverage.isUnbuilt(module)).toBe(expected)
})

test('a module is expected where the build files have it analysed', async () => {
  const { coverage } = await reviewed({
    'pom.xml': aggregator('top', ['core', 'web'], declared()),
    'core/pom.xml': pom('core'),
    'web/pom.xml': pom('web', declared({ skip: true })),
    [CORE]: listed('Cart'),
  })
  expect(['core', 'web', 'other'].map((module) => coverage.isExpected(module))).toEqual([true, false, false])
})

describe('a bug that no report has may remain', () => {
  const copied = { 'core/target/rules.xml': filter('<Bug code="NP"/>') }
  const TAKEN = `the build may have filtered the bug out of ${CORE} with core/target/rules.xml`
  test.each([
    ['Cart', 'core', {}, undefined],
    ['Cart$1', 'core', copied, TAKEN],
    [
      'Cart',
      'core',
      { [CORE]: report([], { after: ANALYSIS_ERROR }) },
      `${CORE} is incomplete or out of date`,
    ],
    ['Till', 'web', {}, 'web/src/main/java/a/Till.java exists and was not analysed'],
    ['Till', undefined, {}, 'web/src/main/java/a/Till.java exists and was not analysed'],
    ['Till', 'core', {}, undefined],
    ['Top', '', sourceOf('', 'Top'), 'src/main/java/a/Top.java exists and was not analysed'],
    ['Made', 'web', {}, 'the module web was not analysed'],
    ['Made', '', sourceOf('', 'Top'), 'the root module was not analysed'],
    ['Made', 'core', copied, undefined],
    ['Made', 'core', { ...copied, [CORE]: listed('Made') }, TAKEN],
    ['Made', 'core', { ...copied, [CORE]: report([]) }, TAKEN],
    ['Made', undefined, { ...copied, [CORE]: listed('Made') }, TAKEN],
    ['Made', 'gone', { ...copied, [CORE]: listed('Made') }, undefined],
    ['Till', undefined, { ...copied, [CORE]: report([]), [WEB]: listed('Till') }, undefined],
    [
      'Made',
      'core',
      { [CORE]: listed('Made') },
      "onlyAnalyze (:core) leaves the bug's class out",
      [{ module: 'core', ...only('a.Cart') }],
    ],
    ['Made', 'core', { [CORE]: listed('Made') }, undefined, [{ module: 'core', ...only('a.Made') }]],
  ])('in %s of %s: %#', async (name, module, files, expected, analyses) => {
    const { coverage } = await reviewed({ [CORE]: listed('Cart'), ...files }, analyses)
    expect(coverage.explainWhyMayRemain(bugsOf(report([bug({ className: `a.${name}` })]))[0], module)).toBe(
      expected,
    )
  })
})

test.each([
  ['a.B, a.C', true],
  ['a.D,', false],
  ['!a.D,', true],
  ['xa.C,a.*', true],
  ['C', true],
  ['!C', false],
  ['ab.-', false],
  ['b.-', false],
  ['a.C,${more}', false],
  [undefined, false],
])('onlyAnalyze %j is sure to take a.C: %s', (value, expected) => {
  expect(!mayLeaveOut({ value, where: 'here', isSure: true }, 'a.C')).toBe(expected)
})

test.each([
  ['!gen.-', 'acme.gen.Bad', true],
  ['!gen.*', 'acme.gen.Bad', true],
  ['!gen.*', 'acme.gen.sub.Bad', false],
  ['!gen.-', 'acme.oxygen.Bad', false],
  ['gen.-', 'acme.gen.Bad', false],
])('onlyAnalyze %s matches at any package boundary, and leaves out %s: %s', (value, className, expected) => {
  expect(mayLeaveOut({ value }, className)).toBe(expected)
})
