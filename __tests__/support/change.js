import { FRESH_BUILD, listFailures } from '../../src/analysis/analysis.ts'
import { describeCoverage, encodeRecord } from '../../src/baseline/record.ts'
import { Job } from '../../src/hooks/job.ts'
import { readBuildResults } from '../../src/hooks/build-results.ts'
import { createLocalChange, createUnknownDiff } from '../../src/change/change.ts'
import { parsePatch, WHOLE_FILE_ADDED } from '../../src/change/edits.ts'
import { openCheckout } from '../../src/analysis/read/find-reports.ts'
import { loadInputs } from '../../src/review/inputs.ts'
import { OptionReader, readOptions } from '../../src/review/options.ts'
import { review } from '../../src/review/review.ts'
import { compile } from './compile.js'
import { Project, REPORT } from './project.js'
import { report } from './xml.js'

/** What the command line knows of the builds before it. */
export const ON_A_LAPTOP = { mayBeStale: true, isOneBuild: false }
export const NO_CHANGE = createLocalChange({ fetchDiff: async () => createUnknownDiff('there is no diff') })

/** Runs the pipeline in process. Returns the fields of all the result's groups, and what was logged. */
export async function reviewOf(project, inputs = {}, change = NO_CHANGE, history = {}) {
  const said = { info: [], warn: [] }
  const log = { debug() {}, info: (text) => said.info.push(text), warn: (text) => said.warn.push(text) }
  const options = readOptions(new OptionReader((name) => inputs[name]?.toString()))
  const checkout = openCheckout(project.root, options.reports, undefined, log)
  const job = Job.findCurrent(project.env ?? {})
  const known = { ...FRESH_BUILD, buildResults: job && readBuildResults(job), ...history }
  const loaded = loadInputs(options, checkout, log, known)
  const { result, code, analyses } = await review(loaded, options, change, log)
  const fieldsOfAllGroups = Object.assign({}, ...Object.values(result))
  const { coverage } = analyses
  const failures = listFailures(loaded.analysed)
  const toRecord = () =>
    encodeRecord(result.bugs.findings, code, describeCoverage(analyses, result.analysis.coversAllCode))
  const listAnalysedModules = () => coverage.listAnalysedModules(analyses.all)
  return { ...fieldsOfAllGroups, result, coverage, failures, toRecord, listAnalysedModules, said }
}

/** `files` maps each changed path to its patch, or to what differs from a plain edit. `before` is the base's files. */
export function baseWith(files, { incomplete, before, fetchRecordedRun } = {}) {
  const entries = Object.entries(files).map(([path, patchOrEdit]) => [
    path,
    {
      previousPath: undefined,
      removed: false,
      ...(typeof patchOrEdit === 'string' ? { edits: parsePatch(patchOrEdit) } : patchOrEdit),
    },
  ])
  const read = async (name) => (before[name] === undefined ? 'absent' : Buffer.from(before[name]))
  return {
    fetchDiff: async () => ({ files: new Map(entries), incomplete }),
    branch: before && { start: read, tip: read },
    fetchRecordedRun,
  }
}

export const changeWith = (files, more) => createLocalChange(baseWith(files, more))

/** One side of a text whose lines start with `+`, `-` or a space. */
export function sideOf(patch, dropped) {
  const lines = patch.split('\n').filter((line) => !line.startsWith(dropped))
  return lines.map((line) => line.slice(1)).join('\n')
}

export const hunkOf = (patch) => `@@ -1,9 +1,9 @@\n${patch.replace(/ *\/\/ BUG .*/g, '')}`

/** A change to Java files with `// BUG` comments (see compile.js), each written as a diff of the whole file. */
export class JavaChange {
  constructor(...texts) {
    const patches = texts.map((text) => text.replace(/^\n|\n *$/g, ''))
    const side = (dropped) =>
      patches.map((patch) =>
        /class |enum /.test(sideOf(patch, dropped)) ? compile(sideOf(patch, dropped)) : undefined,
      )
    const [old, now] = [side('+'), side('-')]
    const filesOf = (compiled) => ({
      ...Object.fromEntries(compiled.filter(Boolean).map(({ path, source }) => [path, source])),
      [REPORT]: report(compiled.flatMap((compiledFile) => compiledFile?.bugs ?? [])),
    })
    this.before = new Project(filesOf(old))
    this.after = new Project(filesOf(now))
    this.files = Object.fromEntries(
      patches.flatMap((patch, index) => {
        const [from, to] = [old[index], now[index]]
        const edits = from ? parsePatch(hunkOf(patch)) : WHOLE_FILE_ADDED
        if (edits.length === 0) return []
        return [
          [
            (to ?? from).path,
            {
              edits,
              removed: !to,
              previousPath: from && to && from.path !== to.path ? from.path : undefined,
            },
          ],
        ]
      }),
    )
  }

  /** The text of each line that gets an annotation. */
  listAnnotatedLines({ survivors }) {
    return survivors.map(({ at }) => this.after.read(at.path).split('\n')[at.line - 1].trim()).sort()
  }
}

/** Turns indented lines into the lines of a diff. A line that starts with `-` is removed, and with `+` added. */
export const toDiff = (text) =>
  text
    .trim()
    .split('\n')
    .map((line) => line.trim().replace(/^(?![-+])/, ' '))
    .join('\n')

/** The diff of a file that has these members in one class. */
export const inClass = (members, name = 'Cart') => toDiff(`package shop;\nclass ${name} {\n${members}\n}`)
