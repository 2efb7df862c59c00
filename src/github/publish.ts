import { describeCoverage, encodeRecord } from '../baseline/record.js'
import { AnnotationWriter } from '../render/annotations.js'
import { renderFailure, createSummaryWriter } from '../render/summary.js'
import { writeVerdictLine } from '../render/verdict.js'
import type { PublishOptions } from '../review/options.js'
import type { Review } from '../review/review.js'
import { getErrorMessage } from '../util/errors.js'
import { formatNumber, pluralize } from '../util/text.js'
import type { Folder } from '../workspace/folder.js'
import type { RepositoryPath } from '../workspace/paths.js'
import { type Api, type ApiError, isApiError } from './api.js'
import { findRecordBranch } from './branches.js'
import { CheckRun } from './check-run.js'
import { upsertComment } from './comment.js'
import type { WorkflowEvent } from './event.js'
import { createLinks } from './links.js'
import { wrapRecord } from './records.js'
import { adviseOnWriting } from './remedies.js'
import type { Runner } from './runner.js'

const MAX_CHECK_BYTES = 65_535
const MAX_COMMENT_BYTES = 64_000
const MAX_JOB_SUMMARY_BYTES = 1_000_000

/** Shows a run's outcome on GitHub. No failure here changes the verdict, so none is thrown. */
export class Publisher {
  readonly sha: string

  constructor(
    private readonly api: Api,
    private readonly event: WorkflowEvent,
    private readonly options: PublishOptions,
    private readonly runner: Runner,
  ) {
    this.sha = options.sha ?? event.headSha
  }

  async publish(
    review: Review,
    repository: Folder<RepositoryPath>,
    localCommand: string | undefined,
  ): Promise<void> {
    const { options, runner } = this
    const { result } = review
    const { gate } = result.verdict
    const title =
      options.title === undefined
        ? writeVerdictLine(result)
        : `${options.title}${gate.isIncomplete ? ' (incomplete)' : ''}${gate.isWeakened ? ' (weaker analysis)' : ''}`
    const summary = createSummaryWriter(review, {
      localCommand,
      name: options.name,
      notices: runner.notices,
      links: createLinks(this.event, this.sha),
      defaultBranch: this.event.defaultBranch,
    })

    const writer = new AnnotationWriter(result)
    const availableAnnotations = writer.listPending()
    const annotations = availableAnnotations.slice(0, options.maxAnnotations)
    if (availableAnnotations.length > annotations.length) {
      runner.notices.push(
        `Annotations were cut to the worst ${formatNumber(annotations.length)} of ${formatNumber(availableAnnotations.length)} by max-annotations. The counts and the verdict still cover every bug.`,
      )
    }
    const pendingCheck = this.createCheck()
    const stopWatching = runner.onCancel(async () =>
      (await pendingCheck)
        ?.conclude('cancelled', 'Cancelled', 'The job was cancelled before all its results were posted.')
        .catch(() => undefined),
    )
    const check = await pendingCheck
    await this.attempt('Not all annotations could be posted', () =>
      check?.annotate(annotations, writer, title, runner),
    )
    const unpostedAnnotations = annotations.slice(check?.posted ?? 0)
    const shownCount = options.annotate === 'check-run' ? 0 : runner.annotate(unpostedAnnotations, writer)
    if (shownCount < unpostedAnnotations.length) {
      runner.notices.push(
        `${pluralize(unpostedAnnotations.length - shownCount, 'annotation')} could not be shown: without a check run, GitHub takes 10 of each level. The log lists the findings.`,
      )
    }
    if (!check && result.baseline.isFirstRun) {
      runner.warn('The bugs could not be recorded after all, because the record is stored in a check run.')
    }
    const record = check && this.writeRecord(review, repository)
    await this.attempt('The check run could not be concluded and stays in progress; run the job again', () =>
      check?.conclude(gate.conclusion, title, summary(MAX_CHECK_BYTES), record),
    )
    stopWatching()
    await this.postComment(() => summary(MAX_COMMENT_BYTES))
    await runner.writeSummary(summary(MAX_JOB_SUMMARY_BYTES))
  }

  /** A failed check takes the place of any green one that an earlier run left on the commit. */
  async publishFailure(message: string): Promise<void> {
    const markdown = renderFailure(this.options.name, message)
    const check = await this.createCheck()
    await this.attempt('The check run could not be concluded', () =>
      check?.conclude('failure', 'Failed: the bugs could not be checked', markdown),
    )
    await this.postComment(() => markdown)
    await this.runner.writeSummary(markdown)
  }

  /** What a later run may take for the known bugs of this branch. */
  private writeRecord(
    { result, code, analyses }: Review,
    repository: Folder<RepositoryPath>,
  ): string | undefined {
    const { reports, coversAllCode } = result.analysis
    const { event, options, runner, sha } = this
    const branch = findRecordBranch(event, sha, repository)
    if (branch === undefined || reports.length === 0) return undefined
    const { text, isWhole } = encodeRecord(
      result.bugs.findings.filter(({ status }) => status !== 'suppressed'),
      code,
      describeCoverage(analyses, coversAllCode),
    )
    if (!isWhole) runner.info('There are too many bugs for the record that baseline-from: base-run reads.')
    return wrapRecord(text, sha, branch, options.name)
  }

  private async createCheck(): Promise<CheckRun | undefined> {
    const { api, event, options, runner } = this
    if (options.annotate === 'log') return undefined
    try {
      const check = await CheckRun.create(api, options.name, this.sha)
      runner.setOutputs({ 'check-run-id': check.id, 'check-run-url': check.url })
      return check
    } catch (error) {
      const instead = `Findings are in the ${options.annotate === 'auto' ? "job's own annotations, " : ''}log and job summary. The verdict is not affected.`
      if (!isApiError(error, 'forbidden')) {
        runner.warn(`The check run could not be created (${getErrorMessage(error)}). ${instead}`)
      } else if (event.isReadOnlyByDesign && (error as ApiError).status !== 401) {
        runner.notice(`A fork's pull request gets a read-only token, so there is no check run. ${instead}`)
      } else {
        runner.warn(
          `The token may not create a check run (${getErrorMessage(error)}): ${adviseOnWriting(error, 'checks', event, options.token)}. ${instead}`,
        )
      }
      return undefined
    }
  }

  private async postComment(writeMarkdown: () => string): Promise<void> {
    const { api, event, options, runner } = this
    if (!options.comment) return
    // A push leaves the comment to its pull request's own run.
    const pulls = event.isForPullRequest ? event.pullRequests : []
    if (pulls.length === 0) runner.info('There is no pull request to comment on.')
    const author = { checkName: options.name, sha: event.headSha, runId: event.runId }
    for (const { number } of pulls) {
      try {
        if (!(await upsertComment(api, number, author, writeMarkdown()))) {
          runner.info('The comment is from a newer commit, and was left as it is.')
        }
      } catch (error) {
        const isForbidden = isApiError(error, 'forbidden')
        const remedy = isForbidden ? `: ${adviseOnWriting(error, 'pull-requests', event, options.token)}` : ''
        if (isForbidden && event.isReadOnlyByDesign) runner.info('The comment was skipped.')
        else runner.warn(`The comment could not be posted (${getErrorMessage(error)})${remedy}.`)
      }
    }
  }

  private async attempt(failure: string, action: () => Promise<void> | undefined): Promise<void> {
    try {
      await action()
    } catch (error) {
      this.runner.warn(`${failure} (${getErrorMessage(error)}). The verdict is not affected.`)
    }
  }
}
