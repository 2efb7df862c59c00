import { once } from 'node:events'
import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'
import { gzipSync } from 'node:zlib'
import { FORBIDDEN, Refusal, ROUTES } from './github-routes.js'
import { objectionTo, operationOf } from './openapi.js'

const MATCHERS = Object.keys(ROUTES).map((route) => {
  const pattern = route.replace(/\{(\w+)\}/g, (_, name) => `(?<${name}>${name === 'path' ? '.+' : '[^/]+'})`)
  return { route, regex: new RegExp(`^${pattern}$`) }
})

/**
 * A GitHub on the loopback interface, which refuses what the real one does.
 *
 * `fault(request)` may answer with a Refusal, or with `drop` (hang up first), `hang` (never answer), `lose`
 * (apply, then hang up), `cut` (apply, then send half the reply) or `late-502` (apply, then answer 502).
 */
export class LoopbackGitHub {
  checks = []
  comments = []
  requests = []
  /** Requests that no correct client sends. */
  mistakes = []
  user = { login: 'github-actions[bot]', type: 'Bot' }
  prefix = ''

  static async start(settings = {}) {
    for (const route of Object.keys(ROUTES)) operationOf(route)
    const hub = Object.assign(new LoopbackGitHub(), settings)
    hub.server = createServer((request, response) => void hub.serve(request, response)).listen(0, '127.0.0.1')
    await once(hub.server, 'listening')
    hub.port = hub.server.address().port
    hub.url = `http://127.0.0.1:${hub.port}${hub.prefix}`
    return hub
  }

  stop() {
    this.server.closeAllConnections()
    this.server.close()
  }

  async serve(incoming, response) {
    const { pathname, searchParams: query } = new URL(incoming.url, 'http://127.0.0.1')
    const line = `${incoming.method} ${pathname.startsWith(this.prefix) ? pathname.slice(this.prefix.length) : ''}`
    const sent = await text(incoming)
    const request = {
      line,
      query,
      body: sent ? JSON.parse(sent) : undefined,
      index: this.requests.length,
      at: Date.now(),
    }
    this.requests.push(request)

    const fault = this.fault?.(request)
    if (fault === 'hang') return
    if (fault === 'drop') return void incoming.socket.destroy()
    let reply = fault instanceof Refusal ? fault : this.answer(request, incoming.headers)
    if (fault === 'lose') return void incoming.socket.destroy()
    if (fault === 'late-502') reply = new Refusal(502, 'Bad Gateway')

    const refused = reply instanceof Refusal
    const plain = Buffer.from(JSON.stringify(refused ? { message: reply.message } : reply))
    const isPacked = this.isPacking && incoming.headers['accept-encoding']?.includes('gzip')
    const json = isPacked ? gzipSync(plain) : plain
    const status = refused ? reply.status : incoming.method === 'POST' ? 201 : 200
    response.writeHead(status, {
      'content-type': 'application/json',
      'content-length': json.length,
      ...(isPacked && { 'content-encoding': 'gzip' }),
      ...(refused && reply.headers),
    })
    if (fault === 'cut') response.write(json.subarray(0, json.length / 2), () => incoming.socket.destroy())
    else response.end(json)
  }

  answer(request, headers) {
    const { line, query, body } = request
    if (headers.authorization !== 'token test-token') return new Refusal(401, 'Bad credentials')
    if (line === 'POST /graphql') return { data: { viewer: { login: this.user.login } } }
    const { route, regex } = MATCHERS.find((matcher) => matcher.regex.test(line)) ?? {}
    const objection = route ? objectionTo(route, query, body) : 'no such route'
    if (objection) {
      this.mistakes.push(`${line}: ${objection}`)
      return new Refusal(422, objection)
    }
    if (this.readOnly && !line.startsWith('GET')) return FORBIDDEN
    const params = Object.entries(regex.exec(line).groups ?? {}).map(([name, value]) => [
      name,
      decodeURIComponent(value),
    ])
    try {
      return ROUTES[route](this, { params: Object.fromEntries(params), query, body })
    } catch (error) {
      if (error instanceof Refusal) return error
      throw error
    }
  }
}
