import { randomUUID } from 'node:crypto'
import { describeSavedJob } from '../analysis/save.js'
import { SAVED_ENDING } from '../analysis/saved-format.js'
import { createLocalChange, createUnknownDiff } from '../change/change.js'
import type { Log } from '../util/log.js'
import { pluralize } from '../util/text.js'
import { writeOutputFiles } from '../workspace/output-files.js'
import { joinPath, toSlashes } from '../workspace/paths.js'
import type { Inputs } from './inputs.js'
import type { Options } from './options.js'
import { locateBugs } from './stages/locate-bugs.js'

/** `save-to`: writes this job's analyses into a folder, and leaves the verdict to the job that reads them. */
export async function saveJob(
  inputs: Inputs,
  options: Options,
  origin: { job?: string; head?: string },
  log: Log,
): Promise<void> {
  const { analysed } = inputs
  const { workspace } = analysed.checkout
  const change = createLocalChange({
    fetchDiff: () => Promise.resolve(createUnknownDiff('the analysis is only saved')),
  })
  const { analyses, bugs, sources } = await locateBugs({ inputs, options, change, log })
  const hiddenBugs = inputs.reports
    .flatMap(({ capture }) => capture?.suppressedInSource ?? [])
    .map((bug) => sources.locator.locateBug(bug))

  const matrix = options.matrixJob && { job: origin.job ?? '', ...options.matrixJob }
  const saved = describeSavedJob(analysed, analyses.coverage.appliedFiles, bugs.concat(hiddenBugs), {
    head: origin.head,
    matrix,
  })
  // Artifacts are often merged into one folder, where equal names would collide.
  const name = joinPath(
    workspace.normalize(toSlashes(options.saveTo ?? '')),
    `spotbugs-${randomUUID()}${SAVED_ENDING}`,
  )
  await writeOutputFiles([{ option: 'save-to', name, produce: Buffer.from(`${JSON.stringify(saved)}\n`) }], {
    workspace,
  })
  log.info(
    `Saved ${pluralize(saved.analyses.length, 'SpotBugs run')} with ${pluralize(bugs.length, 'bug')} to ${name}. To check them, give that folder as the path input.`,
  )
}
