import { execFileSync } from 'node:child_process'
import { existsSync, readdirSync } from 'node:fs'
import { expect, test } from 'vitest'
import { Project, REPORT, startGitHub } from '../support/project.js'
import { seeded } from '../support/random.js'
import { bugsOf } from '../support/sources.js'
import { filter } from '../support/xml.js'
import { analyse } from './analyse.js'
import { JavaProject } from './generate-java.js'
import { jarOf } from './tools.js'

const SEED = process.env.SEED ?? 'edits'
const FORMATTER = 'com.google.googlejavaformat:google-java-format:1.28.0:all-deps'
const CLASSES = 180

/** A newer javac numbers lambdas in another order. */
function newerJavac() {
  const folder = '/usr/lib/jvm'
  const newer = existsSync(folder) ? readdirSync(folder).find((name) => /\b2[3-9]\b/.test(name)) : undefined
  return process.env.NEWER_JAVAC ?? (newer ? `${folder}/${newer}/bin/javac` : 'javac')
}

test('after everyday edits every new bug blocks, and under 1% of the old ones', async () => {
  const java = new JavaProject(seeded(SEED), CLASSES)
  const { files: before } = java.render()
  const project = new Project({ ...before, '.gitignore': 'target/\nresult.json\n' })
  const baseSha = project.commit({})
  analyse(project)
  await project.bundle('--output-xml', 'export.xml')
  expect((await project.bundle('baseline', 'baseline.xml')).code).toBe(0)
  const hub = await startGitHub({ origin: project })
  await project.action({}, { hub, event: { sha: baseSha, payload: { ref: 'refs/heads/main' } } })

  const edits = java.edit()
  const { files: after, newLines } = java.render()
  project.git('switch', '-c', 'feature')
  const headSha = project.commit({
    ...Object.fromEntries(Object.keys(before).map((path) => [path, null])),
    ...after,
  })
  const found = bugsOf(analyse(project, { javac: newerJavac() }))
  expect(edits.length).toBeGreaterThanOrEqual(300)

  const tally = ({ bugs }) => {
    const isNew = ({ index, path }) =>
      found[index].lines.some(({ start, synthetic }) => !synthetic && newLines[path].has(start))
    const describe = ({ type, path, line }) => `${type} ${path}:${line}`
    const [added, old] = [bugs.filter(isNew), bugs.filter((bug) => !isNew(bug))]
    return {
      added: added.length,
      old: old.length,
      unflagged: added
        .filter(({ path }) => !bugs.some((bug) => bug.path === path && bug.status === 'surviving'))
        .map(describe),
      missed: added.filter(({ status }) => status !== 'surviving').map(describe),
      blocked: old.filter(({ status }) => status === 'surviving').map(describe),
    }
  }
  hub.pull = {
    number: 7,
    head: { sha: headSha, ref: 'feature', repo: { full_name: 'acme/shop' } },
    base: { sha: baseSha, ref: 'main' },
  }
  const event = { name: 'pull_request', sha: headSha, payload: { pull_request: hub.pull } }
  await project.action({ 'baseline-from': 'base-run', 'output-json': 'result.json' }, { hub, event })
  const results = {
    'a baseline file': tally(await project.bundleJson('--baseline', 'baseline.xml', '--base', 'main')),
    'an exported report': tally(await project.bundleJson('--baseline', 'export.xml', '--base', 'main')),
    "the run's record": tally(JSON.parse(project.read('result.json'))),
  }
  const withoutDiff = {
    'a baseline file, with no diff': tally(await project.bundleJson('--baseline', 'baseline.xml')),
    'an exported report, with no diff': tally(await project.bundleJson('--baseline', 'export.xml')),
  }
  for (const [name, { added, old, missed, unflagged, blocked }] of Object.entries({
    ...results,
    ...withoutDiff,
  })) {
    console.log(
      `${edits.length} edits, ${name}: ${missed.length} of ${added} new bugs missed, ${blocked.length} of ${old} old ones blocked`,
    )
    // With no diff, a new bug and its old twin in one class may trade places. The class is red all the same.
    expect.soft(name in results ? missed : unflagged, name).toEqual([])
    expect(added).toBeGreaterThan(50)
    if (name in results) {
      expect.soft(blocked.length / old, `${name}: ${blocked.join('\n')}`).toBeLessThan(0.01)
    }
  }
})

test('a formatter brings in no bug by either method, and a bug planted after it is found by both', async () => {
  const project = new Project({
    ...new JavaProject(seeded(SEED), 60).render().files,
    '.gitignore': 'target/',
  })
  const base = project.commit({})
  const { length } = bugsOf(analyse(project))
  await project.bundle('baseline', 'baseline.xml')
  const paths = project.git('ls-files', '*.java').trim().split('\n')
  const survivors = async () => {
    analyse(project)
    const methods = [
      ['--baseline', 'baseline.xml'],
      ['--scope', 'changed-lines'],
    ]
    return Promise.all(
      methods.map(async (args) => (await project.bundleJson('--base', base, ...args)).counts.surviving),
    )
  }
  // In one line each, so that the formatter has to lay out every statement.
  project.write(Object.fromEntries(paths.map((path) => [path, project.read(path).replace(/\s+/g, ' ')])))
  execFileSync('java', ['-jar', jarOf(FORMATTER), '--aosp', '--replace', ...paths], { cwd: project.root })
  expect(project.git('diff', '--name-only').trim().split('\n')).toEqual(paths)
  expect([length > 300, await survivors()]).toEqual([true, [0, 0]])
  project.write({
    [paths[0]]: project.read(paths[0]).replace(/\}\s*$/, 'void late(String a) { a.trim(); }}'),
  })
  expect(await survivors()).toEqual([1, 1])
})

test('what a fail-filter blocks is what SpotBugs includes with it', async () => {
  const project = new Project(new JavaProject(seeded(SEED), 20).render().files)
  const rules = filter(
    '<Match><Bug category="CORRECTNESS"/><Package name="shop.web"/></Match>',
    '<Match><Bug code="EI"/></Match>',
  )
  analyse(project.write({ 'gate.xml': rules }))
  const { bugs } = await project.bundleJson('--fail-filter', 'gate.xml')
  const blocking = bugs.filter((bug) => bug.blocking).map((bug) => `${bug.type} ${bug.class}`)
  const included = bugsOf(analyse(project, { flags: ['-include', project.path('gate.xml')] }))
  expect(included.map(({ type, classes }) => `${type} ${classes[0].className}`).sort()).toEqual(
    blocking.sort(),
  )
  expect(Math.min(blocking.length, bugs.length - blocking.length)).toBeGreaterThan(20)
})

test('SpotBugs takes a written baseline, and finds only the new bugs beside it', async () => {
  const java = new JavaProject(seeded(SEED), 20)
  const project = new Project(java.render().files)
  const all = bugsOf(analyse(project))
  await project.bundle('baseline', 'baseline.xml')
  expect(project.read('baseline.xml').length / all.length).toBeLessThan(2200 / 3)

  project.write({
    'src/main/java/Late.java': 'public class Late { public void run(String text) { text.trim(); } }',
  })
  const left = bugsOf(analyse(project, { flags: ['-excludeBugs', project.path('baseline.xml')] }))
  expect(all.length).toBeGreaterThan(50)
  expect(left.map(({ type, classes }) => `${type} ${classes[0].className}`)).toEqual([
    'RV_RETURN_VALUE_IGNORED Late',
  ])
  expect(project.read(REPORT)).toContain('errors="0"')
})
