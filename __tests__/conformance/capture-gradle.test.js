import { rmSync } from 'node:fs'
import { basename, dirname } from 'node:path'
import { pathToFileURL } from 'node:url'
import { describe, expect, test } from 'vitest'
import { CLI } from '../support/process.js'
import { filter } from '../support/xml.js'
import { buildBothWays, removeOutputs } from './build-outcome.js'
import { GRADLE, gradleJob, SHAPES } from './gradle-job.js'
import { GRADLES } from './gradle/install.js'

const CART = 'ES_COMPARING_PARAMETER_STRING_WITH_EQ@Cart'
const hiding = (...names) => filter(...names.map((name) => `<Match><Class name="acme.${name}"/></Match>`))
/** Three bugs, of which the filter hides two. The build writes only HTML. */
const kotlinBuild = (more = '') => ({
  'settings.gradle.kts':
    'rootProject.name = "shop"\nbuildCache { local { directory = file(System.getenv("CACHE")) } }\n',
  'build.gradle.kts': `plugins {
      java
      id("com.github.spotbugs") version "6.5.11"
    }
    spotbugs { excludeFilter.set(file("known.xml")) }
    tasks.withType<com.github.spotbugs.snom.SpotBugsTask>().configureEach { reports.create("html") }
    ${more}`,
  'known.xml': hiding('Box', 'Till'),
})
const LAX = 'spotbugs { ignoreFailures.set(true) }'
const WHOLE_VERDICT = { left: [CART], counts: { total: 3, suppressed: 2, incomplete: 0 } }

function startJob(files, gradle) {
  const job = gradleJob(files, 'capture', gradle)
  job.env.CACHE = job.project.path('../cache')
  return job
}

/** One job on the runner: capture, build, gate and post. */
async function runJob(job, ...args) {
  await job.capture()
  const build = await job.gradle('check', '--console=plain', ...args)
  const gate = await job.gate()
  await job.post()
  return { ...gate, buildLog: build.log, task: /> Task :spotbugsMain ?(.*)/.exec(build.log)?.[1] }
}

describe.each(GRADLES)('Gradle $version with the Kotlin DSL', ({ gradle, home, version }) => {
  test('is unchanged by capture, in a daemon that started before the step', async () => {
    const job = startJob(kotlinBuild(), gradle)
    const { plain, captured, log } = await buildBothWays(job, () => job.gradle('check', '--console=plain'))
    expect([captured, plain.code], log).toEqual([plain, 1])
    expect(log).not.toMatch(/Starting a Gradle Daemon|findbugsFilter|findbugs-filter:/)
    expect(await job.gate()).toMatchObject({ ...WHOLE_VERDICT, places: ['src/main/java/acme/Cart.java:5'] })
    await job.post()
  })

  test('gives the verdict from caches that were filled without capture, and with it', async () => {
    const job = startJob(kotlinBuild(LAX), gradle)
    const caches = ['--build-cache', '--configuration-cache']
    expect((await job.gradle('check', ...caches)).code).toBe(0)
    expect(await runJob(job, ...caches)).toMatchObject({ ...WHOLE_VERDICT, task: '' })
    expect(await runJob(job, ...caches)).toMatchObject({
      ...WHOLE_VERDICT,
      task: 'UP-TO-DATE',
      buildLog: expect.stringContaining('Reusing configuration cache'),
    })

    const otherCheckout = startJob(kotlinBuild(LAX), gradle)
    otherCheckout.env.CACHE = job.env.CACHE
    expect(await runJob(otherCheckout, ...caches)).toMatchObject({
      ...WHOLE_VERDICT,
      task: 'FROM-CACHE',
      reports: [{ exclude: ['known.xml'] }],
    })

    job.project.write({ 'known.xml': hiding('Box', 'Till', 'Cart') })
    expect(await runJob(job, ...caches)).toMatchObject({ conclusion: 'success', task: '' })
    removeOutputs(job.project)
    expect((await job.gradle('check', ...caches)).code).toBe(0)
  })

  test('is captured through the wrapper', async () => {
    const job = startJob(kotlinBuild(LAX), gradle)
    const zip = job.home.path(`gradle-${version}-bin.zip`)
    await job.run('sh', [
      '-c',
      '[ -f "$0" ] || jar cMf0 "$0" -C "$1" "$2"',
      zip,
      dirname(home),
      basename(home),
    ])
    await job.gradle('wrapper', '--gradle-distribution-url', pathToFileURL(zip).href)
    await job.capture()
    const build = await job.run('./gradlew', ['check'])
    expect(build.code, build.log).toBe(0)
    expect(await job.gate()).toMatchObject(WHOLE_VERDICT)
    await job.post()
  })
})

test('a task that publishes after the check does not run when there is a bug', async () => {
  const release = 'tasks.register("githubRelease") { dependsOn("check"); doLast { println("Published") } }'
  const job = startJob(kotlinBuild(release))
  await job.capture()
  expect(await job.gradle('githubRelease')).toMatchObject({
    code: 1,
    log: expect.not.stringContaining('Published'),
  })
  job.project.write({ 'known.xml': hiding('Box', 'Till', 'Cart') })
  expect(await job.gradle('githubRelease')).toMatchObject({
    code: 0,
    log: expect.stringContaining('Published'),
  })
  await job.post()
})

test('a build that fails on bugs which the gate allows is told what to relax', async () => {
  const job = startJob(kotlinBuild())
  await job.capture()
  await job.gradle('check')
  expect((await job.gate()).stdout).not.toContain('ignoreFailures')
  expect(await job.gate({ 'max-bugs': 1 })).toMatchObject({
    code: 0,
    summary: expect.stringContaining('ignoreFailures = true'),
  })
  await job.post()
})

test('a build that does not compile is explained in one line', async () => {
  const job = startJob({ ...kotlinBuild(), 'src/main/java/acme/Box.java': 'class {' })
  expect((await runJob(job)).commands).toEqual([
    expect.stringMatching(/^::error::The Gradle build failed at :compileJava, not because of SpotBugs/),
  ])
})

test("a crash that the build forgives does not pass on an earlier job's capture", async () => {
  const crash = `if (hasProperty("crash")) spotbugs { jvmArgs.set(listOf("-XX:+NoSuchOption")) }\n${LAX}`
  const job = startJob({ ...kotlinBuild(crash), 'known.xml': hiding('Box', 'Till', 'Cart') })
  expect((await runJob(job)).conclusion).toBe('success')
  expect(await runJob(job, '-Pcrash')).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('could not be captured'),
  })
})

test('the plugin is loaded even where it is missing from the home folder', async () => {
  const job = startJob(kotlinBuild(LAX))
  await job.capture()
  rmSync(job.home.path('.findbugs/plugin/findbugs-filter.jar'))
  await job.gradle('check')
  expect(await job.gate()).toMatchObject(WHOLE_VERDICT)
  await job.post()
})

test('exec --capture gates, and prune then works with the filter left on', async () => {
  const job = startJob({
    ...SHAPES['extension-filter'].files,
    'quality/a.xml': hiding('Box', 'Gone', 'Cart', 'Till'),
  })
  const cli = (...args) => job.run(process.execPath, [CLI, ...args], { TMPDIR: job.temp.root })
  expect(await cli('exec', '--capture', '--', GRADLE, 'check')).toMatchObject({
    code: 0,
    log: expect.stringContaining('3 found: 3 suppressed'),
  })
  expect((await cli('prune', '--write')).code).toBe(0)
  expect(job.project.read('quality/a.xml')).toBe(hiding('Box', 'Cart', 'Till'))
})
