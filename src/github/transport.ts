import { gunzipSync } from 'node:zlib'
import { HttpClient } from '@actions/http-client'
import { Dispatcher, getGlobalDispatcher, interceptors, request } from 'undici'
import { lazy } from '../util/collections.js'

/** A repository that was renamed answers with a redirect. */
const MAX_REDIRECTS = 5

interface Outgoing {
  method: Dispatcher.HttpMethod
  headers: Record<string, string>
  body?: string
  signal: AbortSignal
}

/** The part of a `Response` that Octokit reads. */
interface Reply {
  url: string
  status: number
  headers: Map<string, string>
  text(): Promise<string>
  arrayBuffer(): Promise<ArrayBuffer>
}

/**
 * What Octokit sends its requests with, through the runner's proxy. `fetch` keeps each body until the next full
 * garbage collection, which for thousands of annotations costs more memory than their report.
 */
export function createTransport(apiUrl: string): (url: string, outgoing: Outgoing) => Promise<Reply> {
  const getDispatcher = lazy(() => {
    const proxy: Dispatcher | undefined = new HttpClient().getAgentDispatcher(apiUrl)
    return (proxy ?? getGlobalDispatcher()).compose(interceptors.redirect({ maxRedirections: MAX_REDIRECTS }))
  })
  return async (url, { method, headers, body, signal }) => {
    const reply = await request(url, {
      method,
      headers: { ...headers, 'accept-encoding': 'gzip' },
      body: body ?? null,
      signal,
      dispatcher: getDispatcher(),
    })
    const readBody = async (): Promise<Buffer> => {
      const bytes = Buffer.from(await reply.body.arrayBuffer())
      return reply.headers['content-encoding'] === 'gzip' ? gunzipSync(bytes) : bytes
    }
    return {
      url,
      status: reply.statusCode,
      headers: new Map(Object.entries(reply.headers).map(([name, value]) => [name, String(value)])),
      text: async () => (await readBody()).toString(),
      arrayBuffer: async () => Uint8Array.from(await readBody()).buffer,
    }
  }
}
