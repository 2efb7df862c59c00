import { expect, test } from 'vitest'
import { encodeRecord } from '../../src/baseline/record.ts'
import { baseWith, changeWith, JavaChange, NO_CHANGE, reviewOf } from './change.js'
import { REPORT } from './project.js'

export const TRIM = '//! RV_RETURN_VALUE_IGNORED calls=trim'
export const inClass = (body, name = 'Cart') => `\n package shop;\n class ${name} {${body}\n }\n`
export const blind = (marks) => ({ blindFile: marks, blindExport: marks })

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
  const { findings, sources, covers } = await reviewOf(before)
  const diff = await baseWith(java.files).diff()
  const record = {
    text: encodeRecord(findings, sources.code, covers()).text,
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
    blindFile: await reviewOf(java.after, { baseline: 'file.xml' }, NO_CHANGE),
    blindExport: await reviewOf(java.after, { baseline: 'export.xml' }, NO_CHANGE),
  }
  const each = (read) =>
    Object.fromEntries(Object.entries(results).map(([kind, result]) => [kind, read(result)]))
  return { java, each }
}

export const forEveryKind = (value) => ({ file: value, export: value, record: value, ...blind(value) })

/** `marks` is what survives. The last argument has the kinds whose evidence gives another answer, and any settings. */
export function check(name, texts, marks, { earlier, reports, ...except } = {}) {
  test(name, async () => {
    const { java, each } = await judgedBy(texts, { earlier, reports })
    expect(each((result) => java.marksOf(result))).toEqual({ ...forEveryKind(marks), ...except })
  })
}
