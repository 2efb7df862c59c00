import { expect, test } from 'vitest'
import { createInlineSource } from '../../src/filter/inline.ts'
import { listLoadFaults } from '../../src/filter/load-faults.ts'
import { createBufferSource, readBytes } from '../../src/xml/source.ts'

const wrapped = (text) => `<FindBugsFilter>${text}</FindBugsFilter>`

test.each([
  ['<?xml version="1.0"\n encoding="UTF-16"?><Match/>', wrapped('\n<Match/>')],
  ['<!-- <?xml a?> -->\n<FindBugsFilter/>'],
  ['<my-fb:FindBugsFilter/>'],
  ['<Match><FindBugsFilter/></Match>', wrapped('<Match><FindBugsFilter/></Match>')],
])('the inline rules %j get a root only where they lack one', (value, expected = value) => {
  expect(readBytes(createInlineSource('fail-filter', value)).toString()).toBe(expected)
})

test.each([
  ['<!-- <!DOCTYPE a> -->\r<!-- b\r-->\r<!DOCTYPE a>\r', [4]],
  ['\n<?xml version="1.0"?>\n\n', [2]],
  ['\ufeff\ufeff<?xml version="1.0"?>\n', [1]],
  ['<?xml version="1.0"?>\n', []],
])('SpotBugs cannot load a filter after %j, for the lines %j', (prolog, lines) => {
  const text = prolog + wrapped('<!-- <!DOCTYPE a> --><![CDATA[<!DOCTYPE a>]]>')
  expect(
    [...listLoadFaults(createBufferSource(Buffer.from(text), 'a.xml', 'filter'))].map(({ line }) => line),
  ).toEqual(lines)
})
