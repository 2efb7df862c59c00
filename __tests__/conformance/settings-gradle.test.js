import { test } from 'vitest'
import { CLI } from '../support/process.js'
import { COMMON, gradleJob } from './gradle-job.js'
import { TEXT, weakenAndRestore } from './settings.js'

const script = (isStrong) => `import com.github.spotbugs.snom.*
plugins { id 'java'; id 'com.github.spotbugs' version '6.5.11' }
dependencies {
  ${isStrong ? "spotbugsPlugins 'com.h3xstream.findsecbugs:findsecbugs-plugin:1.14.0'" : ''}
}
spotbugs {
  ignoreFailures = true
  reportLevel = Confidence.valueOf('${isStrong ? 'LOW' : 'MEDIUM'}')
  effort = Effort.valueOf('${isStrong ? 'MAX' : 'MORE'}')
  ${isStrong ? '' : "omitVisitors = ['DumbMethods']"}
}
`

// The stand-in plugin ignores spotbugsPlugins.
test.skipIf(!process.env.GRADLE_PORTAL)(
  'Gradle: the settings that SpotBugs really used are compared',
  async () => {
    const job = gradleJob({}, 'settings')
    const otherSources = Object.keys(COMMON).filter((name) => name.endsWith('.java'))
    job.project.write({
      ...Object.fromEntries(otherSources.map((name) => [name, null])),
      'src/main/java/acme/Text.java': TEXT,
      'settings.gradle': 'pluginManagement { repositories { gradlePluginPortal(); mavenCentral() } }',
    })
    await job.capture()
    const build = (isStrong) => {
      job.project.write({ 'build.gradle': script(isStrong) })
      return job.gradle('spotbugsMain')
    }
    await weakenAndRestore(job, build, (...args) => job.run(process.execPath, [CLI, ...args]), 'build.gradle')
  },
)
