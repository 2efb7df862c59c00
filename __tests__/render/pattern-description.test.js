import { expect, test } from 'vitest'
import { describePattern } from '../../src/render/pattern-description.ts'

const words = (count) => 'word '.repeat(count).trim()

test.each([
  ['<p> </p>', undefined],
  ['One\n  <b>two</b> &nbsp; &lt;3 <h2 id="a"> Four </h2>Five', { lead: 'One two <3', rest: 'Four\nFive' }],
  [`${words(60)}.`, { lead: `${words(60)}.`, rest: '' }],
  [`One. Two! Three. four ${words(60)}. Five`, { lead: 'One. Two!', rest: `Three. four ${words(60)}. Five` }],
  [words(400), { lead: expect.stringMatching(/^word.{200,296}$/), rest: words(400) }],
])('a description as plain text (%#)', (html, expected) => {
  expect(describePattern({ type: 'A', report: { descriptions: new Map([['A', html]]) } })).toEqual(expected)
})
