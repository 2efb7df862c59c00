import { messageOf } from '../util/errors.js'
import type { Place } from '../review/finding.js'
import type { PublishOptions } from '../review/options.js'
import { annotationsOf } from '../render/annotations.js'
import { renderFailure, renderSummary } from '../render/summary.js'
import { verdictLine } from '../render/verdict.js'
import type { Result } from '../review/result.js'
import { formatNumber, plural } from '../util/text.js'
import { encodePath } from '../workspace/paths.js'
import { type Api, isApiError } from './api.js'
import { CheckRun } from './check-run.js'
import { upsertComment } from './comment.js'
import type { WorkflowEvent } from './event.js'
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

  async publish(result: Result): Promise<void> {
    const { options, runner } = this
    const title = options.title ?? verdictLine(result)
    const summary = (maxBytes: number): string =>
      renderSummary(result, {
        name: options.name,
        notices: runner.notices,
        urlOf: (place) => this.urlOf(place),
        maxBytes,
      })

    const { annotations, available } = annotationsOf(result, options.maxAnnotations)
    if (available > annotations.length) {
      runner.notices.push(
        `Annotations were cut to the worst ${formatNumber(annotations.length)} of ${formatNumber(available)} by max-annotations. The counts and the gate cover all.`,
      )
    }
    const check = await this.createCheck()
    await this.attempt('Not all annotations could be posted', () =>
      check?.annotate(annotations, title, runner),
    )
    const unposted = annotations.slice(check?.posted ?? 0)
    const shown = options.annotate === 'check-run' ? 0 : runner.annotate(unposted)
    if (shown < unposted.length) {
      runner.notices.push(
        `${plural(unposted.length - shown, 'annotation')} could not be shown: without a check run, GitHub takes 10 of each level. The log lists the findings.`,
      )
    }
    await this.attempt('The check run could not be concluded and stays in progress; run the job again', () =>
      check?.conclude(result.gate.conclusion, title, summary(MAX_CHECK_BYTES)),
    )
    await this.comment(() => summary(MAX_COMMENT_BYTES))
    await runner.writeSummary(summary(MAX_JOB_SUMMARY_BYTES))
  }

  /** A failed check takes the place of any green one that an earlier run left on the commit. */
  async publishFailure(message: string): Promise<void> {
    const markdown = renderFailure(this.options.name, message)
    const check = await this.createCheck()
    await this.attempt('The check run could not be concluded', () =>
      check?.conclude('failure', 'Failed: the bugs could not be checked', markdown),
    )
    await this.comment(() => markdown)
    await this.runner.writeSummary(markdown)
  }

  private async createCheck(): Promise<CheckRun | undefined> {
    const { api, event, options, runner } = this
    if (options.annotate === 'log') return undefined
    try {
      const check = await CheckRun.create(api, options.name, this.sha)
      runner.setOutputs({ 'check-run-id': check.id, 'check-run-url': check.url })
      return check
    } catch (error) {
      const instead = `Findings are in the ${options.annotate === 'auto' ? "job's own annotations, " : ''}log and job summary; the gate is unchanged.`
      if (!isApiError(error, 'forbidden')) {
        runner.warn(`The check run could not be created (${messageOf(error)}). ${instead}`)
      } else if (event.isReadOnlyByDesign) {
        runner.notice(`Forks and Dependabot get a read-only token, so there is no check run. ${instead}`)
      } else {
        runner.warn(
          `The token may not create a check run (${messageOf(error)}): add "checks: write" to the permissions. ${instead}`,
        )
      }
      return undefined
    }
  }

  private async comment(markdown: () => string): Promise<void> {
    const { api, event, options, runner } = this
    if (!options.comment) return
    if (!event.pullRequest) {
      runner.info('There is no pull request to comment on.')
      return
    }
    try {
      await upsertComment(api, event.pullRequest.number, options.name, markdown())
    } catch (error) {
      const isForbidden = isApiError(error, 'forbidden')
      if (isForbidden && event.isReadOnlyByDesign) runner.info('The comment was skipped.')
      else {
        runner.warn(
          `The comment could not be posted (${messageOf(error)}).${isForbidden ? ' Add "pull-requests: write" to the permissions.' : ''}`,
        )
      }
    }
  }

  private async attempt(failure: string, action: () => Promise<void> | undefined): Promise<void> {
    try {
      await action()
    } catch (error) {
      this.runner.warn(`${failure} (${messageOf(error)}). The gate is unchanged.`)
    }
  }

  private urlOf({ path, line }: Place): string {
    return `${this.event.serverUrl}/${this.event.slug}/blob/${this.sha}/${encodePath(path)}#L${line}`
  }
}
