import { readdirSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { CLASSPATH, setup as fetchSpotBugs } from '../../__tests__/conformance/spotbugs.js'
import { ROOT, run } from '../../__tests__/support/process.js'
import { compare, measure, SCRATCH } from './measure.js'
import { write } from './workspace.js'

/** SpotBugs on a library, with a filter and an XML report: the time with capture, divided by the time without. */
export async function captureAgainstNone() {
  fetchSpotBugs()
  const libraries = dirname(CLASSPATH)
  const library = join(
    libraries,
    readdirSync(libraries).find((name) => name.startsWith('dom4j')),
  )
  const cwd = join(SCRATCH, 'capture')
  write(
    cwd,
    'known.xml',
    '<FindBugsFilter><Match><Bug category="MALICIOUS_CODE,STYLE"/></Match></FindBugsFilter>',
  )
  write(cwd, 'home/.keep', '')

  const home = join(cwd, 'home')
  const env = { HOME: home, JAVA_TOOL_OPTIONS: `-Duser.home=${home}`, RUNNER_TEMP: cwd }
  await run(process.execPath, [join(ROOT, 'dist/capture/index.js')], { cwd, env })
  const job = join(cwd, 'findbugs-filter')

  const args = [
    '-cp',
    CLASSPATH,
    'edu.umd.cs.findbugs.FindBugs2',
    '-exclude',
    'known.xml',
    '-xml:withMessages=out.xml',
    library,
  ]
  const [plain, captured] = await compare({
    'SpotBugs on dom4j': () =>
      measure('java', args, { cwd, env: { JAVA_TOOL_OPTIONS: `-Duser.home=${cwd}` } }),
    'The same with capture': () => measure('java', args, { cwd, env: { ...env, FINDBUGS_FILTER_JOB: job } }),
  })
  if (readdirSync(join(job, 'captures')).length === 0) throw new Error('Nothing was captured')
  return captured.seconds / plain.seconds
}
