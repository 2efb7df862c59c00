import { once } from 'node:events'
import { existsSync, symlinkSync } from 'node:fs'
import { createServer } from 'node:http'
import { describe, expect, onTestFinished, test } from 'vitest'
import { pom } from '../support/builds.js'
import { filter } from '../support/xml.js'
import {
  addWrapper,
  buildOtherExtension,
  COMPARES,
  ENCODES,
  hiding,
  OTHER_EXTENSION,
  shop,
  source,
} from './maven-job.js'
import { MAVEN_FLAGS, MAVENS, MVN } from './tools.js'

async function started(...settings) {
  const job = shop(...settings)
  await job.setup()
  return job
}

describe('the setup step in a Maven build', () => {
  test.each([
    ['a bug that the filter leaves', {}, {}, 1],
    ['only hidden bugs', {}, { 'known.xml': hiding('Cart', 'Till') }, 0],
    ['no more bugs than it allows', { maxAllowedViolations: 1 }, {}, 0],
    ['a check that fails nothing', { failOnError: false }, {}, 0],
  ])(
    'with no gate, post decides as the untouched build does: %s',
    async (_, configuration, files, status) => {
      const job = shop(configuration, files)
      expect((await job.mvn()).code).toBe(status)
      await job.setup()
      expect((await job.mvn()).code).toBe(0)
      expect((await job.post()).code).toBe(status)
    },
  )

  test('a crash fails the build and the gate', async () => {
    const job = await started({ jvmArgs: '-XX:+NoSuchOption' })
    expect((await job.mvn()).code).toBe(1)
    expect(await job.gate({ 'if-no-reports': 'ignore', 'fail-on-violation': false })).toMatchObject({
      code: 1,
      incomplete: [
        "The analysis cart failed. The build's log says why.",
        'The analysis till was planned and did not run.',
      ],
    })
  })

  test.each(MAVENS)(
    'an analysis that Maven $version never reached leaves the result incomplete',
    async ({ mvn }) => {
      const job = await started({}, { 'till/src/main/java/acme/Till.java': 'class {' })
      expect((await job.mvn(['compile'], {}, mvn)).code).toBe(1)
      expect(await job.gate()).toMatchObject({
        conclusion: 'neutral',
        incomplete: ['The analysis till was planned and did not run.'],
      })
    },
  )

  test('a skipped module leaves the analysis complete', async () => {
    const job = await started(
      {},
      { 'till/pom.xml': pom('till', { properties: { 'spotbugs.skip': '${env.SKIP}' } }) },
    )
    await job.mvn(['compile'], { SKIP: 'true' })
    expect((await job.gate()).conclusion).toBe('success')
  })

  test('a build that publishes, another job and a build after the gate all fail as they did', async () => {
    const job = await started()
    const failure = { code: 1, log: expect.stringContaining('failed with 1 bugs') }
    expect(await job.mvn(['compile', 'deploy', '-pl', 'till'])).toMatchObject(failure)
    expect(await job.mvn(['compile'], { FINDBUGS_FILTER_JOB: '' })).toMatchObject(failure)
    expect((await job.mvn()).code).toBe(0)
    expect((await job.gate()).left).toEqual([`${COMPARES}@Till`])
    expect(await job.mvn()).toMatchObject(failure)
    expect((await job.post()).code).toBe(0)
  })

  test('a deploy goal that the POM binds to a phase does not publish a module with a bug', async () => {
    const job = await started()
    const executions = { execution: { phase: 'verify', goals: { goal: 'deploy' } } }
    const plugin = { artifactId: 'maven-deploy-plugin', version: '3.1.3', executions }
    job.project.write({ 'till/pom.xml': pom('till', { build: { plugins: { plugin } } }) })
    const target = `-DaltDeploymentRepository=local::file:${job.project.path('published')}`
    expect((await job.mvn(['verify', target])).code).toBe(1)
    expect(existsSync(job.project.path('published'))).toBe(false)
    // The plan of `compile` ends before the deploy goal.
    expect((await job.mvn(['compile', target])).code).toBe(0)
  })

  test("a deferred failure stays out of Maven's build cache", async () => {
    const extension =
      '<extension><groupId>org.apache.maven.extensions</groupId><artifactId>maven-build-cache-extension</artifactId><version>1.2.0</version></extension>'
    const job = await started({}, { '.mvn/extensions.xml': `<extensions>${extension}</extensions>` })
    const build = ['package', `-Dmaven.build.cache.location=${job.temp.path('cache')}`]
    expect((await job.mvn(build)).code).toBe(0)
    await job.gate()
    expect(await job.mvn(build)).toMatchObject({
      code: 1,
      log: expect.stringContaining('failed with 1 bugs'),
    })
  })

  test('a later clean does not take a bug away from the gate', async () => {
    const job = await started()
    await job.mvn()
    await job.mvn(['clean'])
    expect(await job.gate()).toMatchObject({
      left: [`${COMPARES}@Till`],
      places: ['till/src/main/java/acme/Till.java:3'],
    })
  })

  const both = { code: 0, log: expect.stringMatching(/left to the gate[^]*The other extension ran/) }
  const till = ['compile', '-pl', 'till']

  test.each(MAVENS)("Maven $version keeps a step's own MAVEN_OPTS and other extensions", async ({ mvn }) => {
    const job = await started({}, OTHER_EXTENSION)
    const flag = await buildOtherExtension(job, mvn)
    expect(await job.mvn(till, { MAVEN_OPTS: `-Xmx600m ${flag}` }, mvn)).toMatchObject(both)
    expect(await job.mvn([flag, ...till], {}, mvn)).toMatchObject(both)
    job.project.write({ '.mvn/maven.config': flag })
    expect(await job.mvn(till, {}, mvn)).toMatchObject(both)
  })

  test('Maven 4 keeps an extension that maven-user.properties names', async () => {
    const { mvn } = MAVENS.at(-1)
    const job = await started({}, OTHER_EXTENSION)
    const flag = await buildOtherExtension(job, mvn)
    job.project.write({ '.mvn/maven-user.properties': flag.replace('-D', '') })
    expect(await job.mvn(till, {}, mvn)).toMatchObject(both)
  })

  /** Loads the hook as the batch file does on Windows. The shell script would split a path with spaces. */
  function getAgentVariables(job, otherOptions = '') {
    symlinkSync(job.folder, job.project.path('hooks'))
    const agent = job.project.path('hooks/findbugs-filter-agent.jar')
    return { MAVEN_SKIP_RC: 'true', MAVEN_OPTS: `${otherOptions} -javaagent:${agent}` }
  }

  test.each(MAVENS)(
    "Maven $version loads the hook through the agent, beside a user's extension",
    async ({ mvn }) => {
      const job = await started({}, OTHER_EXTENSION)
      const args = [await buildOtherExtension(job, mvn), ...till]
      expect(await job.mvn(args, getAgentVariables(job), mvn)).toMatchObject(both)
      expect((await job.mvn(args, { MAVEN_SKIP_RC: 'true' }, mvn)).code).toBe(1)
    },
  )

  test('the agent works through maven-wrapper.jar too', async () => {
    const job = await started({}, OTHER_EXTENSION)
    await addWrapper(job)
    const variables = getAgentVariables(job, await buildOtherExtension(job, MVN))
    const build = await job.mvn(till, { ...variables, MAVEN_USER_HOME: job.temp.path('wrapper') }, './mvnw')
    expect(build).toMatchObject(both)
  })

  test('it works through a wrapper', async () => {
    const job = await started()
    await addWrapper(job)
    const build = await job.mvn(['compile'], { MAVEN_USER_HOME: job.temp.path('wrapper') }, './mvnw')
    expect(build.code, build.log).toBe(0)
    expect((await job.gate()).counts).toMatchObject({ total: 2, surviving: 1 })
  })

  test('a plugin that it does not know is left as it is', async () => {
    const job = await started(
      {},
      {},
      { groupId: 'org.codehaus.mojo', artifactId: 'findbugs-maven-plugin', version: '3.0.5' },
    )
    expect((await job.mvn()).log).toContain('does not know findbugs-maven-plugin 3.0.5, and left it as it is')
    expect((await job.gate()).stdout).toContain('No hook ran')
  })
})

describe('a filter', () => {
  test('at a URL is copied and applied by the gate', async () => {
    const server = createServer((_, response) => response.end(hiding('Cart'))).listen(0, '127.0.0.1')
    onTestFinished(() => server.close())
    await once(server, 'listening')
    const job = await started(
      { excludeFilterFile: `http://127.0.0.1:${server.address().port}/rules.xml` },
      { 'known.xml': '' },
    )
    await job.mvn()
    expect(await job.gate()).toMatchObject({
      left: [`${COMPARES}@Till`],
      counts: { total: 2 },
      rules: [{ matches: 1 }],
    })
  })

  test('stays on beside SARIF, and then cannot be pruned', async () => {
    const job = shop({ sarifOutput: true })
    expect((await job.cli('exec', '--', MVN, ...MAVEN_FLAGS, 'compile')).log).toContain(
      '1 found: 1 surviving',
    )
    expect(job.project.read('cart/target/spotbugsSarif.json')).not.toContain(COMPARES)
    expect([(await job.cli('prune', '--write')).code, job.project.read('known.xml')]).toEqual([
      2,
      hiding('Cart'),
    ])
  })

  test('on a full path hides no more than it does in a build that has no sources', async () => {
    const files = { 'known.xml': filter('<Match><Source name="~.*/src/main/java/.*"/></Match>') }
    for (const addSourceDirs of [false, true]) {
      const job = shop({ addSourceDirs }, files)
      const { code } = await job.mvn()
      await job.setup()
      await job.mvn()
      expect([code, (await job.gate()).code]).toEqual(addSourceDirs ? [0, 0] : [1, 1])
    }
  })
})

test('onlyAnalyze on the command line shows in the build result', async () => {
  const job = await started()
  await job.mvn(['compile', '-Dspotbugs.onlyAnalyze=acme.Cart'])
  expect(await job.gate()).toMatchObject({
    conclusion: 'neutral',
    incomplete: [expect.stringContaining('leaves out acme.Till')],
  })
})

test('after edits on filtered, baselined and partial analyses, a whole one blocks no bug that it did not', async () => {
  const job = shop(
    { excludeBugsFile: '${known.bugs}', failOnError: false },
    {
      'known.xml': hiding('Cart', 'Gone'),
      'till/src/main/java/acme/Spool.java': source(
        'Spool',
        'public byte[] of(String a) { return a.getBytes(); }',
      ),
      'cart/src/main/java/acme/Coupon.java': source('Coupon'),
    },
  )
  const whole = (...flags) => job.cli('exec', ...flags, '--', MVN, ...MAVEN_FLAGS, 'clean', 'compile')
  const edit = async () => {
    for (const command of [
      'prune --write',
      'baseline --prune bugs.xml',
      'baseline bugs.xml',
      'prune --write',
    ]) {
      await job.cli(...command.split(' '))
    }
  }
  expect((await whole()).log).toContain(ENCODES)
  await job.cli('baseline', 'bugs.xml')
  expect(existsSync(job.project.path('bugs.xml'))).toBe(true)

  await job.mvn(['clean', 'compile'])
  expect((await job.cli('suppress', 'Coupon.java:3', '--reason', 'Interned')).code).toBe(0)
  await edit()
  await job.mvn(['clean', 'compile', '-Dknown.bugs=bugs.xml'])
  await edit()
  await job.mvn(['clean'])
  await job.cli('exec', '--', MVN, ...MAVEN_FLAGS, 'compile', '-pl', 'cart')
  await edit()
  expect(job.project.read('known.xml')).toContain('Gone')
  expect(await whole('--baseline', 'bugs.xml')).toMatchObject({
    code: 0,
    log: expect.stringContaining('2 suppressed, 2 baselined'),
  })

  await edit()
  expect(job.project.read('known.xml')).not.toContain('Gone')
  expect((await whole('--baseline', 'bugs.xml')).code).toBe(0)
})
