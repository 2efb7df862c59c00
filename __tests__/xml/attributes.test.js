import fc from 'fast-check'
import { expect, test } from 'vitest'
import { createAttributeReader } from '../../src/xml/attributes.ts'

const VALUES = new Map([
  ['', ''],
  ['a b', 'a b'],
  ['&lt;&#10;', '<\n'],
  ['a\tb\nc', 'a b c'],
  ['/>', '/>'],
])

test('a tag gives its wanted attributes, whichever tags came before it', () => {
  const attribute = fc.record({
    name: fc.constantFrom('a', 'b', 'ab', 'x:a', 'other'),
    value: fc.constantFrom(...VALUES.keys()),
    quote: fc.constantFrom('"', "'"),
    equals: fc.constantFrom('=', '=', '=', ' = '),
  })
  const tags = fc.array(fc.uniqueArray(attribute, { selector: ({ name }) => name, maxLength: 2 }), {
    minLength: 60,
  })
  fc.assert(
    fc.property(tags, (all) => {
      const read = createAttributeReader(['a', 'b'])
      for (const pairs of all) {
        const written = pairs.map(
          ({ name, value, quote, equals }) => ` ${name}${equals}${quote}${value}${quote}`,
        )
        const wanted = pairs.filter(({ name }) => name.length === 1)
        expect(read('T', `<T${written.join('')}/>`)).toEqual(
          Object.fromEntries(wanted.map(({ name, value }) => [name, VALUES.get(value)])),
        )
      }
    }),
    { seed: 1, numRuns: 20 },
  )
})
