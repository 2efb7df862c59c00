import { existsSync, rmSync, utimesSync } from 'node:fs'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { aggregator, declared, pom } from '../support/builds.js'
import { afterBuilds } from '../support/build-results.js'
import { APP, Project, REPORT } from '../support/project.js'
import { bug, filter, java, listing, report } from '../support/xml.js'

const [FILTER, BASELINE] = ['rules.xml', 'known.xml']
const hiding = (name) => `<Match><Class name="com.acme.${name}"/></Match>`
const bugIn = (name, more) => bug({ className: `com.acme.${name}`, instanceHash: name, ...more })
/** Each class has one bug. Spool is a second class in Invoice.java, and Made is generated. */
const CLASSES = { cart: ['Basket', 'Coupon', 'Till'], billing: ['Invoice', 'Spool', 'Made', 'Tax'] }
const FILE_OF = { Spool: 'Invoice' }

/** A build of two modules, whose analyses hide what the filter and the baseline name, as SpotBugs would. */
class Shop extends Project {
  constructor(tool) {
    const sources = Object.entries(CLASSES).flatMap(([module, names]) =>
      names
        .filter((name) => name !== 'Made' && !FILE_OF[name])
        .map((name) => [
          `${module}/src/main/java/com/acme/${name}.java`,
          `${java()}class ${name} {}${name === 'Invoice' ? ' class Spool {}' : ''}`,
        ]),
    )
    const build =
      tool === 'maven'
        ? {
            'pom.xml': aggregator(
              'top',
              ['cart', 'billing'],
              declared({ excludeFilterFile: FILTER, excludeBugsFile: '${known}' }),
            ),
            'cart/pom.xml': pom('cart'),
            'billing/pom.xml': pom('billing'),
          }
        : {
            'settings.gradle': "include 'cart', 'billing'",
            'build.gradle': `subprojects {\napply plugin: 'com.github.spotbugs'\nspotbugs.excludeFilter = rootProject.file('${FILTER}')\nif (hasProperty('known')) spotbugs.baselineFile = rootProject.file('${BASELINE}')\n}`,
          }
    super({
      ...Object.fromEntries(sources),
      ...build,
      [FILTER]: filter(...['Basket', 'Spool', 'Made', 'Gone'].map(hiding)),
    })
    this.tool = tool
  }

  analyse({ modules = Object.keys(CLASSES), isFiltered, isBaselined, isClean = true, isHooked } = {}) {
    const [output, name] =
      this.tool === 'maven' ? ['target', REPORT] : ['build', 'build/reports/spotbugs/main.xml']
    const applied = [isFiltered && FILTER, isBaselined && existsSync(this.path(BASELINE)) && BASELINE].filter(
      Boolean,
    )
    const hidden = applied.map((file) => this.read(file)).join()
    for (const module of isClean ? Object.keys(CLASSES) : []) {
      rmSync(this.path(`${module}/${output}`), { recursive: true, force: true })
    }
    for (const module of modules) {
      const bugs = CLASSES[module]
        .filter((className) => !hidden.includes(`"com.acme.${className}"`))
        .map((className) => bugIn(className, { file: `${FILE_OF[className] ?? className}.java` }))
      this.write({
        [`${module}/${name}`]: report(bugs, {
          after: listing(...CLASSES[module].map((className) => `com.acme.${className}`)),
        }),
      })
      for (const file of this.tool === 'maven' ? applied : []) {
        this.write({ [`${module}/target/${file}`]: this.read(file) })
      }
    }
    const files = [
      { name: FILTER, isLifted: !isFiltered },
      ...(applied.includes(BASELINE) ? [{ name: BASELINE, kind: 'baseline', isLifted: false }] : []),
    ]
    this.env = {}
    return isHooked
      ? afterBuilds(
          this,
          modules.map((module) => ({ module, report: name, files })),
        )
      : this
  }

  /** What a whole analysis of the present files blocks. */
  async blocked() {
    const copy = new Shop(this.tool).write({ [FILTER]: this.read(FILTER), [BASELINE]: this.read(BASELINE) })
    const { bugs } = await copy.analyse().json('--baseline', BASELINE)
    return bugs.filter(({ blocking }) => blocking).map((finding) => finding.class)
  }
}

test('no sequence of edits makes a whole analysis block a bug that it did not', () => {
  const analysis = fc.record({
    modules: fc.subarray(Object.keys(CLASSES), { minLength: 1 }),
    isFiltered: fc.boolean(),
    isBaselined: fc.boolean(),
    isClean: fc.boolean(),
    isHooked: fc.boolean(),
  })
  const command = fc.constantFrom(
    ...['Coupon', 'Till', 'Tax'].map((name) => `suppress ${name}.java:10 --reason Fine`),
    ...['prune --write', `baseline ${BASELINE}`, `baseline --prune ${BASELINE}`].flatMap((command) => [
      command,
      `${command} --if-incomplete ignore`,
    ]),
  )
  const rounds = fc.array(fc.tuple(analysis, fc.array(command, { minLength: 1, maxLength: 3 })), {
    minLength: 1,
    maxLength: 2,
  })
  return fc.assert(
    fc.asyncProperty(
      fc.constantFrom('maven', 'gradle'),
      fc.boolean(),
      rounds,
      async (tool, isAllKnown, steps) => {
        const shop = new Shop(tool)
        await shop.analyse({ modules: isAllKnown ? undefined : ['billing'] }).cli('baseline', BASELINE)
        let before = await shop.blocked()
        for (const [settings, commands] of steps) {
          shop.analyse(settings)
          for (const command of commands) await shop.cli(...command.split(' '))
          const after = await shop.blocked()
          expect(before).toEqual(expect.arrayContaining(after))
          before = after
        }
      },
    ),
    { seed: 18, numRuns: Number(process.env.RUNS ?? 40) },
  )
})

describe.each(['maven', 'gradle'])('with %s', (tool) => {
  const suppressedThenPruned = async (settings) => {
    const shop = new Shop(tool).analyse(settings)
    await shop.cli('suppress', 'Coupon.java:10', '--reason', 'Fine')
    if (!settings.isFiltered) shop.analyse(settings)
    return { ...(await shop.cli('prune', '--write')), names: shop.read(FILTER).match(/(?<=acme\.)\w+/g) }
  }

  test('prune after suppress removes a unused rule on proof, and else says how to get that', async () => {
    expect(await suppressedThenPruned({ isHooked: true })).toMatchObject({
      code: 0,
      names: ['Basket', 'Spool', 'Made', 'Coupon'],
    })
    expect(await suppressedThenPruned({ isFiltered: true })).toMatchObject({
      code: 2,
      names: ['Basket', 'Spool', 'Made', 'Gone', 'Coupon'],
      stderr: expect.stringMatching(/run: findbugs-filter exec --capture -- (mvn|gradle) /),
    })
  })

  test.each([
    ['whole', 1, { isHooked: true }],
    ['filtered by other rules', 1, { isHooked: true, isFiltered: true }],
    ['baselined', 0, { isBaselined: true }],
    ['partial', 0, { modules: ['cart'] }],
  ])('an entry whose bug a %s analysis lacks is fixed %i times', async (_, count, settings) => {
    const shop = new Shop(tool)
      .analyse()
      .write({ [BASELINE]: report([bugIn('Tax', { type: 'DM_EXIT', instanceHash: 'x' })]) })
    expect((await shop.analyse(settings).json('--baseline', BASELINE)).counts.fixed).toBe(count)
    await shop.cli('baseline', BASELINE)
    expect(shop.read(BASELINE).includes('DM_EXIT')).toBe(count === 0)
  })
})

test.each([
  ['holds a bug that it hides', [bugIn('App')], 0],
  ['holds none', [], 2],
])("a report that %s, beside no copy of the build's filter, lets prune exit %i", async (_, bugs, code) => {
  const rules = filter('<Source name="App.java"/>', hiding('Gone'))
  const project = Project.withBugs(bugs, {
    'pom.xml': pom('top', declared({ excludeFilterFile: FILTER })),
    [FILTER]: rules,
  })
  expect((await project.cli('prune')).code).toBe(code)
  utimesSync(project.path(FILTER), new Date(), new Date(Date.now() + 60_000))
  expect((await project.cli('prune')).code).toBe(2)
})

test.each(['utf8', 'utf16le'])('a baseline in %s keeps its line ends and comments', async (encoding) => {
  const project = Project.withBugs(['A', 'C', 'E'].map((name) => bugIn(name)))
  await project.cli('baseline', BASELINE)
  const commented = (text) =>
    `\ufeff${text.replace(/^(?=.*"com.acme.C")/m, '<!-- Über C -->\n').replaceAll('\n', '\r\n')}`
  const write = async (...names) => {
    await project.write({ [REPORT]: report(names.map((name) => bugIn(name))) }).cli('baseline', BASELINE)
    return project.read(BASELINE, encoding)
  }
  const before = commented(project.read(BASELINE))
  project.write({ [BASELINE]: Buffer.from(before, encoding) })
  expect(await write('A', 'C', 'E')).toBe(before)

  const fresh = Project.withBugs(['B', 'C', 'F'].map((name) => bugIn(name)))
  await fresh.cli('baseline', BASELINE)
  expect(await write('B', 'C', 'F')).toBe(commented(fresh.read(BASELINE)))
})

test.each([
  ['pom.xml', pom('top'), 2],
  ['build.gradle.kts', 'plugins {}', 2],
  ['old.xml', `<!-- <a> -->\n${filter()}`, 2],
  [APP, java(), 2],
  ['pom-bugs.xml', report([]), 0],
  ['notes.txt', 'Anything', 0],
])('an export over %s', async (name, content, code) => {
  const project = Project.withBugs([], { [name]: content })
  expect([(await project.cli('--output-xml', name)).code, project.read(name) === content]).toEqual([
    code,
    code === 2,
  ])
})
