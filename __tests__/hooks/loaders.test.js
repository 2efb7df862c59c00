import { chmodSync, chownSync, existsSync, lstatSync, symlinkSync } from 'node:fs'
import { userInfo } from 'node:os'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { addLoader, listLoaders, removeLoader } from '../../src/hooks/loaders.ts'
import { buildExtensionClassPath } from '../../src/hooks/maven/class-path.ts'
import { snapshot } from '../support/job.js'
import { Project } from '../support/project.js'

const INIT = 'init.d/findbugs-filter.txt'

test('the loaders lie where each tool looks', () => {
  const { root } = new Project()
  const filesFor = (env, platform = 'linux') => listLoaders(env, platform).map(({ file }) => file)
  const { homedir } = userInfo()
  const ofAccount = existsSync(homedir) ? [join(homedir, '.gradle', INIT)] : []
  expect([
    filesFor({ HOME: '/h', GRADLE_USER_HOME: '/g' }),
    filesFor({ HOME: root }),
    filesFor({ HOME: '/no/such' }),
    filesFor({}),
    filesFor({ USERPROFILE: '/u', GRADLE_USER_HOME: '/g' }, 'win32'),
    filesFor({ HOME: '/h', USERPROFILE: '/u', GRADLE_USER_HOME: '/g' }, 'win32'),
  ]).toEqual([
    ['/h/.mavenrc', `/g/${INIT}`],
    [`${root}/.mavenrc`, `${root}/.gradle/${INIT}`, ...ofAccount],
    ['/no/such/.mavenrc', ...ofAccount],
    [`${homedir}/.mavenrc`, ...ofAccount],
    ['/u/.mavenrc', '/u/mavenrc_pre.cmd', '/u/mavenrc.cmd', `/g/${INIT}`],
    ['/h/.mavenrc', '/u/mavenrc_pre.cmd', '/u/mavenrc.cmd', `/g/${INIT}`],
  ])
})

describe('a home folder', () => {
  function homeWith(files) {
    const home = new Project(files)
    const loaders = listLoaders({ USERPROFILE: home.root, GRADLE_USER_HOME: home.path('g') }, 'win32')
    const each = (edit) => (job) => loaders.forEach((loader) => edit(loader, job))
    return {
      home,
      add: each(addLoader),
      remove: each(removeLoader),
      jobs: [0, 1].map(() => new Project().root),
    }
  }

  test.each([
    [{}],
    [{ '.mavenrc': '', 'g/other': '' }],
    [{ '.mavenrc': Buffer.from('A=\xe9', 'latin1'), 'mavenrc_pre.cmd': 'set A=1\r\n', 'g/init.d/own': '' }],
  ])('keeps its loaders until its last job ends, and is then as it was (%#)', (files) => {
    const { home, add, remove, jobs } = homeWith(files)
    const before = snapshot(home.root)
    remove(jobs[0])
    for (const job of [...jobs, jobs[0]]) add(job)
    remove(jobs[0])
    expect(['.mavenrc', 'mavenrc_pre.cmd', `g/${INIT}`].map((name) => home.read(name))).toEqual([
      expect.stringMatching(/^[^#]*\n# findbugs-filter begin \S+\nif .*\n# findbugs-filter end\n$/),
      expect.stringMatching(/^[^@]*\r\n@REM findbugs-filter begin \S+\r\n@if .*\r\n@REM .* end\r\n$/),
      expect.stringMatching(/^\n# findbugs-filter begin \S+\nfindbugs-filter.gradle records/),
    ])
    remove(jobs[1])
    expect(snapshot(home.root)).toEqual(before)
  })

  test("has the same Gradle script for every job, which Gradle's configuration cache needs", () => {
    const { home, add, jobs } = homeWith({})
    const readScript = (job) => (add(job), home.read('g/init.d/findbugs-filter.gradle'))
    expect(readScript(jobs[0])).toMatch(/^def job/)
    expect(readScript(jobs[1])).toBe(readScript(jobs[0]))
  })

  test('keeps a link that leads nowhere', () => {
    const { home, add, remove, jobs } = homeWith({})
    symlinkSync('dotfiles/mavenrc', home.path('.mavenrc'))
    add(jobs[0])
    expect(home.read('dotfiles/mavenrc')).toContain('findbugs-filter')
    remove(jobs[0])
    expect([lstatSync(home.path('.mavenrc')).isSymbolicLink(), existsSync(home.path('dotfiles'))]).toEqual([
      true,
      false,
    ])
  })

  test.skipIf(process.getuid?.() !== 0)("keeps another user's file theirs", () => {
    const { home, add, jobs } = homeWith({ '.mavenrc': 'A=1' })
    chownSync(home.path('.mavenrc'), 1234, 2345)
    add(jobs[0])
    expect(lstatSync(home.path('.mavenrc'))).toMatchObject({ uid: 1234, gid: 2345 })
  })

  test('is not held by a job that was killed', () => {
    const { home, add, remove, jobs } = homeWith({})
    add(home.path('gone'))
    add(jobs[0])
    remove(jobs[0])
    expect(snapshot(home.root)).toEqual({})
  })

  test('keeps its links and modes, and what a build put there', () => {
    const { home, add, remove, jobs } = homeWith({ rc: 'A=1' })
    chmodSync(home.path('rc'), 0o666)
    symlinkSync('rc', home.path('.mavenrc'))
    add(jobs[0])
    home.write({ 'g/caches/a': '', 'mavenrc_pre.cmd': `${home.read('mavenrc_pre.cmd')}set A=1` })
    remove(jobs[0])
    expect([lstatSync(home.path('.mavenrc')).isSymbolicLink(), snapshot(home.root)]).toEqual([
      true,
      {
        '.mavenrc': expect.anything(),
        rc: [0o100666, 'A=1'],
        g: expect.anything(),
        'g/caches': expect.anything(),
        'g/caches/a': expect.anything(),
        'mavenrc_pre.cmd': [expect.anything(), 'set A=1'],
      },
    ])
  })
})

describe("Maven's class path", () => {
  const set = (value) => `-Dmaven.ext.class.path=${value}`
  const FILES = {
    '.mvn/extensions.xml': '',
    'other/.mvn/maven.config': `${set('other')} # Why\n  # ${set('off')}`,
  }

  test.each([
    [[set('a'), set('b c'), 'verify'], { MAVEN_ARGS: set('d') }, 'b c:ours'],
    [[], { MAVEN_ARGS: `${set('a')} ${set('bb')}`, MAVEN_CONFIG: set('c') }, 'bb:ours'],
    [[], { JAVA_TOOL_OPTIONS: set('"a b"') }, 'a b:ours'],
    [[], { MAVEN_OPTS: set("'a b'") }, 'a b:ours'],
    [[], { MAVEN_ARGS: '-D "maven.ext.class.path=a b"' }, 'a b:ours'],
    [[set('ours:a')], {}, 'ours:a'],
    [[set('${session.rootDirectory}/a')], {}, 'TOP/a:ours'],
    [['-f', '../other/pom.xml'], {}, 'other:ours'],
    [['-B', '--file', '../other'], {}, 'other:ours'],
    [['../other'], {}, 'ours'],
  ])('with %j and %j is %s', (args, env, expected) => {
    const project = new Project(FILES)
    expect(
      buildExtensionClassPath('ours', args, env, project.path('core')).replace(project.root, 'TOP'),
    ).toBe(expected)
  })
})
