import { expect, test } from 'vitest'
import { aggregator, declared, pom } from '../support/builds.js'
import { reviewOf } from '../support/change.js'
import { Project, REPORT } from '../support/project.js'
import { bug, filter, report } from '../support/xml.js'

const RULES = Object.fromEntries(
  ['a.xml', 'b.xml', 'c.xml'].map((name) => [name, filter('<Bug code="NP"/>')]),
)
const LOST = report([bug({ className: 'com.acme.Lost' })])
const applied = ({ filters }) =>
  filters.map(({ filter: { file, mode }, basis }) => `${mode} ${file} by ${basis.kind}`)

test.each([
  [
    'share one',
    { excludeFilterFile: 'a.xml,b.xml' },
    { excludeFilterFile: 'c.xml,b.xml' },
    ['exclude b.xml by build file'],
  ],
  ['share none', { excludeFilterFile: 'a.xml' }, { excludeFilterFile: 'c.xml' }, []],
  [
    'share an include filter',
    { includeFilterFile: 'a.xml' },
    { includeFilterFile: 'a.xml' },
    ['include a.xml by build file'],
  ],
  [
    'differ, but one is skipped',
    { excludeFilterFile: 'a.xml' },
    { skip: true },
    ['exclude a.xml by build file'],
  ],
  ['are all skipped', { excludeFilterFile: 'a.xml', skip: true }, { skip: true }, []],
])('a bug that may be in any module, when the modules %s', async (_, core, web, expected) => {
  const project = new Project({
    ...RULES,
    'pom.xml': aggregator('top', ['core', 'web']),
    'core/pom.xml': pom('core', declared(core)),
    'web/pom.xml': pom('web', declared(web)),
    'reports/one.xml': LOST,
  })
  expect(applied(await reviewOf(project, { path: 'reports' }))).toEqual(expected)
})

test('conventional files apply from the top down, and a named one in their place', async () => {
  const project = new Project({
    ...RULES,
    'spotbugs-exclude.xml': RULES['a.xml'],
    'core/spotbugs-exclude.xml': RULES['a.xml'],
    [`core/${REPORT}`]: LOST,
  })
  const { findings } = await reviewOf(project)
  expect(findings[0].filters.map(({ file }) => file)).toEqual([
    'spotbugs-exclude.xml',
    'core/spotbugs-exclude.xml',
  ])
  const named = await reviewOf(project, { 'exclude-filter': 'a.xml' })
  expect([applied(named), named.said.info.join()]).toEqual([
    ['exclude a.xml by input'],
    expect.not.stringContaining('Not using'),
  ])
})
