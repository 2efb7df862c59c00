import { expect, test } from 'vitest'
import { baseWith, changeWith, JavaChange, NO_CHANGE, reviewOf } from './change.js'
import { REPORT } from './project.js'

export const TRIM = '//! RV_RETURN_VALUE_IGNORED calls=trim'
export const inClass = (body, name = 'Cart') => `\n package shop;\n class ${name} {${body}\n }\n`
/** The answer of the two kinds of baseline file when there is no diff. */
export const withoutDiff = (marks) => ({ fileWithoutDiff: marks, exportWithoutDiff: marks })

/**
 * A change to marked Java, judged by each kind of baseline, with the diff and without. A line that ends in `(new)`
 * has its bug only after the change. `earlier` turns the text into the older one that the baselines were written from.
 * `reports` rewrites the report before and after.
 */
export async function judgedBy(texts, { earlier, reports = [String, String], files } = {}) {
  const all = [texts].flat()
  const java = new JavaChange(...all.map((text) => text.replaceAll(' (new)', '')))
  const { before } = new JavaChange(
    ...all.map((text) => (earlier ?? String)(text).replace(/\/\/!.*\(new\)/g, '')),
  )
  for (const [index, project] of [before, java.after].entries()) {
    project.write({ [REPORT]: reports[index](project.read(REPORT)) })
  }
  await before.cli('baseline', java.after.path('file.xml'))
  await before.cli('--output-xml', java.after.path('export.xml'))
  const { toRecord } = await reviewOf(before)
  const diff = await baseWith(java.files).diff()
  const record = {
    text: toRecord().text,
    sha: 'a'.repeat(40),
    diff,
    isAncestor: !earlier,
  }
  const change = changeWith(java.files, { recordedRun: async () => record })
  java.after.write(files ?? {})
  const results = {
    file: await reviewOf(java.after, { baseline: 'file.xml' }, change),
    export: await reviewOf(java.after, { baseline: 'export.xml' }, change),
    record: await reviewOf(java.after, { 'baseline-from': 'base-run' }, change),
    fileWithoutDiff: await reviewOf(java.after, { baseline: 'file.xml' }, NO_CHANGE),
    exportWithoutDiff: await reviewOf(java.after, { baseline: 'export.xml' }, NO_CHANGE),
  }
  const each = (read) =>
    Object.fromEntries(Object.entries(results).map(([kind, result]) => [kind, read(result)]))
  return { java, each }
}

export const forEveryKind = (value) => ({ file: value, export: value, record: value, ...withoutDiff(value) })

/**
 * Tests that each kind of baseline calls exactly `newLines` new. The last argument has any settings, and for each kind
 * that is known to get this edit wrong, its wrong answer. The right answer passes too, so an improvement fails nothing.
 */
export function check(name, texts, newLines, { earlier, reports, ...knownWrongAnswers } = {}) {
  const labels = Object.entries(knownWrongAnswers).map(([kind, wrongLines]) => {
    const missesBug =
      newLines.some((line) => !wrongLines.includes(line)) || wrongLines.length < newLines.length
    return ` [known ${missesBug ? 'miss' : 'false alarm'}: ${kind}]`
  })
  test(name + labels.join(''), async () => {
    const { java, each } = await judgedBy(texts, { earlier, reports })
    for (const [kind, answer] of Object.entries(each((result) => java.marksOf(result)))) {
      expect([newLines, knownWrongAnswers[kind] ?? newLines], kind).toContainEqual(answer)
    }
  })
}
