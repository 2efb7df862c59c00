import { expect, test } from 'vitest'
import { baseWith, changeWith, JavaChange, NO_CHANGE, reviewOf } from './change.js'
import { REPORT } from './project.js'

/** Ends a `// BUG` comment on an unchanged line whose bug the old code did not have. */
const ONLY_AFTER = ' (only after the change)'
const unchanged = (text) => text

/**
 * Checks an edit against each kind of baseline. `diffs` are whole Java files in diff form, with `// BUG` comments
 * where SpotBugs reports a bug (see compile.js). The baselines are written from the old side, or from the code that
 * `toOlderCode` makes of it. Returns the change, and the result for each kind:
 *
 *     file, fileWithoutDiff       a file from the `baseline` command, with and without the diff
 *     export, exportWithoutDiff   a report from `--output-xml`
 *     record                      the record of `baseline-from: base-run`
 */
export async function reviewWithEachBaseline(diffs, settings = {}) {
  const { toOlderCode, rewriteOldReport = unchanged, rewriteNewReport = unchanged, files = {} } = settings
  const dropLaterBugs = (diff) =>
    diff
      .split('\n')
      .map((line) => (line.endsWith(ONLY_AFTER) ? line.replace(/\/\/ BUG .*/, '') : line))
      .join('\n')
  const java = new JavaChange(...diffs.map((diff) => diff.replaceAll(ONLY_AFTER, '')))
  const { before } = new JavaChange(...diffs.map((diff) => dropLaterBugs(toOlderCode?.(diff) ?? diff)))
  before.write({ [REPORT]: rewriteOldReport(before.read(REPORT)) })
  java.after.write({ [REPORT]: rewriteNewReport(java.after.read(REPORT)) })

  await before.cli('baseline', java.after.path('file.xml'))
  await before.cli('--output-xml', java.after.path('export.xml'))
  const record = {
    text: (await reviewOf(before)).toRecord().text,
    sha: 'a'.repeat(40),
    diff: await baseWith(java.files).fetchDiff(),
    isAncestor: !toOlderCode,
  }

  const change = changeWith(java.files, { fetchRecordedRun: async () => record })
  java.after.write(files)
  const results = {
    file: await reviewOf(java.after, { baseline: 'file.xml' }, change),
    export: await reviewOf(java.after, { baseline: 'export.xml' }, change),
    record: await reviewOf(java.after, { 'baseline-from': 'base-run' }, change),
    fileWithoutDiff: await reviewOf(java.after, { baseline: 'file.xml' }, NO_CHANGE),
    exportWithoutDiff: await reviewOf(java.after, { baseline: 'export.xml' }, NO_CHANGE),
  }
  const mapResults = (read) =>
    Object.fromEntries(Object.entries(results).map(([kind, result]) => [kind, read(result)]))
  return { java, mapResults }
}

export const withoutDiff = (value) => ({ fileWithoutDiff: value, exportWithoutDiff: value })
export const forEveryKind = (value) => ({ file: value, export: value, record: value, ...withoutDiff(value) })

/**
 * Tests that each kind of baseline annotates exactly the lines in `newBugs`, which is the right answer.
 * `knownMisses` and `knownFalseAlarms` give today's answer for each kind that gets the edit wrong. The right answer
 * passes for those kinds too, so an improvement fails nothing.
 */
export function testEdit(
  name,
  { diff, diffs = [diff], newBugs, knownMisses, knownFalseAlarms, ...settings },
) {
  const label = (fault, answers) => (answers ? ` [known ${fault}: ${Object.keys(answers).join(', ')}]` : '')
  const wrongAnswers = { ...knownMisses, ...knownFalseAlarms }
  test(name + label('miss', knownMisses) + label('false alarm', knownFalseAlarms), async () => {
    const { java, mapResults } = await reviewWithEachBaseline(diffs, settings)
    for (const [kind, answer] of Object.entries(mapResults((result) => java.listAnnotatedLines(result)))) {
      expect([newBugs, wrongAnswers[kind] ?? newBugs], kind).toContainEqual(answer)
    }
  })
}
