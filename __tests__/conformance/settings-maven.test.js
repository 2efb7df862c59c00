import { test } from 'vitest'
import { pom, spotBugsPlugin } from '../support/builds.js'
import { Job } from '../support/job.js'
import { CLI } from '../support/process.js'
import { Project } from '../support/project.js'
import { TEXT, weakenAndRestore } from './settings.js'
import { MAVEN_FLAGS, MVN } from './tools.js'

const SECURITY = { groupId: 'com.h3xstream.findsecbugs', artifactId: 'findsecbugs-plugin', version: '1.14.0' }
const STRONG = { threshold: 'Low', effort: 'Max', plugins: { plugin: SECURITY } }
// Maven knows neither word, and takes each for the default.
const WEAK = { threshold: 'low', effort: 'max', omitVisitors: 'DumbMethods' }

test('Maven: the settings that SpotBugs really used are compared', async () => {
  const job = new Job(new Project({ 'src/main/java/acme/Text.java': TEXT }))
  await job.capture()
  const build = (isStrong) => {
    const plugin = [
      { artifactId: 'maven-compiler-plugin', version: '3.13.0' },
      spotBugsPlugin(isStrong ? STRONG : WEAK, { version: '4.9.8.5' }),
    ]
    const text = pom('top', { properties: { 'maven.compiler.release': 8 }, build: { plugins: { plugin } } })
    job.project.write({ 'pom.xml': text.replaceAll('><', '>\n<') })
    return job.run(MVN, [...MAVEN_FLAGS, 'compile', 'spotbugs:spotbugs'])
  }
  await weakenAndRestore(job, build, (...args) => job.run(process.execPath, [CLI, ...args]), 'pom.xml')
})
