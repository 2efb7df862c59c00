import { join } from 'node:path'
import { expect, test } from 'vitest'
import { Job } from '../support/job.js'
import { CLI } from '../support/process.js'
import { Project } from '../support/project.js'
import { filter } from '../support/xml.js'
import { COMPARES, shop } from './maven-job.js'
import { TEXT } from './settings.js'
import { CLASSPATH } from './spotbugs.js'
import { classPathOf } from './tools.js'

/** Every release since 4.7 that Maven Central serves. */
const RELEASES = Object.entries({ 4.7: [0, 3], 4.8: [0, 6], 4.9: [0, 8], '4.10': [2, 5] }).flatMap(
  ([line, [first, last]]) =>
    Array.from({ length: last - first + 1 }, (_, index) => `${line}.${first + index}`),
)
const MAIN = 'edu.umd.cs.findbugs.FindBugs2'

async function compile(files) {
  const job = new Job(new Project(files))
  await job.run('javac', [
    '--release',
    '8',
    '-g',
    '-d',
    'build/classes',
    ...Object.keys(files).filter((name) => name.endsWith('.java')),
  ])
  await job.capture()
  return job
}

test.each(RELEASES)('SpotBugs %s is captured, with its settings', async (version) => {
  const job = await compile({
    'src/main/java/acme/Text.java': TEXT,
    'known.xml': filter('<Match><Method name="low"/></Match>'),
  })
  // The Maven and Gradle hooks add this agent themselves.
  const agent =
    version === '4.10.2' ? [`-javaagent:${join(job.folder, 'findbugs-filter-agent.jar')}=spotbugs`] : []
  const flags = [
    '-low',
    '-effort:less',
    '-omitVisitors',
    'FindReturnRef',
    '-adjustPriority',
    'DM_GC=lower',
    '-exclude',
    'known.xml',
  ]
  await job.run('java', [
    ...agent,
    '-XX:TieredStopAtLevel=1',
    '-cp',
    classPathOf(`com.github.spotbugs:spotbugs:${version}`),
    MAIN,
    ...flags,
    'build/classes',
  ])
  expect(await job.gate()).toMatchObject({
    left: expect.arrayContaining(['DM_STRING_CTOR@Text']),
    counts: { suppressed: 1, incomplete: 0 },
  })
  // Some releases add an adjustment of their own, to silence a detector that only feeds others.
  expect((await job.run(process.execPath, [CLI, 'baseline', '-'])).stdout).toMatch(
    /threshold="Low" maxRank="20" effort="less" categories="" detectorsOff="FindReturnRef" detectorsOn="" adjustments="DM_GC=1\b[^"]*" onlyAnalyze="" classVersion="52"/,
  )
})

test.each([
  ['4.10.2.0', {}],
  ['4.10.3.0', { fork: false, jvmArgs: '-Duser.home=/nowhere' }],
  ['4.10.5.0', {}],
])('Maven plugin %s is captured, with %j', async (version, configuration) => {
  const job = shop({ failOnError: false, ...configuration }, {}, { version })
  await job.capture()
  const { log } = await job.mvn()
  expect(await job.gate(), log).toMatchObject({
    left: [`${COMPARES}@Till`],
    counts: { suppressed: 1, incomplete: 0 },
  })
})

test('40,000 filtered bugs fit the heap that is enough without capture', async () => {
  const method = (_, index) => `  public byte[] encode${index}(String text) { return text.getBytes(); }`
  const classes = Array.from({ length: 400 }, (_, index) => [
    `src/main/java/acme/C${index}.java`,
    `package acme;\npublic class C${index} {\n${Array.from({ length: 100 }, method).join('\n')}\n}\n`,
  ])
  const job = await compile({
    ...Object.fromEntries(classes),
    'known.xml': filter('<Match><Bug code="Dm"/></Match>'),
  })
  const heap = `-Xmx${process.env.HEAP ?? 128}m`
  const run = (env) =>
    job.run(
      'java',
      [
        heap,
        '-cp',
        CLASSPATH,
        MAIN,
        '-exclude',
        'known.xml',
        '-visitors',
        'DefaultEncodingDetector',
        'build/classes',
      ],
      env,
    )
  expect((await run({ FINDBUGS_FILTER_JOB: '' })).log).not.toContain('OutOfMemoryError')
  expect((await run()).log).not.toContain('OutOfMemoryError')
  expect((await job.gate()).counts).toMatchObject({ suppressed: 40_000, incomplete: 0 })
})
