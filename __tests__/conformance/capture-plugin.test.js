import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { Job } from '../support/job.js'
import { Project } from '../support/project.js'
import { bugsOf } from '../support/sources.js'
import { filter } from '../support/xml.js'
import { withoutTimings } from './build-outcome.js'
import { CLASSPATH } from './spotbugs.js'
import { classPathOf } from './tools.js'

const [COMPARES, ENCODES, COPIES] = [
  'ES_COMPARING_PARAMETER_STRING_WITH_EQ',
  'DM_DEFAULT_ENCODING',
  'DM_STRING_CTOR',
]
const FILES = {
  'src/main/java/acme/Text.java': `package acme;
public class Text {
  @interface SuppressFBWarnings { String[] value() default {}; }
  public boolean isYes(String text) { return text == "yes"; }
  public byte[] encode(String text) { return text.getBytes(); }
  @SuppressFBWarnings("${COPIES}") public String copy(String text) { return new String(text); }
  public void ignore(java.io.File file) { file.delete(); }
  public String low(String text) { return text.toLowerCase(); }
}
`,
  'known.xml': filter('<Match><Bug code="ES"/></Match>', '<Match><Method name="low"/></Match>'),
}
const IGNORES = 'RV_RETURN_VALUE_IGNORED_BAD_PRACTICE'
const WHOLE_VERDICT = {
  left: [`${ENCODES}@Text`, `${IGNORES}@Text`],
  counts: { total: 3, suppressed: 1, 'suppressed-in-source': 1, incomplete: 0 },
  suppressedInSource: [{ type: COPIES, line: 6, annotations: [{ line: 6, patterns: [COPIES] }] }],
  unusedAnnotations: [],
}

async function compiledJob(files, classPath = CLASSPATH) {
  const job = new Job(new Project({ ...FILES, ...files }))
  const sources = Object.keys({ ...FILES, ...files }).filter((name) => name.endsWith('.java'))
  await job.run('javac', ['--release', '8', '-g', '-d', 'build/classes', ...sources])
  const main = ['-XX:TieredStopAtLevel=1', '-cp', classPath, 'edu.umd.cs.findbugs.FindBugs2']
  return Object.assign(job, {
    spotbugs: (...args) => job.run('java', [...main, '-exitcode', ...args, 'build/classes']),
  })
}

async function captureAndGate(job, args, inputs) {
  await job.capture()
  await job.spotbugs(...args)
  return job.gate(inputs)
}

// 4.9.2 is the first to report useless annotations, and the only one that cannot be told to pass over the plugin's own.
test.each(['4.2.3', '4.7.3', '4.9.2'])('SpotBugs %s reports the same, and is captured', async (version) => {
  const job = await compiledJob({}, classPathOf(`com.github.spotbugs:spotbugs:${version}`))
  const plain = await job.spotbugs('-exclude', 'known.xml')
  await job.capture()
  const { code, stdout } = await job.spotbugs('-exclude', 'known.xml')
  expect({ code, stdout }).toEqual({ code: 1, stdout: plain.stdout })
  expect(await job.gate()).toMatchObject(WHOLE_VERDICT)
})

test.each(['-xml:withMessages', '-html', '-sarif', '-xdocs', '-emacs'])(
  'a report in %s is the same with capture, and is all that the gate needs',
  async (format) => {
    const job = await compiledJob()
    const analyse = async () => {
      const { code, log } = await job.spotbugs('-exclude', 'known.xml', `${format}=out`)
      return { code, log, report: withoutTimings(job.project.read('out')) }
    }
    const plain = await analyse()
    await job.capture()
    expect(await analyse()).toEqual(plain)
    expect(await job.gate()).toMatchObject(WHOLE_VERDICT)
  },
)

test.each([
  [['-low']],
  [['-high']],
  [['-maxRank', '15']],
  [['-bugCategories', 'I18N']],
  [['-adjustPriority', `${COMPARES}=suppress,DM_CONVERT_CASE=raise`]],
])('with %j, the capture holds just what an unfiltered report does', async (args) => {
  const job = await compiledJob()
  const unfiltered = new Project().path('all.xml')
  await job.spotbugs(...args, `-xml=${unfiltered}`)
  const { bugs } = await captureAndGate(job, [...args, '-exclude', 'known.xml'])
  const expected = bugsOf(Project.at('/').read(unfiltered)).map(({ type }) => type)
  expect(bugs.map(({ type }) => type)).toEqual(expected)
})

test('each bug has what hid it, and the XML report of the same run is not counted again', async () => {
  const job = await compiledJob({
    'only.xml': filter('<Match><Bug code="ES,Dm"/></Match>'),
    'encoding.xml': filter(`<Match><Bug pattern="${ENCODES}"/></Match>`),
  })
  await job.spotbugs('-include', 'encoding.xml', '-xml:withMessages=old-bugs.xml')
  const args = ['-exclude', 'known.xml', '-include', 'only.xml', '-excludeBugs', 'old-bugs.xml']
  const result = await captureAndGate(job, [...args, '-xml=build/spotbugs.xml'])
  expect(result.bugs.map(({ type, status, hiddenInBuildBy }) => [type, status, hiddenInBuildBy])).toEqual([
    [ENCODES, 'baselined', ['baseline']],
    [COMPARES, 'suppressed', ['exclude']],
    [IGNORES, 'suppressed', ['include']],
  ])
  expect(result).toMatchObject({ conclusion: 'success', reports: [{ path: 'build/spotbugs.xml' }] })
})

test('a filter that SpotBugs cannot load hides nothing, and the gate warns', async () => {
  const job = await compiledJob({ 'known.xml': `\n<?xml version="1.0"?>${FILES['known.xml']}` })
  expect(await captureAndGate(job, ['-exclude', 'known.xml'])).toMatchObject({
    counts: { suppressed: 0, surviving: 3 },
    stdout: expect.stringContaining('disagree on whether known.xml hides 1 bug'),
  })
})

test.each([['-xml=out'], ['-emacs']])('an analysis error reaches the gate with %s', async (format) => {
  const job = await compiledJob()
  job.project.write({
    'build/classes/acme/Broken.class': job.project
      .read('build/classes/acme/Text.class', null)
      .subarray(0, 300),
  })
  expect((await captureAndGate(job, [format])).incomplete).toEqual([expect.stringContaining('error')])
})

describe('a failure inside the plugin', () => {
  test('leaves the run as it was, and makes the analysis incomplete', async () => {
    const job = await compiledJob({ 'known.xml': filter('<Match><Package name="acme"/></Match>') })
    await job.capture()
    const running = job.spotbugs('-exclude', 'known.xml', '-xml=build/spotbugs.xml')
    // A folder where the plugin wants to write its bugs.
    const captures = join(job.folder, 'captures')
    await expect
      .poll(() => existsSync(captures) && readdirSync(captures).length, { interval: 1, timeout: 60_000 })
      .toBe(1)
    mkdirSync(join(captures, readdirSync(captures)[0], 'bugs'))
    expect((await running).code).toBe(0)
    const { conclusion, incomplete } = await job.gate()
    expect([conclusion, incomplete]).toEqual([
      'neutral',
      expect.arrayContaining([expect.stringContaining('could not be captured')]),
    ])
  })

  test('that leaves no trace at all is no pass either', async () => {
    const job = await compiledJob({ 'known.xml': filter('<Match><Package name="acme"/></Match>') })
    await job.capture()
    writeFileSync(join(job.folder, 'captures'), 'Not a folder')
    expect((await job.spotbugs('-exclude', 'known.xml', '-xml=build/spotbugs.xml')).code).toBe(0)
    expect((await job.gate()).conclusion).toBe('neutral')
  })
})

test('the plugin records nothing for another job that shares the home folder', async () => {
  const job = await compiledJob()
  await job.capture()
  const { folder } = job
  job.env.FINDBUGS_FILTER_JOB = ''
  expect((await job.spotbugs('-sarif')).stdout).not.toContain('findbugsfilter')
  expect(existsSync(join(folder, 'captures'))).toBe(false)
})

test("SpotBugs' Ant task is captured", async () => {
  const job = await compiledJob({
    'build.xml': `<project default="spotbugs">
      <taskdef resource="edu/umd/cs/findbugs/anttask/tasks.properties"/>
      <target name="spotbugs">
        <spotbugs output="html" outputFile="build/spotbugs.html" excludeFilter="known.xml">
          <classpath><fileset dir="${CLASSPATH.slice(0, -2)}"/></classpath>
          <class location="build/classes"/>
        </spotbugs>
      </target>
    </project>`,
  })
  await job.capture()
  const ant = classPathOf('org.apache.ant:ant:1.10.15', 'com.github.spotbugs:spotbugs-ant:4.9.8')
  const { code, log } = await job.run('java', ['-cp', ant, 'org.apache.tools.ant.Main'])
  expect(code, log).toBe(0)
  expect(await job.gate()).toMatchObject(WHOLE_VERDICT)
})

test('on a SpotBugs that does not report useless annotations, the audit lists them', async () => {
  const source = `package acme;
@Text.SuppressFBWarnings("DM_EXIT")
public class Tool {
  @Text.SuppressFBWarnings("NP") public int size() { return 1; }
  public boolean is(@Text.SuppressFBWarnings("ES") String mode) { return mode == "a"; }
  public Runnable quit() { return () -> System.exit(1); }
}
`
  const job = await compiledJob(
    { 'src/main/java/acme/Tool.java': source },
    classPathOf('com.github.spotbugs:spotbugs:4.7.3'),
  )
  const { suppressedInSource, unusedAnnotations } = await captureAndGate(job, ['-low'])
  const linesOf = (annotations) => annotations.map(({ line }) => line)
  const inTool = suppressedInSource.filter(({ path }) => path.endsWith('Tool.java'))
  expect(inTool.map(({ type, annotations }) => [type, linesOf(annotations)]).sort()).toEqual([
    ['DM_EXIT', [2]],
    [COMPARES, [5]],
  ])
  expect(linesOf(unusedAnnotations)).toEqual([4])
})
