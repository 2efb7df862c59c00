import { expect } from 'vitest'
import { cloneOf } from '../support/jobs.js'

/** One bug that only a low threshold finds, one that only Find Security Bugs finds, and one of the detector DumbMethods. */
export const TEXT = `package acme;
public class Text {
  public String low(String text) { return text.toLowerCase(); }
  public byte[] hash(byte[] data) throws Exception { return java.security.MessageDigest.getInstance("MD5").digest(data); }
  public String copy(String text) { return new String(text); }
}
`

/**
 * Weakens a build and makes it strong again, and has the gate judge each step. `build(isStrong)` edits the build file
 * and runs the build under capture, and `cli` runs the command line in the same job.
 */
export async function weakenAndRestore({ project }, build, cli, buildFile) {
  const check = async () => {
    const { code, log } = await cli(
      '--baseline',
      'known.xml',
      '--base',
      'main',
      '--output-json',
      'build/result.json',
    )
    expect(code, log).toBeLessThan(2)
    return JSON.parse(project.read('build/result.json'))
  }
  const firstBuild = await build(true)
  expect(firstBuild.code, firstBuild.log).toBe(0)
  await cli('baseline', 'known.xml')
  project.commit({ '.gitignore': 'target\nbuild\n.gradle\n' })
  await build(true)
  const strong = await check()
  expect(strong).toMatchObject({ conclusion: 'success', counts: { weakened: 0 } })
  expect(strong.bugs.map(({ type }) => type)).toEqual(
    expect.arrayContaining(['DM_CONVERT_CASE', 'WEAK_MESSAGE_DIGEST_MD5', 'DM_STRING_CTOR']),
  )

  await build(false)
  const weak = await check()
  expect(weak).toMatchObject({ conclusion: 'neutral', counts: { total: 0, fixed: 0 } })
  const lines = project.read(buildFile).split('\n')
  expect(weak.weakened.map(({ description, file, line }) => [description, file, lines[line - 1]])).toEqual([
    [expect.stringContaining('Find Security Bugs'), buildFile, expect.any(String)],
    ['threshold went from Low to Medium', buildFile, expect.stringMatching(/threshold|reportLevel/)],
    ['effort went from max to default', buildFile, expect.stringMatching(/effort/)],
    [expect.stringMatching(/^the detectors? DumbMethods/), buildFile, expect.stringMatching(/omitVisitors/)],
  ])

  // Another job, with no build of its own, sees the same.
  await cli('--save-to', 'build/saved')
  const elsewhere = cloneOf(project).write({ [buildFile]: project.read(buildFile) })
  const saved = await elsewhere.json(project.path('build/saved'), '--baseline', 'known.xml', '--base', 'main')
  expect([saved.counts, saved.weakened]).toEqual([weak.counts, weak.weakened])

  await cli('baseline', '--update', 'known.xml')
  project.commit({})
  expect((await check()).conclusion).toBe('success')
  await build(true)
  expect(await check()).toMatchObject({
    conclusion: 'neutral',
    counts: { 'found-by-upgrade': strong.counts.baselined, blocking: 0 },
  })
}
