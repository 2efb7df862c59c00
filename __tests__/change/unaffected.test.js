import { existsSync, readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { afterCapture } from '../support/build-results.js'
import { pom } from '../support/builds.js'
import { Job } from '../support/job.js'
import { MODULES, REACTOR, runOf, sourceOf } from '../support/jobs.js'
import { Project } from '../support/project.js'
import { PullRequest } from '../support/pull-request.js'

const edit = (module) => ({ [sourceOf(module)]: `${REACTOR[sourceOf(module)]}// More\n` })

/** A branch with this change, whose build analysed only these modules. */
function branch(change, modules, files) {
  const project = new Project()
  project.commit({ ...REACTOR, ...files })
  project.git('switch', '-c', 'feature')
  project.commit(change)
  return afterCapture(project, ...modules.map((module) => runOf(module)))
}
const FLAGS = ['--base', 'main', '--scope', 'changed-lines', '--unused-rules', 'error']

describe('modules that were not analysed', () => {
  test.each([
    ['a leaf', edit('app'), ['app'], ['core', 'tools', 'web']],
    ['a module with its dependents', edit('web'), ['web', 'app'], ['core', 'tools']],
    ['a source and Markdown', { ...edit('tools'), 'README.md': 'Hello' }, ['tools'], ['app', 'core', 'web']],
  ])('are excused and named after a change to %s', async (_, change, modules, excused) => {
    const { conclusion, unaffectedModules, counts, stdout } = await branch(change, modules).json(...FLAGS)
    expect([conclusion, unaffectedModules.sort(), counts['unused-rules']]).toEqual(['success', excused, 0])
    expect(stdout).toContain(excused[0])
  })

  test.each([
    ['an indirect dependent', edit('core'), ['core', 'web'], 'app'],
    ['a changed module', { ...edit('app'), ...edit('tools') }, ['app'], 'tools'],
    ['a POM', { ...edit('app'), 'app/pom.xml': `${REACTOR['app/pom.xml']}\n` }, ['app'], 'core'],
    ['a resource', { ...edit('app'), 'app/src/main/resources/Template.java': '' }, ['app'], 'core'],
    ['a source outside every module', { ...edit('app'), 'shared/Util.java': '' }, ['app'], 'core'],
  ])('leave the analysis incomplete because of %s', async (_, change, modules, missing) => {
    const { conclusion, incomplete } = await branch(change, modules).json(...FLAGS)
    expect([conclusion, incomplete.join()]).toEqual(['neutral', expect.stringContaining(missing)])
  })

  test.each([
    ['in a profile', { profiles: { profile: { dependencies: { dependency: { artifactId: 'app' } } } } }],
    ['by a property', { dependencies: { dependency: { artifactId: '${which}' } } }],
    ['for its sources', { build: { sourceDirectory: '../app/src/main/java' } }],
  ])('are not excused where they use the changed module %s', async (_, content) => {
    const project = branch(edit('app'), ['app'], { 'tools/pom.xml': pom('tools', content) })
    expect((await project.json(...FLAGS)).incomplete.join()).toContain('tools')
  })

  test('leave the analysis incomplete where their old bugs count', async () => {
    const { conclusion, incomplete } = await branch(edit('app'), ['app']).json(
      '--base',
      'main',
      '--max-bugs',
      '2',
    )
    expect([conclusion, incomplete.join()]).toEqual(['neutral', expect.stringContaining('max-bugs')])
  })

  test('keep their baseline entries', async () => {
    const project = branch(edit('app'), MODULES)
    await project.cli('baseline', 'target/baseline.xml')
    const result = await afterCapture(project, runOf('app')).json(
      '--base',
      'main',
      '--baseline',
      'target/baseline.xml',
    )
    expect(result).toMatchObject({ conclusion: 'success', counts: { baselined: 1, fixed: 0 } })
  })
})

test.each([
  ['true', 'pull_request', edit('web'), /cannot affect 3 Maven modules: .*core/],
  ['true', 'pull_request', { 'known.xml': '' }, /analyses everything/],
  ['true', 'push', edit('web'), /analyses everything, because this is a push event/],
  ['false', 'pull_request', edit('web'), /^(?![^]*skip-unchanged)/],
])('the capture step with skip-unchanged: %s, on %s (%#)', async (isOn, name, head, expected) => {
  const pull = new PullRequest({ start: REACTOR, head })
  const workspace = pull.checkout([])
  const event = new Project({ event: JSON.stringify(pull.event().payload) })
  const env = {
    GITHUB_WORKSPACE: workspace.root,
    GITHUB_API_URL: (await pull.github()).url,
    GITHUB_REPOSITORY: 'acme/shop',
    GITHUB_SHA: pull.mergeSha,
    GITHUB_EVENT_NAME: name,
    GITHUB_EVENT_PATH: event.path('event'),
  }
  const job = new Job(workspace, { env })
  const { code, stdout } = await job.capture({ 'skip-unchanged': isOn, token: 'test-token' })
  expect([code, stdout]).toEqual([0, expect.stringMatching(expected)])
  const list = `${job.folder}/unchanged`
  expect(existsSync(list) && readFileSync(list, 'utf8').includes('core')).toBe(
    stdout.includes('cannot affect'),
  )
})
