import { execFileSync } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { expect, test } from 'vitest'
import { Project } from '../support/project.js'
import { filter } from '../support/xml.js'
import { askSpotBugs, runJava } from './spotbugs.js'

/** The sample, compiled, with a function that runs a real analysis of it. */
function compiledSample() {
  const project = Project.sample()
  const sources = readdirSync(project.root, { recursive: true }).filter((name) => name.endsWith('.java'))
  execFileSync('javac', ['-g', '--release', '17', '-d', 'classes', ...sources], {
    cwd: project.root,
    stdio: 'pipe',
  })
  const sourcePath = ['core', 'web'].map((module) => project.path(`${module}/src/main/java`)).join(':')
  const analyse = async (output, ...flags) => {
    runJava(
      'edu.umd.cs.findbugs.FindBugs2',
      '-low',
      '-sourcepath',
      sourcePath,
      ...flags,
      `-xml:withMessages=${project.path(output)}`,
      project.path('classes'),
    )
    return survivors(await project.bundleJson('--exclude-filter', 'none', output))
  }
  return { project, analyse }
}

const survivors = ({ bugs }) =>
  bugs
    .filter(({ status }) => status === 'surviving')
    .map(({ type, path, line }) => `${type} ${path}:${line}`)
    .sort()

test('filters hide what they hide in a live analysis', async () => {
  const { project, analyse } = compiledSample()
  const all = await analyse('all.xml')
  project.write({
    'paths.xml': filter(
      '<Source name="~.*/web/src/main/java/.*"/>',
      `<Source name="${project.path('core/src/main/java/com/example/shop/core/Prices.java')}"/>`,
    ),
    'mixed.xml': filter(
      '<Match><Source name="Order.java"/><Not><Annotation name="java.lang.Deprecated"/></Not><Rank value="17"/></Match>',
      '<Match><Not><Source name="~.*/core/src/.*"/></Not><Confidence value="1"/></Match>',
      '<Local name="greeting"/>',
      '<Method params="int, int"/>',
    ),
  })
  const runs = [
    [['exclude', 'spotbugs-exclude.xml']],
    [['include', 'spotbugs-exclude.xml']],
    [['exclude', 'paths.xml']],
    [['include', 'mixed.xml']],
    [
      ['include', 'paths.xml'],
      ['exclude', 'spotbugs-exclude.xml'],
    ],
    [
      ['include', 'paths.xml'],
      ['include', 'mixed.xml'],
    ],
  ]
  for (const filters of runs) {
    const theirs = await analyse(
      'filtered.xml',
      ...filters.flatMap(([mode, file]) => [`-${mode}`, project.path(file)]),
    )
    const noDiscovery = filters.some(([mode]) => mode === 'exclude') ? [] : ['--exclude-filter', 'none']
    const ours = await project.bundleJson(
      'all.xml',
      ...noDiscovery,
      ...filters.flatMap(([mode, file]) => [`--${mode}-filter`, file]),
    )
    expect(survivors(ours), filters.join(' ')).toEqual(theirs)
    expect(theirs.length).toBeGreaterThan(0)
    expect(theirs.length).toBeLessThan(all.length)
  }
})

test('SpotBugs reads the exported XML, finds the same bugs in it, and takes it as a baseline', async () => {
  const { project, analyse } = compiledSample()
  const all = await analyse('all.xml')
  const exported = await project.bundleJson('all.xml', '--output-xml', 'export.xml')
  const [before, after] = askSpotBugs([
    ['report', project.path('all.xml')],
    ['report', project.path('export.xml')],
  ]).map((answer) => answer.split(' '))
  expect(after).toEqual(before.filter((_, index) => exported.bugs[index].status === 'surviving'))

  const unknown = await analyse('new.xml', '-excludeBugs', project.path('export.xml'))
  expect([...unknown, ...survivors(exported)].sort()).toEqual(all)
})

test('SpotBugs counts the same bugs in an export of several reports, xdocs among them', async () => {
  const project = Project.sample().write({
    'xdocs.xml':
      '<BugCollection><file classname="a.B"><BugInstance type="DM_EXIT" priority="High" message="m" lineNumber="3"/></file></BugCollection>',
  })
  const { counts } = await project.bundleJson(
    '*/target/spotbugsXml.xml',
    'xdocs.xml',
    '--output-xml',
    'export.xml',
  )
  runJava('edu.umd.cs.findbugs.workflow.Filter', project.path('export.xml'), project.path('rewritten.xml'))
  expect(project.read('rewritten.xml').match(/<BugInstance /g)).toHaveLength(counts.surviving)
  expect(counts.surviving).toBe(13)
})
