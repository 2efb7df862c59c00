import { expect, test } from 'vitest'
import { declared, pom } from '../support/builds.js'
import { Project } from '../support/project.js'
import { bug, filter, java } from '../support/xml.js'

const rule = (name) => `<Match><Class name="com.acme.${name}"/></Match>`
const [LIVE, DEAD, UNBUILT] = ['App', 'Gone', 'Web'].map(rule)
const LOOSE = '<Bug code="EI"/>'
const SAYINGS = {
  diff: /^-<Match>/m,
  would: /Would remove 1 unused rule/,
  none: /No rule is known to be unused/,
  kept: /Keeping/,
  repeated: /a later rule repeats it/,
  proof: /exec --capture -- /,
  bare: /no bare argument/,
  filtered: /^\S*.*spotbugsXml.xml: The build has filtered this report with in.xml/m,
}

test.each([
  [[LIVE, DEAD], [], 'diff would'],
  [[LIVE], [], 'none'],
  [[LIVE, DEAD, UNBUILT], [], 'diff would kept proof'],
  [[LIVE, DEAD, LOOSE, LOOSE], [], 'diff would kept repeated'],
  [[LIVE], ['--include-filter', 'in.xml'], 'none'],
  [[LIVE, DEAD], ['--include-filter', LIVE], 'diff would'],
  [[LIVE, DEAD], ['rules.xml'], 'bare'],
  [[LIVE, DEAD], [], 'proof filtered', { 'pom.xml': pom('top', declared({ includeFilterFile: 'in.xml' })) }],
])('prune on %j with %j says: %s', async (rules, args, expected, files) => {
  const project = Project.withBugs([bug()], {
    'rules.xml': filter(...rules),
    'in.xml': filter(LIVE, DEAD),
    ...(rules.includes(UNBUILT) && { 'web/src/main/java/com/acme/Web.java': java() }),
    ...files,
  })
  const { stdout, stderr } = await project.cli('prune', '--exclude-filter', 'rules.xml', ...args)
  expect(
    Object.keys(SAYINGS)
      .filter((key) => SAYINGS[key].test(stdout + stderr))
      .join(' '),
  ).toBe(expected)
})
