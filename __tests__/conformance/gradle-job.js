import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { Job } from '../support/job.js'
import { ROOT } from '../support/process.js'
import { Project } from '../support/project.js'
import { GRADLE } from './tools.js'

/** Small builds by name. docs/contributing.md says what their keys mean. */
export const { common: COMMON, ...SHAPES } = JSON.parse(
  readFileSync(new URL('gradle/shapes.json', import.meta.url), 'utf8'),
)

/** Each test file keeps one Gradle home, so that it compiles its scripts once. */
export function gradleJob(files, homeName) {
  const project = new Project({ 'my shop/.gitignore': '' }).inside('my shop').write({ ...COMMON, ...files })
  const job = new Job(project, { env: { GRADLE_USER_HOME: join(ROOT, '.cache/gradle-homes', homeName) } })
  return Object.assign(job, { gradle: (...args) => job.run(process.env.GRADLE ?? GRADLE, args) })
}
