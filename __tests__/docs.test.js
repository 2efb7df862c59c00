import { existsSync, readdirSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { format } from 'prettier'
import { describe, expect, test } from 'vitest'
import { parse } from 'yaml'
import { KNOWN_ATTRIBUTES } from '../src/filter/clause.ts'
import { OptionReader, readOptions, readPublishOptions } from '../src/review/options.ts'
import { MANIFEST, ROOT, run } from './support/process.js'
import { Project, SOURCE, startGitHub } from './support/project.js'
import { ACTION_NAME, readPage, WORKFLOWS } from './support/recipes.js'
import { filter } from './support/xml.js'

test("the reference's tables are those of action.yml", async () => {
  const asCode = (value = '') =>
    value
      .split('\n')
      .filter(Boolean)
      .map((line) => `\`${line}\``)
      .join('<br>')
  const rows = (entries, cells) =>
    Object.entries(entries).map(([name, entry]) => `| \`${name}\` | ${cells(entry).join(' | ')} |`)
  const tables = {
    inputs: [
      '| Input | Default | Meaning |',
      '|-|-|-|',
      ...rows(MANIFEST.inputs, (input) => [asCode(input.default), input.description]),
    ],
    outputs: ['| Output | Meaning |', '|-|-|', ...rows(MANIFEST.outputs, (output) => [output.description])],
  }
  const page = readPage('docs/reference.md').replace(
    /(<!-- (\w+) -->)[^]*?(<!-- \/\2 -->)/g,
    (_, start, name, end) => [start, '', ...tables[name], '', end].join('\n'),
  )
  await expect(
    await format(page, { parser: 'markdown', embeddedLanguageFormatting: 'off' }),
  ).toMatchFileSnapshot('../docs/reference.md')
})

test('action.yml declares the inputs that are read, with the defaults of the code', () => {
  const asked = new Set()
  const read = (valueOf) => {
    const reader = new OptionReader((name) => (asked.add(name), name === 'token' ? undefined : valueOf(name)))
    return [readOptions(reader), readPublishOptions(reader)]
  }
  expect(read((name) => MANIFEST.inputs[name].default)).toEqual(read(() => undefined))
  expect([...asked].sort()).toEqual(Object.keys(MANIFEST.inputs).sort())
})

test('links between pages lead somewhere', () => {
  const anchors = (page) =>
    readPage(page)
      .match(/(?<=^#+ ).*/gm)
      .map((heading) =>
        heading
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-'),
      )
  for (const page of [
    'README.md',
    ...readdirSync(join(ROOT, 'docs'))
      .filter((name) => name.endsWith('.md'))
      .map((name) => `docs/${name}`),
  ]) {
    for (const [, path, anchor] of readPage(page).matchAll(/\]\((?!http)([^)#]*)(?:#([^)]+))?\)/g)) {
      const target = path ? join(dirname(page), path) : page
      expect(existsSync(join(ROOT, target)), `${page}: ${path}`).toBe(true)
      if (anchor) expect(anchors(target), page).toContain(anchor)
    }
  }
})

describe("the README's commands", () => {
  const commands = readPage('README.md')
    .match(/^(?:findbugs-filter|npm run) [^#\n]*/gm)
    .map((line) => line.trim())

  test('npm run sample tells its story on one screen', async () => {
    expect(commands).toContain('npm run sample')
    const [, script] = JSON.parse(readPage('package.json')).scripts.sample.split(' ')
    const { code, stdout } = await run(process.execPath, [script], { cwd: ROOT })
    expect([code, stdout]).toEqual([
      0,
      expect.stringMatching(/found 19 bugs[^]*hides 7[^]*Checkout.java:11[^]*Failed: 1 blocking bug/),
    ])
    expect(stdout.split('\n').length).toBeLessThan(25)
  })

  test('run one after the other on the sample', async () => {
    const project = Project.sample()
    project.commit({})
    // `exec` needs Java, so the Maven suite runs it.
    for (const command of commands.filter((line) => /^findbugs-filter (?!exec)/.test(line))) {
      const [, ...args] = command.match(/(?<=")\w[^"]*|[^\s"]+/g)
      const { code, stderr } = await project.cli(...args)
      expect(code, `${command}: ${stderr}`).toBe(0)
    }
    expect((await project.json('--baseline', 'spotbugs-baseline.xml')).counts).toMatchObject({
      suppressed: 8,
      baselined: 11,
    })
  })
})

describe('the filter reference', () => {
  const examples = [...readPage('docs/filters.md').matchAll(/```xml\n([^`]*)```\n\nMatches: (.*)/g)].map(
    ([, xml, types]) => ({ xml, types: types.match(/\w+/g) }),
  )

  test('has an example of every clause', () => {
    expect(new Set(examples.flatMap(({ xml }) => xml.match(/(?<=<)\w+/g)))).toEqual(
      new Set(KNOWN_ATTRIBUTES.keys()),
    )
  })

  test.each(examples)('example %# matches what it says', async ({ xml, types }) => {
    const { bugs, notes } = await Project.sample()
      .write({ 'spotbugs-exclude.xml': filter(xml) })
      .json()
    expect(
      bugs
        .filter(({ status }) => status === 'suppressed')
        .map(({ type }) => type)
        .sort(),
    ).toEqual(types)
    expect(notes).toEqual([])
  })
})

describe('on the sample, the step of the recipe', () => {
  const EXPECTED = {
    'findbugs-filter': { baselined: '12', conclusion: 'success' },
    'A baseline in the repository': { baselined: '12', conclusion: 'success' },
    'Blocking on some bugs only': { surviving: '12', conclusion: 'failure' },
  }
  const steps = WORKFLOWS.flatMap(({ heading, yaml }) =>
    Object.values(parse(yaml).jobs).flatMap((job) =>
      job.steps
        .filter(({ uses, with: inputs }) => uses === ACTION_NAME && !inputs?.['save-to'])
        .map((step) => ({ heading, inputs: step.with ?? {} })),
    ),
  )

  const unlike = new Map(steps.map((step) => [JSON.stringify([step.inputs, EXPECTED[step.heading]]), step]))

  test.each([...unlike.values()])('$heading works', async ({ heading, inputs }) => {
    const [project, temp] = [Project.sample(), new Project()]
    if (inputs.path) await project.cli('--save-to', inputs.path.replace('${{ runner.temp }}', temp.root))
    if (inputs['exclude-filter']) {
      project.write({ [inputs['exclude-filter']]: project.read('spotbugs-exclude.xml') })
    }
    const command = /^findbugs-filter (baseline .*)/m.exec(readPage('docs/recipes.md'))[1]
    if (inputs.baseline) expect((await project.cli(...command.split(' '))).code).toBe(0)

    const filled = JSON.stringify(inputs).replaceAll('${{ runner.temp }}', temp.root)
    const hub = await startGitHub({ origin: project })
    const push = async () => {
      const event = {
        sha: inputs['baseline-from'] && project.commit({}),
        payload: { ref: 'refs/heads/main' },
      }
      return project.action(JSON.parse(filled), { hub, event, main: SOURCE })
    }
    if (inputs['baseline-from']) await push()
    const { outputs } = await push()
    expect(outputs).toMatchObject({
      unlocated: '0',
      ...(EXPECTED[heading] ?? { suppressed: '7', surviving: '12' }),
    })
  })
})
