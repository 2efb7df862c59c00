import { describe, expect, test } from 'vitest'
import { createLocalChange } from '../../src/change/change.ts'
import { WHOLE_FILE_ADDED } from '../../src/change/edits.ts'
import { diffTexts } from '../../src/change/text-diff.ts'
import { baseWith, reviewOf } from '../support/change.js'
import { pathOf, sourceOf } from '../support/history.js'
import { afterBuilds } from '../support/build-results.js'
import { matching } from '../support/matching.js'
import { Project, REPORT } from '../support/project.js'
import { ANALYSIS_ERROR, bug, filter, listing, report } from '../support/xml.js'

const [CART, TILL] = [pathOf('Cart'), pathOf('Till', 'web')]
const BOTH = { [CART]: ['pay'], [TILL]: ['pay'] }
const METHODS = ['pay', 'stop']
const classOf = (path) => path.replace(/.*\/|\..*/g, '')
const textOf = (path, bugs) =>
  sourceOf(
    classOf(path),
    Object.fromEntries(METHODS.map((methodName) => [methodName, bugs.includes(methodName)])),
  )

/** A built checkout, from the methods that have a bug in each file. */
function built(tree, { without, faulty, version, files } = {}) {
  const project = new Project(
    Object.fromEntries(Object.entries(tree).map(([path, bugs]) => [path, textOf(path, bugs)])),
  )
  for (const module of new Set(Object.keys(tree).map((path) => path.split('/')[0]))) {
    const paths = Object.keys(tree).filter((path) => path.startsWith(`${module}/`))
    const bugs = paths.flatMap((path) =>
      tree[path].map((method) =>
        bug({
          className: `shop.${classOf(path)}`,
          method,
          line: 4 + 3 * METHODS.indexOf(method),
          instanceHash: classOf(path) + method,
        }),
      ),
    )
    const after =
      listing(...paths.map((path) => `shop.${classOf(path)}`)) + (module === faulty ? ANALYSIS_ERROR : '')
    if (module !== without) {
      project.write({ [`${module}/${REPORT}`]: report(bugs, { after, version: version?.[module] }) })
    }
  }
  return project.write(files ?? {})
}

function diffOf(from, to, incomplete) {
  const changed = Object.keys({ ...from, ...to }).filter((path) => `${from[path]}` !== `${to[path]}`)
  const fileOf = (path) => ({
    removed: !to[path],
    edits: from[path]
      ? diffTexts(textOf(path, from[path]), to[path] ? textOf(path, to[path]) : '')
      : WHOLE_FILE_ADDED,
  })
  return { files: new Map(changed.map((path) => [path, fileOf(path)])), incomplete }
}

async function recordOf(tree, settings) {
  const { toRecord } = await reviewOf(built(tree, settings))
  return { text: toRecord().text, sha: 'a'.repeat(40), isAncestor: true }
}

/** `recorded` left the record, `base` is the commit that the change builds on, and `head` is checked. */
async function baseOf({
  recorded = BOTH,
  base = recorded,
  head = base,
  recordedBuild,
  run,
  diff = diffOf(base, head),
}) {
  const since =
    base === recorded ? undefined : { onBase: diffOf(recorded, base), change: async () => diffOf(base, head) }
  const record = { ...(await recordOf(recorded, recordedBuild)), diff: diffOf(recorded, head), since, ...run }
  return { fetchDiff: async () => diff, fetchRecordedRun: async () => record }
}

async function checkAgainstRecord(scenario) {
  const project = built(scenario.head ?? scenario.base ?? scenario.recorded ?? BOTH, scenario.headBuild)
  const result = await reviewOf(
    scenario.analyses ? afterBuilds(project, scenario.analyses) : project,
    { 'baseline-from': 'base-run' },
    createLocalChange(await baseOf(scenario)),
  )
  return {
    ...result,
    statuses: statusesOf(result),
    warnings: result.incomplete.filter((reason) => /record|^The run on/.test(reason)),
  }
}

const statusesOf = ({ findings }) =>
  findings.map(({ bug: foundBug, status }) => `${foundBug.hash} ${status}`).join(', ')
const CAPPED = { files: new Map(), incomplete: 'it is too long' }

describe('a record that is older than the base', () => {
  const OUTDATED = /changed on the base branch since the record of a{7}\./
  const fixed = { ...BOTH, [CART]: [] }
  const more = { ...BOTH, [CART]: METHODS }
  const onBase = (files) => ({
    since: { onBase: { files: new Map(Object.entries(files)) }, change: async () => diffOf(BOTH, BOTH) },
  })
  const OLD = 'Cartpay baselined, Tillpay baselined'
  const CART_SET_ASIDE = 'Cartpay out-of-scope, Tillpay baselined'

  test.each([
    [
      'lets no fixed bug come back',
      { base: fixed, head: BOTH },
      'Cartpay surviving, Tillpay baselined',
      OUTDATED,
    ],
    ['still covers the other files', { base: fixed }, 'Tillpay baselined'],
    [
      'blocks no bug that the base brought',
      { base: more },
      'Cartpay out-of-scope, Cartstop out-of-scope, Tillpay baselined',
      OUTDATED,
    ],
    [
      'need not know a new file',
      { base: { [TILL]: ['pay'] }, head: BOTH },
      'Cartpay surviving, Tillpay baselined',
    ],
    ['is outdated by a source', { run: onBase({ [CART]: {} }) }, CART_SET_ASIDE, OUTDATED],
    [
      'by one that moved',
      { run: onBase({ 'a/Basket.java': { previousPath: CART } }) },
      CART_SET_ASIDE,
      OUTDATED,
    ],
    ['by a page', { run: onBase({ 'a/Cart.jsp': {} }) }, CART_SET_ASIDE, OUTDATED],
    ['by no other file', { run: onBase({ 'docs/Cart.md': {} }) }, OLD],
    [
      'for a file that has no source too',
      { run: onBase({ [CART]: {} }), headBuild: { files: { [CART]: null } } },
      CART_SET_ASIDE,
      OUTDATED,
    ],
    [
      'and for all, if the changes are not known',
      { run: { since: { ...onBase({}).since, onBase: CAPPED } } },
      'Cartpay out-of-scope, Tillpay out-of-scope',
      OUTDATED,
    ],
    [
      "goes by the event's diff where its own is cut",
      {
        base: fixed,
        head: BOTH,
        run: { since: { onBase: diffOf(BOTH, fixed), change: async () => CAPPED } },
        diff: diffOf(BOTH, BOTH),
      },
      CART_SET_ASIDE,
      OUTDATED,
    ],
  ])('%s', async (_, scenario, statuses, warning) => {
    expect(await checkAgainstRecord(scenario)).toMatchObject({
      statuses,
      warnings: matching(warning),
      fixed: [],
    })
  })
})

describe('of the modules', () => {
  const head = { ...BOTH, [TILL]: METHODS }
  test.each([
    [
      'one that the record lacks is set aside',
      { recordedBuild: { without: 'web' } },
      'Tillpay out-of-scope',
      /^The run on a{7} did not analyse the module web,/,
    ],
    [
      'but for its changed files',
      { recordedBuild: { without: 'web' }, head },
      'Tillpay surviving, Tillstop surviving',
      /did not analyse the module web/,
    ],
    ['one that it has in part keeps its old bugs', { recordedBuild: { faulty: 'web' } }, 'Tillpay baselined'],
    [
      'and cannot tell of others',
      { recordedBuild: { faulty: 'web' }, head },
      'Tillpay baselined, Tillstop surviving',
      /analysed only a part of the module web/,
    ],
    ['one that it has whole can', { head }, 'Tillpay baselined, Tillstop surviving'],
    [
      'one that this run lacks is missed',
      { headBuild: { without: 'web' } },
      '',
      /analysed the module web, but this run has no report/,
    ],
    [
      'though it had no bug',
      { recorded: { ...BOTH, [TILL]: [] }, headBuild: { without: 'web' } },
      '',
      /analysed the module web/,
    ],
    [
      'unless the record lacks it too',
      { recordedBuild: { without: 'web' }, headBuild: { without: 'web' } },
      '',
    ],
  ])('%s', async (_, scenario, statuses, warning) => {
    expect(await checkAgainstRecord(scenario)).toMatchObject({
      statuses: ['Cartpay baselined', statuses].filter(Boolean).join(', '),
      warnings: matching(warning),
      fixed: [],
    })
  })
})

describe('an entry with no bug is fixed', () => {
  const head = { ...BOTH, [CART]: [] }
  const filtered = { files: { 'core/target/rules.xml': filter('<Bug code="NP"/>') } }
  const withRules = baseWith({ 'etc/rules.xml': '@@ -1 +1 @@\n-a\n+b' })
  const FIXED = { bug: undefined, type: 'NP_NULL_ON_SOME_PATH', path: CART, line: 4 }

  test.each([
    ['if its file was analysed', { head }, [FIXED]],
    ['or is gone', { head: { [TILL]: ['pay'] } }, [FIXED]],
    ['not by a report with an error', { head, headBuild: { faulty: 'core' } }, []],
    [
      'nor where its class was not analysed',
      { head, headBuild: { files: { [`core/${REPORT}`]: report([], { after: listing('shop.Other') }) } } },
      [],
    ],
    [
      'nor where it may be generated in an unbuilt module',
      { head: { [pathOf('Other')]: [], [TILL]: ['pay'] }, headBuild: { without: 'core' } },
      [],
    ],
    ['under a filter that did not change', { head, headBuild: filtered }, [FIXED]],
    ['not if the diff cannot tell that', { head, headBuild: filtered, run: { diff: CAPPED } }, []],
  ])('%s', async (_, scenario, expected) => {
    expect((await checkAgainstRecord(scenario)).fixed).toEqual(expected)
  })

  test('not under a filter that changed', async () => {
    expect(
      (await checkAgainstRecord({ head, headBuild: filtered, run: { diff: await withRules.fetchDiff() } }))
        .fixed,
    ).toEqual([])
  })
})

describe('past the files that a comparison lists, a rename is followed', () => {
  const head = { [pathOf('Basket')]: ['pay'], [TILL]: ['pay'] }
  const asked = []
  const fetchWholeDiff = async (isWanted) => {
    asked.push([CART, pathOf('Other')].map(isWanted))
    return diffOf(BOTH, head)
  }
  const LOST = /^Bugs in renamed files may count as new.* a{7} is incomplete: it is too long/

  test.each([
    ["by the pull request's own list", { head, run: { diff: CAPPED, fetchWholeDiff } }, []],
    [
      'or else by the trees, for the files with entries',
      { head, run: { diff: CAPPED, fetchWholeDiff }, diff: CAPPED },
      [[true, false]],
    ],
    ['by neither where the comparison is whole', { head, run: { fetchWholeDiff }, diff: CAPPED }, []],
  ])('%s', async (_, scenario, questions) => {
    asked.length = 0
    const { statuses, said } = await checkAgainstRecord(scenario)
    expect([statuses, said.warn, asked]).toEqual(['Basketpay baselined, Tillpay baselined', [], questions])
  })

  const other = { ...BOTH, [CART]: ['stop'] }
  test.each([
    [{ head: other, run: { diff: CAPPED, fetchWholeDiff, isAncestor: false } }, LOST],
    [{ head: other, run: { diff: CAPPED } }, LOST],
    [{ head: other }],
    [{ head: { ...BOTH, [CART]: METHODS }, run: { diff: CAPPED } }],
    [{ head: { ...BOTH, [CART]: [] }, run: { diff: CAPPED } }],
  ])('or a warning tells that a new bug may be an old one: %#', async (scenario, warning) => {
    expect((await checkAgainstRecord(scenario)).said.warn).toEqual(matching(warning))
  })
})

describe('with no record to go by, only the changed files count', () => {
  const head = { ...BOTH, [CART]: METHODS }
  test.each([
    [undefined, 'all', 'Cartpay surviving', /because this event has no base\. Only changed files were/],
    [
      async () => ({ why: 'it is lost' }),
      'changed-lines',
      'Cartpay out-of-scope',
      /because it is lost\. Only changed lines were/,
    ],
    [
      async () => ({ text: '2:x', sha: 'b'.repeat(40) }),
      'all',
      'Cartpay surviving',
      /the record of b{7} is damaged/,
    ],
  ])('%#', async (fetchRecordedRun, scope, status, reason) => {
    const change = createLocalChange({ fetchDiff: async () => diffOf(BOTH, head), fetchRecordedRun })
    const result = await reviewOf(built(head), { 'baseline-from': 'base-run', scope }, change)
    expect([statusesOf(result), result.incomplete]).toEqual([
      `${status}, Cartstop surviving, Tillpay out-of-scope`,
      matching(reason),
    ])
  })
})

test('against two bases, a bug is old only if both know it', async () => {
  const head = { [CART]: METHODS, [TILL]: METHODS }
  const bases = [
    await baseOf({ recorded: { ...BOTH, [CART]: METHODS }, head }),
    await baseOf({ recorded: { ...BOTH, [TILL]: METHODS }, head }),
  ]
  expect(
    statusesOf(
      await reviewOf(built(head), { 'baseline-from': 'base-run' }, { ...createLocalChange(), bases }),
    ),
  ).toBe('Cartpay baselined, Cartstop surviving, Tillpay baselined, Tillstop surviving')
})
