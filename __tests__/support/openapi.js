import Ajv from 'ajv'
import addFormats from 'ajv-formats'
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'

const lazy = (make, made) => () => (made ??= make())
const DESCRIPTION = createRequire(import.meta.url).resolve('@octokit/openapi/generated/api.github.com.json')
// It is slow to load, and most tests never ask.
const description = lazy(() => JSON.parse(readFileSync(DESCRIPTION)))
const ajv = lazy(() => addFormats(new Ajv({ strict: false })))

/** The operation that GitHub's OpenAPI description gives for a route such as `GET /user`. */
export function operationOf(route) {
  const [method, path] = route.split(' ')
  const operation = description().paths[path]?.[method.toLowerCase()]
  if (!operation) throw new Error(`GitHub has no ${route}`)
  return operation
}

/** Why GitHub would refuse a request, if it would. */
export function objectionTo(route, query, body) {
  const { parameters = [], requestBody } = operationOf(route)
  const names = parameters.map(
    (entry) => (entry.$ref ? description().components.parameters[entry.$ref.split('/').at(-1)] : entry).name,
  )
  const stray = [...query.keys()].find((key) => !names.includes(key))
  if (stray) return `unknown parameter ${stray}`
  if (!requestBody) return undefined
  const validate = ajv().compile(requestBody.content['application/json'].schema)
  return validate(body) ? beyondSchema(body) : ajv().errorsText(validate.errors)
}

/** The limits that GitHub documents in prose. */
function beyondSchema({ output = {}, body = '', status, conclusion }) {
  const { annotations = [], summary = '', text = '' } = output
  const bytes = (value = '') => Buffer.byteLength(value)
  if (status === 'completed' && !conclusion) return 'completed without a conclusion'
  if (Object.keys(output).length > 0 && !output.title) return 'output without a title'
  if (bytes(summary) > 65_535 || bytes(text) > 65_535 || body.length > 65_536) return 'text too long'
  if (annotations.length > 50) return 'more than 50 annotations'
  for (const { path, start_line, end_line, title = '', message, raw_details } of annotations) {
    if (start_line < 1 || end_line < start_line) return 'bad annotation lines'
    if (!path || /^\/|^\.\.?\/|\\/.test(path)) return 'bad annotation path'
    if (!message || title.length > 255 || bytes(message) > 65_536 || bytes(raw_details) > 65_536) {
      return 'bad annotation text'
    }
  }
  return undefined
}
