import { expect, test } from 'vitest'
import { reviewOf } from '../support/change.js'
import { Project, REPORT } from '../support/project.js'
import { bug, filter, report } from '../support/xml.js'

/** The paths of all functions that can be reached from a value, such as `bugs.findings.0.describe`. */
function listFunctions(value, path = '', visited = new Set()) {
  if (typeof value === 'function') return [path]
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value) || visited.has(value)) {
    return []
  }
  visited.add(value)
  const children = value instanceof Map || value instanceof Set ? [...value.entries()] : Object.entries(value)
  // A rule's compiled regex is a value, as a RegExp is.
  return children
    .filter(([key]) => key !== 'regex')
    .flatMap(([key, child]) => listFunctions(child, `${path}.${key}`, visited))
}

test('the result holds data and no functions, so a renderer cannot start new work', async () => {
  const project = new Project({
    'src/main/java/com/acme/App.java': `package com.acme;\nclass App {${'\n'.repeat(20)}}`,
    [REPORT]: report([bug({ type: 'DM_GC' }), bug({ type: 'DM_EXIT' }), bug({ type: 'EI_EXPOSE_REP' })]),
    'known.xml': report([bug({ type: 'DM_EXIT' }), bug({ type: 'UUF_UNUSED_FIELD' })]),
    'rules.xml': filter('<Match><Class name="~.*App"/><Bug pattern="DM_GC"/></Match>'),
  })
  const { result, counts } = await reviewOf(project, { baseline: 'known.xml', 'exclude-filter': 'rules.xml' })
  expect(counts).toMatchObject({ suppressed: 1, baselined: 1, surviving: 1 })
  expect(listFunctions(result)).toEqual([])
  expect(listFunctions({ bugs: [{ describe() {} }] })).toEqual(['.bugs.0.describe'])
})
