import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { InputError } from '../../src/util/errors.ts'
import { Project, REPORT, SAMPLE } from '../support/project.js'
import { seeded } from '../support/random.js'
import { bugsOf } from '../support/sources.js'
import { bug, filter, report } from '../support/xml.js'

const real = readFileSync(join(SAMPLE, 'web/target/spotbugsXml.xml'), 'utf8')
const awkward = report([
  bug({ className: 'a.Café日𝒳', message: 'a > b & "c"' }),
  `<!-- ${bug()} -->\r\n<?note <BugInstance> ?>`,
  bug({ more: "<LongMessage>x <![CDATA[</BugInstance> & <y>]]> z</LongMessage><String value='a>b/>'/>" }),
  bug({ line: 7 }),
]).replace('<BugCollection', '<!DOCTYPE BugCollection [ <!ELEMENT a (b)> ]>\r\n$&')
const withoutReport = (bugs) => bugs.map((found) => ({ ...found, report: undefined }))

describe('seeded properties', () => {
  test('a report cut anywhere before the end of its closing tag is refused', () => {
    const random = seeded('cuts')
    const cuts = (xml, lengths) => lengths.map((length) => Buffer.from(xml).subarray(0, length))
    const size = (xml) => Buffer.byteLength(xml.trimEnd())
    const everywhere = cuts(awkward, [...Array(size(awkward)).keys()])
    for (const bytes of [
      ...everywhere,
      ...cuts(
        real,
        random.several(300, 300, () => random.below(size(real))),
      ),
    ]) {
      expect(() => bugsOf(bytes, { chunkSize: 1 + random.below(4000) })).toThrow(InputError)
    }
  })

  test('chunk boundaries never change a result', () => {
    const random = seeded('boundaries')
    const texts = [real, awkward, Buffer.from(`\ufeff${awkward}`, 'utf16le')]
    expect(texts.map((xml) => bugsOf(xml).length)).toEqual([5, 3, 3])
    expect(bugsOf(awkward).map(({ message }) => message)).toEqual([
      'a > b & "c"',
      'x </BugInstance> & <y> z',
      undefined,
    ])
    for (const xml of texts) {
      const whole = withoutReport(bugsOf(xml))
      for (let round = 1; round <= 60; round++) {
        const sizes = {
          chunkSize: round < 10 ? round : 1 + random.below(3000),
        }
        expect(withoutReport(bugsOf(xml, sizes)), JSON.stringify(sizes)).toEqual(whole)
      }
    }
  })

  test('the order of attributes, and others among them, never change a result', () => {
    const random = seeded('forms')
    const shuffled = (written) =>
      [
        ...written.match(/ \w+=(?:"[^"]*"|'[^']*')/g),
        ...random.several(0, 2, (index) => ` other${index}="start='1'"`),
      ]
        .map((attribute) => [random.below(100), attribute])
        .sort(([a], [b]) => a - b)
        .map(([, attribute]) => attribute)
        .join('')
    for (let round = 0; round < 30; round++) {
      const xml = real.replace(/(?<=<\w+)(?: \w+=(?:"[^"]*"|'[^']*'))+/g, shuffled)
      expect(xml).not.toBe(real)
      expect(withoutReport(bugsOf(xml))).toEqual(withoutReport(bugsOf(real)))
    }
  })

  test('chunk boundaries never change the line of an error', () => {
    const broken = awkward.replace('start="7"', 'start=7').replaceAll(/\r?\n/g, '\r\n')
    for (let chunkSize = 1; chunkSize < 80; chunkSize++) {
      expect(() => bugsOf(broken, { chunkSize })).toThrow(/^report.xml:9: /)
    }
  })
})

const declared = (encoding, xml) => `<?xml version="1.0" encoding="${encoding}"?>\n${xml}`
const FORMS = {
  'a UTF-8 mark': (xml) => `\ufeff${xml}`,
  'UTF-16LE': (xml) => Buffer.from(`\ufeff${declared('UTF-8', xml)}`, 'utf16le'),
  'UTF-16BE': (xml) => Buffer.from(`\ufeff${xml}`, 'utf16le').swap16(),
  'UTF-16 without a mark': (xml) => Buffer.from(xml, 'utf16le'),
  'a declared ISO-8859-1': (xml) => Buffer.from(declared('ISO-8859-1', xml), 'latin1'),
  'a declared Cp1252': (xml) => Buffer.from(declared('Cp1252', xml), 'latin1'),
  'UTF-8 declared as something else': (xml) => declared('ISO-8859-1', xml),
  'UTF-8 declared as UTF-16': (xml) => declared('utf-16', xml),
  'a legacy byte in a comment': (xml) =>
    Buffer.concat([Buffer.from('<!-- José -->', 'latin1'), Buffer.from(xml)]),
  CRLF: (xml) => xml.replaceAll('\n', '\r\n'),
  'CR alone': (xml) => xml.replaceAll('\n', '\r'),
  'blank lines before the declaration': (xml) => `\n\n ${declared('UTF-8', xml)}`,
  'a namespace and schema location': (xml) =>
    xml.replace(/<\w+/, '$& xmlns="urn:a" xmlns:xsi="urn:b" xsi:schemaLocation="urn:a a.xsd"'),
  'a namespace prefix': (xml) => xml.replace(/<\/?/g, '$&fb:').replace(/<[\w:]+/, '$& xmlns:fb="urn:a"'),
  'character references': (xml) => xml.replace('é', '&#233;').replaceAll('é', '&#xE9;'),
  'single quotes and spaced attributes': (xml) => xml.replace(/="([^"]*)"/g, " =\t'$1'\n"),
  'stray text': (xml) => xml.replaceAll('>\n<', '> oops\n<'),
  'a DOCTYPE': (xml) => `<!DOCTYPE root SYSTEM "none.dtd">\n${xml}`,
  'comments that hold markup': (xml) => xml.replace('\n', `\n<!-- <Match/> ${bug()} -->`),
}

test.each(Object.keys(FORMS))('a filter and a report saved with %s read the same', async (form) => {
  const plainReport = report([
    bug({ className: 'a.Café', method: '007' }),
    bug({ className: 'a.Cafe' }),
  ]).replace(/^.*\n/, '')
  const rules = filter('<Match><Class name="a.Café"/><Method name="007"/></Match>')
  for (const [reportXml, filterXml] of [
    [FORMS[form](plainReport), rules],
    [plainReport, FORMS[form](rules)],
  ]) {
    const { bugs, notes } = await new Project({
      [REPORT]: reportXml,
      'spotbugs-exclude.xml': filterXml,
    }).json()
    expect(bugs.map(({ status }) => status)).toEqual(['suppressed', 'surviving'])
    const isUnloadable =
      filterXml !== rules &&
      /mark|^UTF-16|before the declaration|DOCTYPE/.test(form) &&
      !form.includes('markup')
    expect(notes.map(({ kind }) => kind)).toEqual(isUnloadable ? ['unloadable'] : [])
  }
})
