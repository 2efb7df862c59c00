import { existsSync, rmSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { pom } from '../support/builds.js'
import { Job, snapshot } from '../support/job.js'
import { buildBothWays } from './build-outcome.js'
import { addWrapper, COMPARES, hiding, shop } from './maven-job.js'
import { CHECK, NAMES, PATTERNS, reactor, reported, survivors } from './maven-reactor.js'
import { MAVEN_FLAGS, MAVENS, MVN } from './tools.js'

const LAX = '-Dspotbugs.failOnError=false'
const WHOLE_VERDICT = { left: [`${COMPARES}@Till`], counts: { total: 2, suppressed: 1, incomplete: 0 } }

describe.each(MAVENS)('Maven $version', ({ mvn }) => {
  test('is unchanged by capture for each way to name a filter, in a lax build that does not fork', async () => {
    const job = new Job(reactor())
    const { plain, captured, log } = await buildBothWays(job, () => job.run(mvn, [...CHECK, LAX, '-T2']))
    expect([captured, plain.code], log).toEqual([plain, 0])
    const result = await job.gate()
    expect(survivors(result)).toEqual(reported(job.project))
    expect(result.counts.total).toBe(NAMES.length * PATTERNS.length)
    expect(result.stdout).not.toContain('::warning::')
    await job.post()
  })

  test('is unchanged in a strict build that forks, and the gate names the module that was not reached', async () => {
    const job = shop({ sarifOutput: true, htmlOutput: true }, { 'known.xml': hiding('Till') })
    const { plain, captured, log } = await buildBothWays(job, () => job.mvn(['compile'], {}, mvn))
    expect([captured, plain.code], log).toEqual([plain, 1])
    expect(Object.keys(plain.files)).toContain('cart/target/spotbugsSarif.json')
    expect(await job.gate()).toMatchObject({
      code: 1,
      places: ['cart/src/main/java/acme/Cart.java:3'],
      incomplete: ['The build failed on the bugs in cart. SpotBugs did not get to analyse till.'],
    })
    await job.post()
    expect(Object.keys(snapshot(job.home.root))).toEqual(['.profile'])
  })
})

async function afterCapture(...settings) {
  const job = shop(...settings)
  await job.capture()
  return job
}

test('the wrapper is captured', async () => {
  const job = await afterCapture()
  await addWrapper(job)
  await job.mvn(['compile'], { MAVEN_USER_HOME: job.temp.path('wrapper') }, './mvnw')
  expect(await job.gate()).toMatchObject(WHOLE_VERDICT)
})

test('a Maven that does not load the hook, as mvnd does not, is captured all the same', async () => {
  const job = await afterCapture()
  await job.mvn(['compile'], { MAVEN_SKIP_RC: 'true' })
  expect(await job.gate()).toMatchObject({ ...WHOLE_VERDICT, reports: [{ exclude: ['known.xml'] }, {}] })

  const stopsEarly = await afterCapture({}, { 'known.xml': hiding('Till') })
  await stopsEarly.mvn(['compile'], { MAVEN_SKIP_RC: 'true' })
  expect((await stopsEarly.gate()).incomplete).toEqual([expect.stringContaining('The module till')])
})

test.each([true, false])(
  'the plugin is loaded where the home folder lacks it, with fork %s',
  async (fork) => {
    const job = await afterCapture({ fork })
    rmSync(job.home.path('.findbugs/plugin/findbugs-filter.jar'))
    await job.mvn()
    expect(await job.gate()).toMatchObject(WHOLE_VERDICT)
  },
)

test("the plugin goes into the account's home, which Java uses whatever HOME says", async () => {
  const job = shop()
  delete job.env.JAVA_TOOL_OPTIONS
  await job.capture()
  const { log } = await job.mvn()
  const result = await job.gate()
  await job.post()
  expect([result, log]).toMatchObject([WHOLE_VERDICT, expect.not.stringContaining('findbugs.plugin')])
})

test('a goal that publishes after the check does not run when there is a bug', async () => {
  const job = await afterCapture()
  const deploy = ['deploy', `-DaltDeploymentRepository=local::file:${job.project.path('published')}`]
  expect((await job.mvn([...deploy, '-Dmaven.install.skip'])).code).toBe(1)
  const published = ['cart', 'till'].filter((name) => existsSync(job.project.path(`published/shop/${name}`)))
  expect(published).toEqual(['cart'])
  expect(await job.gate()).toMatchObject(WHOLE_VERDICT)
  expect(await job.gate({ 'max-bugs': 1 })).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('-Dspotbugs.failOnError=false'),
  })
})

test('a compile error is explained in one line', async () => {
  const job = await afterCapture({}, { 'till/src/main/java/acme/Till.java': 'class {' })
  await job.mvn()
  expect(await job.gate()).toMatchObject({
    conclusion: 'neutral',
    incomplete: [
      'The Maven build failed at maven-compiler-plugin:compile of till, not because of SpotBugs. SpotBugs did not get to analyse till.',
    ],
  })
})

test.each([[['-pl', 'cart']], [['-Dskip.till=true']]])(
  "with %j, an earlier job's report does not stand in for the module",
  async (args) => {
    const job = shop(
      {},
      {
        'known.xml': hiding('Cart', 'Till'),
        'till/pom.xml': pom('till', { properties: { 'skip.till': false, 'spotbugs.skip': '${skip.till}' } }),
      },
    )
    await job.mvn()
    await job.capture()
    await job.mvn(['compile', ...args])
    expect(await job.gate()).toMatchObject({ conclusion: 'neutral', counts: { total: 1 } })
    await job.mvn()
    expect(await job.gate()).toMatchObject({ conclusion: 'success', counts: { total: 2 } })
  },
)

test('a filter that is swapped after the build hides nothing more', async () => {
  const job = await afterCapture()
  await job.mvn()
  job.project.write({ 'known.xml': hiding('Till') })
  expect(await job.gate()).toMatchObject({
    ...WHOLE_VERDICT,
    rules: [{ file: 'known.xml', matches: 1 }],
    stdout: expect.stringContaining('known.xml has changed since the build'),
  })
})

test('exec --capture ends as the build does, and the editing commands work one after the other', async () => {
  const job = shop({}, { 'known.xml': hiding('Gone') })
  const exec = (...args) => job.cli('exec', '--capture', '--', MVN, ...MAVEN_FLAGS, 'compile', ...args)
  expect(await exec(LAX)).toMatchObject({ code: 1, log: expect.stringContaining('2 found: 2 surviving') })
  for (const command of [
    'suppress Cart.java:3 --reason A',
    'suppress Till.java:3 --reason B',
    'prune --write',
  ]) {
    const { code, log } = await job.cli(...command.split(' '))
    expect(code, log).toBe(0)
  }
  expect(job.project.read('known.xml').match(/acme\.\w+/g)).toEqual(['acme.Cart', 'acme.Till'])
  expect(await exec()).toMatchObject({ code: 0, log: expect.stringContaining('2 found: 2 suppressed') })
})
