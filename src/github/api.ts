import { setTimeout as sleep } from 'node:timers/promises'
import { context, getOctokit } from '@actions/github'
import { getErrorMessage } from '../util/errors.js'
import type { Log } from '../util/log.js'
import { createTransport } from './transport.js'

const ATTEMPTS = 4
const FIRST_BACKOFF_MS = Number(process.env.FINDBUGS_FILTER_BACKOFF_MS) || 1000
const TIMEOUT_MS = Number(process.env.FINDBUGS_FILTER_TIMEOUT_MS) || 20_000
const UNSTATED_RATE_LIMIT_WAIT_MS = 60_000
const MAX_RATE_LIMIT_WAIT_MS = 180_000
const PAGE_SIZE = 100

export class ApiError extends Error {
  constructor(
    /** `unclear`: it may or may not have been carried out. The other kinds were not. */
    readonly kind: 'unclear' | 'rate-limited' | 'forbidden' | 'not-found' | 'rejected',
    message: string,
    readonly waitMs = 0,
    readonly status?: number,
  ) {
    super(message)
  }
}

/** A large body, as parameters. Octokit's own serialiser takes several times as long. */
export function toJsonBody(body: object): object {
  return { data: JSON.stringify(body), headers: { 'content-type': 'application/json; charset=utf-8' } }
}

export const isApiError = (error: unknown, kind: ApiError['kind']): boolean =>
  error instanceof ApiError && error.kind === kind

/** The REST API of one repository, with bounded retries. It honours GITHUB_API_URL and the runner's proxy. */
export class Api {
  private readonly octokit: ReturnType<typeof getOctokit> | undefined
  private rateLimitWaitLeft = MAX_RATE_LIMIT_WAIT_MS
  private lastingRateLimit: ApiError | undefined

  constructor(
    token: string | undefined,
    private readonly slug: string,
    private readonly log: Log,
  ) {
    const options = { baseUrl: context.apiUrl, request: { fetch: createTransport(context.apiUrl) } }
    this.octokit = token === undefined || slug === '' ? undefined : getOctokit(token, options)
  }

  /**
   * Sends a request until it is answered. After an unclear failure, `findEffect` is asked first: if it finds
   * the request's effect, that is the answer and nothing is sent again.
   */
  async request<T>(
    route: string,
    parameters: object = {},
    findEffect?: () => Promise<T | undefined>,
  ): Promise<T> {
    for (let attempt = 1; ; attempt++) {
      if (this.lastingRateLimit) throw this.lastingRateLimit
      try {
        return await this.send<T>(route, parameters)
      } catch (thrown) {
        const error = classify(thrown)
        this.log.debug(`The request failed: ${error.message}`)
        const isLast = attempt === ATTEMPTS
        if (error.kind !== 'unclear' && error.kind !== 'rate-limited') throw error
        if (error.waitMs > this.rateLimitWaitLeft || (isLast && error.kind === 'rate-limited')) {
          throw (this.lastingRateLimit = error)
        }
        if (!isLast) await this.backOff(error, attempt)
        const arrivedResult = error.kind === 'unclear' ? await findEffect?.() : undefined
        if (arrivedResult !== undefined) return arrivedResult
        if (isLast) throw error
      }
    }
  }

  /** Every page of a list, up to `limit` items. */
  async list<T>(route: string, parameters: object, limit: number, key?: string): Promise<T[]> {
    const items: T[] = []
    for (let page = 1; items.length < limit; page++) {
      const reply = await this.request<T[] | Record<string, T[]>>(route, {
        ...parameters,
        per_page: PAGE_SIZE,
        page,
      })
      const pageItems = Array.isArray(reply) ? reply : reply[key ?? '']
      if (!pageItems) throw new ApiError('rejected', 'the reply is not a list')
      items.push(...pageItems)
      if (pageItems.length < PAGE_SIZE) break
    }
    return items
  }

  private async send<T>(route: string, parameters: object): Promise<T> {
    if (!this.octokit) throw new ApiError('forbidden', 'there is no token')
    // A timer that outlived its request would keep the body in memory.
    const stop = new AbortController()
    const timer = setTimeout(() => stop.abort(new Error(`no answer in ${TIMEOUT_MS / 1000} s`)), TIMEOUT_MS)
    const request = route.replace('{repository}', this.slug)
    const { method, url } = this.octokit.request.endpoint(request, { ...parameters, data: undefined })
    this.log.debug(`${method} ${url}`)
    const { data } = (await this.octokit
      .request(request, { ...parameters, request: { signal: stop.signal } })
      .finally(() => clearTimeout(timer))) as { data: unknown }
    // Octokit hands over a reply that broke off half way as text.
    if (typeof data !== 'object' || data === null || data instanceof ArrayBuffer) {
      throw new ApiError('unclear', 'the reply was cut short')
    }
    return data as T
  }

  private async backOff(error: ApiError, attempt: number): Promise<void> {
    const waitMs = Math.max(error.waitMs, FIRST_BACKOFF_MS * 2 ** (attempt - 1))
    this.rateLimitWaitLeft -= error.waitMs
    this.log.info(
      `A request to GitHub failed (${error.message}). Trying again in ${Math.ceil(waitMs / 1000)} s.`,
    )
    await sleep(waitMs)
  }
}

function classify(error: unknown): ApiError {
  if (error instanceof ApiError) return error
  const { response } = error as { response?: { status: number; headers: Record<string, string | undefined> } }
  const reason = getErrorMessage(error)
    .replace(/ - https?:\S+$/, '')
    .slice(0, 200)
  if (!response) return new ApiError('unclear', reason)

  const { status, headers } = response
  const message = `HTTP ${status}${reason && `: ${reason}`}`
  const isExhausted = headers['x-ratelimit-remaining'] === '0'
  const retryAfter = parseRetryAfter(headers['retry-after'])
  const isRateLimit =
    status === 429 ||
    (status === 403 && (isExhausted || retryAfter !== undefined || /rate limit|abuse/i.test(reason)))
  if (isRateLimit && !/not accessible/i.test(reason)) {
    // The runner's clock may differ from GitHub's.
    const now = Date.parse(headers.date ?? '') || Date.now()
    const untilReset = isExhausted ? Number(headers['x-ratelimit-reset']) * 1000 - now : NaN
    return new ApiError(
      'rate-limited',
      message,
      retryAfter ?? (Number.isNaN(untilReset) ? UNSTATED_RATE_LIMIT_WAIT_MS : Math.max(0, untilReset)),
    )
  }
  if (status >= 500 || status === 408) return new ApiError('unclear', message, retryAfter)
  if (status === 401 || status === 403) return new ApiError('forbidden', message, 0, status)
  return new ApiError(status === 404 ? 'not-found' : 'rejected', message, 0, status)
}

/** `retry-after` is a number of seconds or a date. */
function parseRetryAfter(header: string | undefined): number | undefined {
  const waitMs = /^\d+$/.test(header ?? '') ? Number(header) * 1000 : Date.parse(header ?? '') - Date.now()
  return Number.isNaN(waitMs) ? undefined : Math.max(0, waitMs)
}
