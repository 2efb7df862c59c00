import { randomUUID } from 'node:crypto'
import { setImmediate } from 'node:timers/promises'
import type { Annotation, AnnotationWriter, PendingAnnotation } from '../render/annotations.js'
import type { Conclusion } from '../review/gate.js'
import { type Log, createProgressReporter } from '../util/log.js'
import { formatNumber, shorten } from '../util/text.js'
import { type Api, toJsonBody } from './api.js'

const BATCH_SIZE = 50
const ROUTE = '/repos/{repository}/check-runs/{check_run_id}'

interface CheckRunReply {
  id: number
  html_url?: string
  external_id?: string
  app?: { slug?: string } | null
  output?: { annotations_count?: number; text?: string | null }
}

export function listCheckRuns(api: Api, sha: string, name: string): Promise<CheckRunReply[]> {
  const query = { ref: sha, check_name: name, filter: 'all' }
  return api.list('GET /repos/{repository}/commits/{ref}/check-runs', query, 1000, 'check_runs')
}

/** One new check run. It stays in progress until it is concluded. */
export class CheckRun {
  /** How many annotations are known to have arrived. */
  posted = 0
  private isConcluding = false

  private constructor(
    private readonly api: Api,
    readonly id: number,
    readonly url: string,
  ) {}

  static async create(api: Api, name: string, sha: string): Promise<CheckRun> {
    // Lets us find the run again if the reply is lost.
    const externalId = `findbugs-filter-${randomUUID()}`
    const { id, html_url } = await api.request<CheckRunReply>(
      'POST /repos/{repository}/check-runs',
      { name, head_sha: sha, status: 'in_progress', external_id: externalId },
      async () => (await listCheckRuns(api, sha, name)).find((run) => run.external_id === externalId),
    )
    return new CheckRun(api, id, html_url ?? '')
  }

  async annotate(
    annotations: readonly PendingAnnotation[],
    writer: AnnotationWriter,
    title: string,
    log: Log,
  ): Promise<void> {
    const progress = createProgressReporter(log)
    const writeBatch = (start: number): object => {
      const batch = annotations
        .slice(start, start + BATCH_SIZE)
        .map((pending) => toRequest(writer.write(pending)))
      return toJsonBody({
        output: {
          title: shorten(title, 255),
          summary: 'The annotations are being posted.',
          annotations: batch,
        },
      })
    }
    const writeBatchMeanwhile = async (start: number): Promise<object> => {
      // A request needs two turns of the event loop to leave. The next batch is then written while GitHub answers.
      await setImmediate()
      await setImmediate()
      return writeBatch(start)
    }
    let body = writeBatch(0)
    while (this.posted < annotations.length && !this.isConcluding) {
      const end = Math.min(annotations.length, this.posted + BATCH_SIZE)
      // Updates append, so a batch that did arrive must not be sent again.
      const sending = this.api.request<CheckRunReply>(
        `PATCH ${ROUTE}`,
        { check_run_id: this.id, ...body },
        async () => {
          const run = await this.api.request<CheckRunReply>(`GET ${ROUTE}`, { check_run_id: this.id })
          return (run.output?.annotations_count ?? 0) > this.posted ? run : undefined
        },
      )
      const [, nextBody] = await Promise.all([sending, writeBatchMeanwhile(end)])
      body = nextBody
      this.posted = end
      progress(() => `Posted ${formatNumber(this.posted)} of ${formatNumber(annotations.length)} annotations`)
    }
  }

  async conclude(
    conclusion: Conclusion | 'cancelled',
    title: string,
    summary: string,
    text?: string,
  ): Promise<void> {
    if (this.isConcluding) return
    this.isConcluding = true
    const output = { title: shorten(title, 255), summary, text }
    await this.api.request(`PATCH ${ROUTE}`, {
      check_run_id: this.id,
      status: 'completed',
      conclusion,
      output,
    })
  }
}

function toRequest({ path, line, level, title, message, snippet }: Annotation): object {
  return {
    path,
    start_line: line,
    end_line: line,
    annotation_level: level,
    title,
    message,
    ...(snippet && { raw_details: snippet }),
  }
}
