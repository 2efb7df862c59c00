import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { aggregator, pom, spotBugsPlugin } from '../../__tests__/support/builds.js'
import { ROOT, run } from '../../__tests__/support/process.js'
import { compare, measure, SCRATCH } from './measure.js'
import { write } from './workspace.js'

const MODULES = Array.from({ length: 20 }, (_, index) => `module${index}`)

/** A build with no filter, after the setup step, against the same build alone. */
export async function hooksAgainstNone() {
  const cwd = join(SCRATCH, 'hooks')
  const check = {
    version: '4.9.8.5',
    executions: { execution: { phase: 'compile', goals: { goal: 'check' } } },
  }
  const plugin = [
    { artifactId: 'maven-compiler-plugin', version: '3.13.0' },
    spotBugsPlugin({ fork: false }, check),
  ]
  write(
    cwd,
    'pom.xml',
    aggregator('top', MODULES, {
      properties: { 'maven.compiler.release': 17 },
      build: { plugins: { plugin } },
    }),
  )
  for (const name of MODULES) {
    write(cwd, `${name}/pom.xml`, pom(name))
    write(
      cwd,
      `${name}/src/main/java/App.java`,
      'public class App { public int size(String a) { return a.length(); } }',
    )
  }
  const env = { HOME: cwd, GRADLE_USER_HOME: join(cwd, '.gradle'), RUNNER_TEMP: SCRATCH }
  const build = (more) => measure('mvn', ['-B', '-q', 'compile'], { cwd, env: { ...env, ...more } })
  await run(process.execPath, [join(ROOT, 'dist/setup/index.js')], { cwd, env })
  await build()
  const job = join(SCRATCH, 'findbugs-filter')
  const [plain, hooked] = await compare({
    'Maven on 20 modules': () => build(),
    'The same with the hooks': () => build({ FINDBUGS_FILTER_JOB: job }),
  })
  if (readdirSync(join(job, 'manifests')).length === 0) throw new Error('No hook ran')
  return hooked.seconds / plain.seconds
}
