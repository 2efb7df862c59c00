import { describe, expect, test } from 'vitest'
import { aggregator, declared, pom } from '../support/builds.js'
import { APP, Project, REPORT } from '../support/project.js'
import { PullRequest } from '../support/pull-request.js'
import { bug, filter, java, report } from '../support/xml.js'

test.each([
  ['<Match><Class name="~com\\\\.acme.*"/></Match>', 2],
  ['<Match><Class name="~com\\.acme.*"/></Match>', 1],
  ['<Match><Source name="~src/main/.*"/></Match>', 2],
  ['<Match><Bug code="EI"/></Match>\nblocking.xml', 2],
  ['<FindBugsFilter><Match><Bug code="EI"/></Match></FindBugsFilter>\nblocking.xml', 2],
  ['<Match><Bug code="EI"/></Match>\n<!-- blocking.xml -->', 0],
])('the fail-filter %j ends with %i', async (rules, code) => {
  expect((await Project.withBugs([bug()]).cli('--fail-filter', rules)).code).toBe(code)
})

describe('exclude-generated', () => {
  const isExcluded = async (className, files) => {
    const project = new Project({ [REPORT]: report([bug({ className, line: 3 })]), ...files })
    return (await project.json('--exclude-generated')).counts.suppressed === 1
  }

  test.each([
    ['import javax.annotation.processing.Generated;', '@Generated', {}, true],
    ['import jakarta.annotation.*;', '@Generated', {}, true],
    ['import org.hibernate.annotations.Generated;', '@lombok.Generated', {}, true],
    ['import org.hibernate.annotations.Generated;', '@Generated', {}, false],
    ['import org.hibernate.annotations.*;', '@Generated', {}, false],
    ['import javax.annotation.*; import java.util.*;', '@Generated', {}, true],
    ['import javax.annotation.*; import org.hibernate.annotations.*;', '@Generated', {}, false],
    ['', '@org.hibernate.annotations.Generated', {}, false],
    ['', '@Generated', { 'src/main/java/com/acme/Generated.java': '@interface Generated {}' }, false],
  ])('with %j and %s', async (imports, annotation, files, expected) => {
    const source = `package com.acme; ${imports}\nclass App { ${annotation} void run() {\n go();\n } }`
    expect(await isExcluded('com.acme.App', { [APP]: source, ...files })).toBe(expected)
  })

  test.each([
    ['acme.App', 'java/build/generated/acme/App.java', true],
    ['build.generated.acme.App', 'java/build/generated/acme/App.java', false],
  ])('for %s in %s', async (className, path, expected) => {
    expect(await isExcluded(className, { [path]: java(9, className.replace('.App', '')) })).toBe(expected)
  })
})

describe('no command loses data', () => {
  test('when several suppress commands run at once', async () => {
    const lines = [10, 20, 30, 40]
    const project = Project.withBugs(lines.map((line) => bug({ method: `at${line}`, line })))
    const runs = await Promise.all(
      lines.map((line) => project.bundle('suppress', `App.java:${line}`, '--reason', 'Fine')),
    )
    expect(runs.map(({ code }) => code)).toEqual([0, 0, 0, 0])
    expect((await project.json()).counts).toMatchObject({ suppressed: 4, surviving: 0 })
  })

  test.each([
    ['a sparse checkout', (project) => project.git('sparse-checkout', 'set', 'src', 'target'), 2],
    [
      'a sparse checkout that git cannot read',
      (project) => {
        project.git('sparse-checkout', 'set', 'src', 'target')
        project.write({ '.git/HEAD': null })
      },
      2,
    ],
    [
      'a checkout in which the module is deleted',
      (project) => project.write({ 'web/src/main/java/Web.java': null }),
      0,
    ],
  ])('when prune runs in %s', async (_, removeModule, code) => {
    const rules = filter('<Match><Class name="com.acme.App"/></Match>', '<Match><Class name="Web"/></Match>')
    const project = Project.withBugs([bug()], {
      'spotbugs-exclude.xml': rules,
      'web/src/main/java/Web.java': 'class Web {}',
    })
    project.commit({})
    removeModule(project)
    expect((await project.cli('prune', '--write')).code).toBe(code)
    expect(project.read('spotbugs-exclude.xml') === rules).toBe(code === 2)
  })

  test.each([[['--prune']], [[]]])('when baseline %j is given our own export', async (flags) => {
    const project = Project.withBugs([bug()])
    await project.cli('baseline', 'known.xml')
    await project.cli('--baseline', 'known.xml', '--output-xml', 'left.xml')
    const before = project.read('known.xml')
    const run = (path) => project.cli('baseline', ...flags, 'known.xml', '--path', path)
    expect([(await run('left.xml')).code, (await run(REPORT)).code]).toEqual([2, 0])
    expect(project.read('known.xml')).toBe(before)
  })
})

describe('when the build reformats a source file', () => {
  const COMMITTED =
    'package com.acme;\nclass App { void run() {\n  prepare(); log(text.trim(),\n     1); } }\n'
  const FORMATTED =
    'package com.acme;\n\nclass App {\n  void run() {\n    prepare();\n    log(text.trim(), 1);\n    added();\n  }\n}\n'

  test.each(['merge', 'feature'])(
    'a bug in a checkout of %s is put on its committed line, or listed',
    async (branch) => {
      const pull = new PullRequest({ start: { 'README.md': '' }, head: { [APP]: COMMITTED } })
      const bugs = [bug({ line: 6 }), bug({ type: 'DM_EXIT', line: 7 })]
      const workspace = pull.checkout(bugs, branch).write({ [APP]: FORMATTED })
      const { places, outputs, summary } = await workspace.action(
        {},
        { hub: await pull.github(), event: pull.event() },
      )
      expect([places, outputs.unlocated, outputs.blocking]).toEqual([[`${APP}:3`], '1', '2'])
      expect(summary).toContain('the build rewrote its file')
    },
  )

  test("the base branch's edits to that file are left out too, without fetching the file", async () => {
    const addHeader = (text) => `// Copyright\n// Acme\n${text}`
    const pull = new PullRequest({
      start: { [APP]: COMMITTED },
      head: { 'README.md': '' },
      later: { [APP]: addHeader(COMMITTED) },
    })
    const hub = await pull.github()
    const workspace = pull.checkout([bug({ line: 8 })]).write({ [APP]: addHeader(FORMATTED) })
    expect((await workspace.action({}, { hub, event: pull.event() })).places).toEqual([`${APP}:3`])
    expect(hub.requests.filter(({ line }) => line.includes('/contents/'))).toEqual([])
  })

  test('changed-lines counts the statement that the change added, and not those that only the formatter touched', async () => {
    const pull = new PullRequest({
      start: { [APP]: COMMITTED.replace('log(text.trim(),\n     1); ', '') },
      head: { [APP]: COMMITTED },
    })
    const bugs = [bug({ type: 'DM_GC', line: 5 }), bug({ line: 6 })]
    const workspace = pull.checkout(bugs, 'feature').write({ [APP]: FORMATTED })
    const { check, outputs } = await workspace.action(
      { scope: 'changed-lines' },
      { hub: await pull.github(), event: pull.event() },
    )
    expect([check.annotations, outputs['out-of-scope']]).toMatchObject([
      [{ start_line: 3, title: expect.stringContaining('NP_') }],
      '1',
    ])
  })
})

test.each([
  ['${maven.multiModuleProjectDirectory}/target', [REPORT], 'neutral'],
  ['${project.build.directory}', [`cart/${REPORT}`, `till/${REPORT}`], 'success'],
])('modules that write their report to %s', async (folder, reports, conclusion) => {
  const project = new Project({
    'pom.xml': aggregator('top', ['cart', 'till'], declared({ spotbugsXmlOutputDirectory: folder })),
    'cart/pom.xml': pom('cart'),
    'till/pom.xml': pom('till'),
    'cart/src/main/java/Cart.java': 'class Cart {}',
    'till/src/main/java/Till.java': 'class Till {}',
    ...Object.fromEntries(reports.map((path) => [path, report([])])),
  })
  const result = await project.json('--path', '**/spotbugsXml.xml')
  expect([result.conclusion, /cart, till all write/.test(result.stderr)]).toEqual([
    conclusion,
    conclusion === 'neutral',
  ])
})
