import { describe, expect, test } from 'vitest'
import { APP, Project, REPORT } from '../support/project.js'
import { bug, report } from '../support/xml.js'

const source = (first = 'open();') =>
  `package com.acme;\nclass App {\n  void run() {\n    go();\n  }\n  void stop() {\n    ${first}\n    halt();\n  }\n}\n`
const OLD_BUG = bug({ line: 4, instanceHash: 'a' })
const found = (type = 'CT_CONSTRUCTOR_THROW') => bug({ type, method: 'stop', line: 8, instanceHash: type })
const withPlugin = (xml) => xml.replace('<Project>', '<Project><Plugin id="acme.detectors" enabled="true"/>')
const CHECK = ['--baseline', 'known.xml', '--base', 'main']

/** A project whose baseline SpotBugs 4.7.3 wrote, and whose report is now `later`. */
async function upgraded(later, editBaseline = String) {
  const project = new Project({ [APP]: source(), [REPORT]: report([OLD_BUG], { version: '4.7.3' }) })
  await project.cli('baseline', 'known.xml')
  project.commit({ 'known.xml': editBaseline(project.read('known.xml')), '.gitignore': 'target' })
  return project.write({ [REPORT]: later })
}

const outcomeOf = ({ conclusion, counts }) => [conclusion, counts['found-by-upgrade']]
const LISTED = ['neutral', 1]
const BLOCKS = ['failure', 0]

describe('an unknown bug in untouched code', () => {
  const sameVersion = (...bugs) => report([OLD_BUG, ...bugs], { version: '4.7.3' })
  test.each([
    ['from another version', report([OLD_BUG, found('DM_EXIT')]), [], LISTED],
    ['from the same version', sameVersion(found()), [], BLOCKS],
    ['with if-upgraded: error', report([OLD_BUG, found()]), ['--if-upgraded', 'error'], BLOCKS],
    ['from an added plugin', withPlugin(sameVersion(found('ACME_LEAK'))), [], LISTED],
    ["of SpotBugs' own, beside an added plugin", withPlugin(sameVersion(found())), [], BLOCKS],
  ])('%s', async (_, later, args, expected) => {
    expect(outcomeOf(await (await upgraded(later)).json(...CHECK, ...args))).toEqual(expected)
  })

  test.each([
    ['CT_CONSTRUCTOR_THROW', 'which 4.8.0 added', LISTED],
    ['DM_EXIT', 'which every version has', BLOCKS],
  ])('against a baseline that names no version: %s, %s', async (type, _, expected) => {
    const project = await upgraded(report([OLD_BUG, found(type)]), (xml) =>
      xml.replace(/ spotbugs\w+=".*?"/g, ''),
    )
    expect(outcomeOf(await project.json(...CHECK))).toEqual(expected)
  })

  test('blocks when no diff shows that the code is untouched, or its method was edited', async () => {
    const project = await upgraded(report([OLD_BUG, found()]))
    expect(outcomeOf(await project.json('--baseline', 'known.xml'))).toEqual(BLOCKS)
    expect(outcomeOf(await project.write({ [APP]: source('close();') }).json(...CHECK))).toEqual(BLOCKS)
  })

  test("blocks under baseline-from: base when only the change's baseline names another version", async () => {
    const project = await upgraded(report([OLD_BUG, found()], { version: '4.7.3' }))
    project.write({ 'known.xml': project.read('known.xml').replace('4.7.3', '4.0.0') })
    expect(outcomeOf(await project.json(...CHECK, '--baseline-from', 'base'))).toEqual(BLOCKS)
  })
})

describe('baseline --add', () => {
  test('is the command that the check gives, and adds only lines for those patterns', async () => {
    // The old bug is fixed, and its entry has to stay all the same.
    const project = await upgraded(report([found(), found('DM_EXIT'), found('DM_GC')]))
    const before = project.read('known.xml').split('\n')
    expect((await project.cli(...CHECK)).stdout).toContain(
      'baseline --add CT_CONSTRUCTOR_THROW,DM_EXIT,DM_GC known.xml',
    )

    expect((await project.cli('baseline', '--add', 'DM_EXIT,DM_GC', 'known.xml')).stdout).toBe(
      'Added 2 bugs to known.xml.\n',
    )
    const after = project.read('known.xml')
    expect(after.split('\n').filter((line) => !line.includes('"DM_'))).toEqual(before)
    expect((await project.json(...CHECK)).counts).toMatchObject({ baselined: 2, 'found-by-upgrade': 1 })

    expect((await project.cli('baseline', '--add', 'DM_GC', 'known.xml')).code).toBe(0)
    expect(project.read('known.xml')).toBe(after)
  })

  test.each([
    [['--add', 'DM_EXTI', 'known.xml'], 'Did you mean DM_EXIT?'],
    [['--add', 'DM_EXIT', '--prune', 'known.xml'], 'either --prune or --add'],
    [['--add', '', 'known.xml'], 'needs a bug pattern'],
    [['--add', 'DM_EXIT', 'old.xml'], 'is a SpotBugs report'],
  ])('refuses %j', async (args, cause) => {
    const project = (await upgraded(report([found('DM_EXIT')]))).write({ 'old.xml': report([OLD_BUG]) })
    const read = () => ['known.xml', 'old.xml'].map((name) => project.read(name))
    const before = read()
    expect(await project.cli('baseline', ...args)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(cause),
    })
    expect(read()).toEqual(before)
  })

  test('is not needed after the baseline is written again, which ends the upgrade', async () => {
    const project = await upgraded(report([OLD_BUG]))
    await project.cli('baseline', 'known.xml')
    project.write({ [REPORT]: report([OLD_BUG, found()]) })
    expect(outcomeOf(await project.json(...CHECK))).toEqual(BLOCKS)
  })
})
