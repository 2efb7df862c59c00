import { rmSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { CLI } from '../support/process.js'
import { filter } from '../support/xml.js'
import { GRADLE, gradleJob, SHAPES } from './gradle-job.js'

const [BUGGY, CLEAN] = [SHAPES['task-overrides-extension'], SHAPES['extension-filter']]
const withScript = ({ files }, lines) => ({ ...files, 'build.gradle': `${files['build.gradle']}${lines}\n` })

async function started(files, inputs) {
  const job = gradleJob(files, 'hook')
  await job.setup(inputs)
  return job
}

describe('the hook never weakens a Gradle build', () => {
  test.each([
    ['bugs that its filter leaves', BUGGY.files, 1],
    ['only bugs that its filter hides', CLEAN.files, 0],
    ['bugs that it lets pass itself', withScript(BUGGY, 'spotbugs.ignoreFailures = true'), 0],
  ])('with no gate, post decides as the build would have: %s', async (_, files, status) => {
    const job = await started(files)
    expect((await job.gradle('check')).code).toBe(0)
    const { code, stdout } = await job.post()
    expect([code, stdout.includes('uses: org/findbugs-filter@v1')]).toEqual([status, status === 1])
  })

  test('a crash fails the gate, although an older report lies there', async () => {
    const job = await started(
      withScript(CLEAN, "if (hasProperty('crash')) spotbugs.jvmArgs = ['-XX:+NoSuchOption']"),
    )
    await job.gradle('check')
    expect((await job.gate()).conclusion).toBe('success')
    await job.setup()
    expect((await job.gradle('check', '-Pcrash')).code).toBe(0)
    const { code, stdout } = await job.gate({
      'fail-on-violation': false,
      'if-incomplete': 'ignore',
      'if-no-reports': 'ignore',
    })
    expect([code, stdout]).toEqual([1, expect.stringContaining('did not write its reports')])
    await job.post()
    await job.post()
  })

  test('an analysis error fails the gate, as it does the untouched build', async () => {
    const broken =
      "compileJava.doLast { file('build/classes/java/main/acme/Till.class').with { bytes = bytes[0..200] as byte[] } }"
    const job = gradleJob(withScript(CLEAN, broken), 'hook')
    expect((await job.gradle('check')).code).toBe(1)
    await job.setup()
    expect((await job.gradle('check')).code).toBe(0)
    expect(await job.gate()).toMatchObject({
      code: 1,
      left: [],
      stdout: expect.stringMatching(/would have failed the build|spotbugsMain: crashed/),
    })
    await job.post()
  })

  test('a build that publishes fails as it did, and one that publishes locally does not', async () => {
    const publication =
      'publishing.publications.create("shop", MavenPublication) { groupId = "acme"; version = "1" }'
    const job = await started(withScript(BUGGY, `apply plugin: 'maven-publish'\n${publication}`))
    expect((await job.gradle('check', 'publishToMavenLocal')).code).toBe(0)
    expect((await job.gradle('check', 'publish')).code).toBe(1)
    expect((await job.gate()).left).toEqual(BUGGY.left)
    await job.post()
  })

  test.each([
    { task: 'githubRelease', type: 'DefaultTask', group: 'other', code: 1 },
    { task: 'releaseNotes', type: 'DefaultTask', group: 'other', code: 0 },
    { task: 'ship', type: 'DefaultTask', group: 'publishing', code: 1 },
    { task: 'ship', type: 'Courier', group: 'other', code: 1 },
    { task: 'generateChecksums', type: 'DefaultTask', group: 'publishing', code: 0 },
  ])(
    'a build that runs $task, a $type in the group $group, ends with $code',
    async ({ task, type, group, code }) => {
      const job = await started(
        withScript(
          BUGGY,
          `abstract class UploadTask extends DefaultTask {}
        abstract class Courier extends UploadTask {}
        tasks.register('${task}', ${type}) { group = '${group}'; dependsOn 'check'; doLast { println 'ran' } }`,
        ),
      )
      expect((await job.gradle(task)).code).toBe(code)
      await job.gate()
      await job.post()
    },
  )

  test('it is inert in another job and after the gate, with the configuration cache too', async () => {
    const job = await started(BUGGY.files)
    const check = ['check', '--configuration-cache', '--parallel']
    expect((await job.run(GRADLE, check, { FINDBUGS_FILTER_JOB: '' })).code).toBe(1)
    expect((await job.gradle(...check)).code).toBe(0)
    job.project.write({ 'src/main/java/acme/Till.java': null })
    const again = await job.gradle(...check)
    expect([again.code, again.log]).toEqual([0, expect.stringContaining('Reusing configuration cache')])
    expect((await job.gate()).left).toEqual(BUGGY.left)
    expect((await job.gradle(...check)).code).toBe(1)
    expect((await job.post()).code).toBe(0)
  })

  test('a later job does not reuse the configuration cache of a build that followed the gate', async () => {
    const job = await started(BUGGY.files)
    const check = ['check', '--configuration-cache']
    await job.gradle('check')
    await job.gate()
    expect((await job.gradle(...check)).code).toBe(1)
    await job.post()

    // The runner empties its temporary folder, and the next job's folder gets the same name.
    rmSync(job.folder, { recursive: true, force: true })
    delete job.env.FINDBUGS_FILTER_JOB
    await job.setup()
    expect((await job.gradle(...check)).code).toBe(0)
    expect((await job.gate()).left).toEqual(BUGGY.left)
    await job.post()
  })

  test("the user's own init script still runs", async () => {
    const job = gradleJob(CLEAN.files, 'own-script')
    job.project.write({ 'own.gradle': "println 'My own script'" })
    await job.run('sh', [
      '-c',
      'mkdir -p "$GRADLE_USER_HOME/init.d" && cp own.gradle "$GRADLE_USER_HOME/init.d"',
    ])
    await job.setup()
    expect((await job.gradle('check')).log).toContain('My own script')
    expect((await job.gate()).counts.suppressed).toBe(3)
    await job.post()
  })

  // toolVersion says 4.10 in both cases. Only plugin 4.8.0 to 5.0.15 has these two properties.
  test.each([
    ['4.2.3', true],
    ['4.8.6', false],
  ])(
    'with SpotBugs %s in the spotbugs configuration, an HTML-only task is left alone: %s',
    async (version, isLeftAlone) => {
      const job = await started(
        withScript(
          CLEAN,
          `abstract class OldTask extends com.github.spotbugs.snom.SpotBugsTask {
          @Internal String getFirstEnabledReport() { 'html' }
          @Internal String getEnabledReports() { 'html' }
        }
        dependencies { spotbugs 'com.github.spotbugs:spotbugs:${version}' }
        tasks.register('spotbugsOld', OldTask) {
          classDirs.from(sourceSets.main.output)
          reports.create('html') { required = true }
        }`,
        ),
      )
      const build = await job.gradle('spotbugsOld')
      expect([build.code, build.log.includes('Before SpotBugs 4.5')], build.log).toEqual([0, isLeftAlone])
      await job.post()
    },
  )

  test('a task of a plugin that it does not know is left as it is', async () => {
    const job = await started({
      'settings.gradle': '',
      'buildSrc/src/main/java/com/github/spotbugs/snom/SpotBugsTask.java': `package com.github.spotbugs.snom;
        public class SpotBugsTask extends org.gradle.api.DefaultTask {
          @org.gradle.api.tasks.TaskAction public void run() { throw new IllegalStateException("Bugs"); }
        }`,
      'build.gradle': "tasks.register('spotbugsMain', com.github.spotbugs.snom.SpotBugsTask)",
    })
    expect(await job.gradle('spotbugsMain')).toMatchObject({
      code: 1,
      log: expect.stringContaining('does not know this version'),
    })
    expect((await job.gate()).stdout).toContain('does not know this version')
    await job.post()
  })

  test('a build that stops before it plans its tasks leaves the analysis incomplete', async () => {
    const job = await started(
      withScript(CLEAN, "if (hasProperty('broken')) throw new GradleException('Broken')"),
    )
    await job.gradle('check')
    await job.gradle('check', '-Pbroken')
    expect(await job.gate()).toMatchObject({
      conclusion: 'neutral',
      incomplete: [expect.stringContaining('stopped before')],
    })
    await job.post()
  })
})

test('lift-filters: false leaves the report filtered', async () => {
  const job = await started(BUGGY.files, { 'lift-filters': false })
  expect((await job.gradle('check')).code).toBe(0)
  expect(await job.gate()).toMatchObject({ left: BUGGY.left, counts: { total: 2 } })
  await job.post()
})

test('exec takes an up-to-date or cached analysis for whole, and so does prune after it', async () => {
  const live = '<Match><Package name="acme"/></Match>'
  const job = gradleJob(
    { ...CLEAN.files, 'quality/a.xml': filter(live, '<Match><Class name="acme.Gone"/></Match>') },
    'hook',
  )
  const cli = (...args) => job.run(process.execPath, [CLI, ...args], { TMPDIR: job.temp.root })
  const exec = (...args) => cli('exec', '--if-incomplete', 'error', '--', GRADLE, '--build-cache', ...args)
  expect((await exec('check')).code).toBe(0)
  await job.run('touch', ['-d', '1 hour ago', 'build/reports/spotbugs/main.xml'])
  expect(await exec('check')).toMatchObject({ code: 0, log: expect.stringContaining('(up to date') })
  expect(await exec('clean', 'check')).toMatchObject({ code: 0, log: expect.stringContaining('(from cache') })
  expect((await cli('prune', '--write')).code).toBe(0)
  expect(job.project.read('quality/a.xml')).toBe(filter(live))
})
