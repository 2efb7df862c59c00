import { expect, test } from 'vitest'
import { aggregator, declared, pom } from '../support/builds.js'
import { reviewOf } from '../support/change.js'
import { afterBuilds } from '../support/build-results.js'
import { Project, REPORT } from '../support/project.js'
import { ANALYSIS_ERROR, bug, filter, listing, report } from '../support/xml.js'

const CORE = `core/${REPORT}`
const [CART, TILL, TEST] = [
  'core/src/main/java/shop/Cart.java',
  'web/src/main/java/shop/web/Till.java',
  'core/src/test/java/shop/CartTest.java',
]
const OTHER = bug({ type: 'DM_EXIT', className: 'shop.Other' })
const coreWith = (after = '') => ({ [CORE]: report([OTHER], { after: listing('shop.Cart') + after }) })
const WEB_BUILT = { [`web/${REPORT}`]: report([], { after: listing('shop.web.Till', 'shop.web.Drawer') }) }

/** Why a rule that matches nothing is kept, or `dead`. Of two modules, only core is analysed. */
async function unusedReason(clauses, files, analyses) {
  const project = new Project({
    'pom.xml': aggregator('top', ['core', 'web'], declared({})),
    'core/pom.xml': pom('core'),
    'web/pom.xml': pom('web'),
    [CART]: 'package shop; class Cart {}',
    [TEST]: 'package shop; class CartTest {}',
    [TILL]: 'package shop.web; class Till { class Slot { class Lid {} } void open() {} } class Drawer {}',
    'rules.xml': filter(`<Match>${clauses}</Match>`),
    ...coreWith(),
    ...files,
  })
  const { audit } = await reviewOf(analyses ? afterBuilds(project, analyses) : project, {
    'exclude-filter': 'rules.xml',
  })
  return audit.unused.map(({ kind, why }) => why?.replace(' exists and was not analysed', '') ?? kind).join()
}
const named = (...names) => names.map((name) => `<Class name="${name}"/>`).join('')
const NP = '<Bug code="NP"/>'

test.each([
  [NP + named('shop.Cart'), 'dead'],
  [NP + named('shop.web.Till$1'), TILL],
  [named('shop.web.Drawer'), TILL],
  [named('shop.CartTest'), TEST],
  [named('other.Gone'), 'dead'],
  [named('shop.web.made.Gone'), expect.stringContaining('may be generated in web,')],
  [named('shop.web.Gone'), 'dead', WEB_BUILT],
  [named('shop.web.Gone'), 'dead', { 'web/pom.xml': pom('web', declared({ skip: true })) }],
  [named('shop.Gone'), 'dead'],
  [NP, TILL],
  [NP, 'dead', WEB_BUILT],
  ['<Source name="CartTest.java"/>', TEST],
  ['<Source name="Gone.java"/>', 'dead'],
  [`<Or>${named('shop.Cart', 'shop.CartTest')}</Or>`, TEST],
  [`<Or>${named('shop.Cart', 'shop.Gone')}</Or>`, 'dead'],
  [`<Or>${named('shop.CartTest')}${NP}</Or>`, 'dead', WEB_BUILT],
  [`<Or><And>${named('shop.CartTest')}${NP}</And>${named('shop.Cart')}</Or>`, TEST],
  [`<Or><And>${NP}<Confidence value="1"/></And>${named('shop.CartTest')}</Or>`, 'dead', WEB_BUILT],
  [named('~.*Drawer'), TILL],
  [named('~.*TillKt'), TILL],
  [named('~.*Gone'), 'dead'],
  [named('~shop\\.web\\.Till\\$Slot'), TILL],
  [named('~.*Till\\$.*\\$(Lid)'), TILL],
  [named('~shop\\.web\\.Till\\$Gone'), 'dead'],
  [named('~shop\\.web\\.Till\\$open'), 'dead'],
])('the rule %s: %s', async (clauses, expected, files) => {
  expect(await unusedReason(clauses, files)).toEqual(expected)
})

const PLUGIN = '<Bug pattern="NP_ALWAYS_NULL,SQL_INJECTION_JDBC"/>'
const LACKS_PLUGIN = expect.stringContaining('ran without plugins')
test.each([
  [PLUGIN + named('shop.Cart'), LACKS_PLUGIN],
  [PLUGIN + named('~.*Cart'), LACKS_PLUGIN],
  [PLUGIN + named('shop.Gone'), 'dead'],
  [
    PLUGIN + named('shop.Cart'),
    'dead',
    {
      [CORE]: coreWith()[CORE].replace(
        '</Project>',
        '<Plugin id="com.h3xstream.findsecbugs" enabled="true"/>$&',
      ),
    },
  ],
  [named('shop.Cart'), expect.stringContaining('is incomplete'), coreWith(ANALYSIS_ERROR)],
  [named('shop.web.Till'), 'dead', coreWith(ANALYSIS_ERROR)],
])('with both modules analysed, the rule %s: %s', async (clauses, expected, files) => {
  expect(await unusedReason(clauses, { ...WEB_BUILT, ...files })).toEqual(expected)
})

test.each([
  ['baseline', report([bug({ className: 'shop.Cart' }), bug()]), true],
  ['baseline', report([bug()]), false],
  ['exclude', filter('<Bug code="EI"/>'), true],
])('where the build applied another %s, a rule may be kept (%#)', async (kind, content, isKept) => {
  const files = [{ name: 'other.xml', kind, isLifted: false }]
  expect(
    await unusedReason(named('shop.Cart'), { 'other.xml': content }, [{ module: 'core', files }]),
  ).toMatch(isKept ? /may have filtered the bug out .* with other.xml/ : /^dead$/)
})
