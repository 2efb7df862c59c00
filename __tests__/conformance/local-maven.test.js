import { existsSync } from 'node:fs'
import { expect, test } from 'vitest'
import { aggregator, pom, spotBugsPlugin } from '../support/builds.js'
import { cloneOf } from '../support/jobs.js'
import { shop, source } from './maven-job.js'
import { MAVEN_FLAGS, MVN } from './tools.js'

const BUILD_CACHE = `<extensions><extension><groupId>org.apache.maven.extensions</groupId>
<artifactId>maven-build-cache-extension</artifactId><version>1.2.0</version></extension></extensions>`

/** The module desk uses till, and the change adds a class to till. Nothing uses cart. */
function changedShop(files) {
  const plugin = [
    { artifactId: 'maven-compiler-plugin', version: '3.13.0' },
    spotBugsPlugin({ excludeFilterFile: 'known.xml' }, { version: '4.9.8.5' }),
  ]
  const job = shop(undefined, {
    '.gitignore': 'target\nsaved\n',
    'pom.xml': aggregator('top', ['cart', 'till', 'desk'], {
      properties: { 'maven.compiler.release': 8 },
      build: { plugins: { plugin } },
    }),
    'desk/pom.xml': pom('desk', {
      dependencies: { dependency: { groupId: 'shop', artifactId: 'till', version: 1 } },
    }),
    'desk/src/main/java/acme/Desk.java': source('Desk'),
    ...files,
  })
  job.project.commit({})
  job.project.commit({ 'till/src/main/java/acme/Drawer.java': source('Drawer', '') })
  return job
}
const GATE = ['--base', 'HEAD^', '--scope', 'changed-lines', '--unused-rules', 'error']
const buildIn = (job, ...flags) =>
  job.cli(
    'exec',
    '--capture',
    '--skip-unchanged',
    ...GATE,
    ...flags,
    '--',
    MVN,
    ...MAVEN_FLAGS,
    `-Dmaven.build.cache.location=${job.temp.path('cache')}`,
    'package',
    '-DskipTests',
    'spotbugs:spotbugs',
  )
const listAnalysed = ({ project }) =>
  ['cart', 'till', 'desk'].filter((module) => existsSync(project.path(`${module}/target/spotbugsXml.xml`)))

test('Maven analyses the changed module and its dependent, and another checkout reaches the verdict', async () => {
  const job = changedShop()
  const { code, log } = await buildIn(job, '--save-to', 'saved')
  expect([code, log]).toEqual([0, expect.stringMatching(/skip-unchanged.*cart/)])
  expect(listAnalysed(job)).toEqual(['till', 'desk'])
  expect(existsSync(job.project.path('cart/target/classes/acme/Cart.class'))).toBe(true)

  const reader = cloneOf(job.project)
  expect(await reader.bundleJson(job.project.path('saved'), ...GATE)).toMatchObject({
    conclusion: 'success',
    unaffectedModules: ['cart'],
    counts: { total: 2 },
  })
  expect((await reader.bundleJson(job.project.path('saved'), '--max-bugs', '5')).conclusion).toBe('neutral')
})

test("nothing is skipped under Maven's build cache", async () => {
  const job = changedShop({ '.mvn/extensions.xml': BUILD_CACHE })
  const { code, log } = await buildIn(job)
  expect([code, listAnalysed(job)], log).toEqual([0, ['cart', 'till', 'desk']])
})

test('after suppress, the next check passes without another build', async () => {
  const job = shop({ failOnError: false })
  expect((await job.cli('exec', '--capture', '--', MVN, ...MAVEN_FLAGS, 'compile')).code).toBe(1)
  expect((await job.cli()).code).toBe(1)
  expect((await job.cli('suppress', 'Till.java:3', '--reason', 'Interned')).code).toBe(0)
  expect((await job.cli()).code).toBe(0)
})
