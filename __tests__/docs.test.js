import { cpSync, existsSync, readdirSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { format } from 'prettier'
import { describe, expect, test } from 'vitest'
import { parse } from 'yaml'
import { KNOWN_ATTRIBUTES } from '../src/filter/clause.ts'
import { OptionReader, readOptions, readPublishOptions } from '../src/review/options.ts'
import { SETUP } from './support/job.js'
import { MANIFEST, ROOT } from './support/process.js'
import { Project, REPORT, SOURCE, startGitHub } from './support/project.js'
import { ACTION_NAME, readPage, WORKFLOWS } from './support/recipes.js'
import { filter } from './support/xml.js'

test("the README's tables are those of action.yml", async () => {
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
    setup: [
      '| Input | Default | Meaning |',
      '|-|-|-|',
      ...rows(SETUP.inputs, (input) => [asCode(input.default), input.description]),
    ],
    outputs: ['| Output | Meaning |', '|-|-|', ...rows(MANIFEST.outputs, (output) => [output.description])],
  }
  const readme = readPage('README.md').replace(
    /(<!-- (\w+) -->)[^]*?(<!-- \/\2 -->)/g,
    (_, start, name, end) => [start, '', ...tables[name], '', end].join('\n'),
  )
  await expect(
    await format(readme, { parser: 'markdown', embeddedLanguageFormatting: 'off' }),
  ).toMatchFileSnapshot('../README.md')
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
    'Adopting on an old code base': { baselined: '12', conclusion: 'success' },
    'A baseline in the repository': { baselined: '12', conclusion: 'success' },
    'Required checks': { blocking: '4' },
    'Blocking on some bugs only': { surviving: '12', conclusion: 'failure' },
    'A rule without a file': { suppressed: expect.stringMatching(/^[1-9]/) },
    'Matrix builds': { total: '5' },
    'Moving from another SpotBugs action': { conclusion: 'neutral' },
  }
  const steps = WORKFLOWS.flatMap(({ heading, yaml }) =>
    Object.values(parse(yaml).jobs).flatMap((job) =>
      job.steps
        .filter(({ uses }) => uses === ACTION_NAME)
        .map((step) => ({ heading, inputs: step.with ?? {} })),
    ),
  )

  const unlike = new Map(steps.map((step) => [JSON.stringify([step.inputs, EXPECTED[step.heading]]), step]))

  test.each([...unlike.values()])('$heading works', async ({ heading, inputs }) => {
    const [project, temp] = [Project.sample(), new Project()]
    for (const module of ['core', 'web']) {
      cpSync(project.path(`${module}/${REPORT}`), temp.path(`reports/${module}/${REPORT}`))
    }
    const command = /^findbugs-filter (baseline .*)/m.exec(readPage('docs/recipes.md'))[1]
    if (inputs.baseline) expect((await project.cli(...command.split(' '))).code).toBe(0)

    const filled = JSON.stringify(inputs)
      .replaceAll('${{ runner.temp }}', temp.root)
      .replaceAll('${{ matrix.module }}', 'web')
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
