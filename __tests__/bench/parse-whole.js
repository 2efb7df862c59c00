// The baseline that batching is measured against: fast-xml-parser on the whole report, and nothing else.
import { XMLParser } from 'fast-xml-parser'
import { readFileSync } from 'node:fs'

const report = new XMLParser({ ignoreAttributes: false }).parse(readFileSync(process.argv[2], 'utf8'))
console.log(report.BugCollection.BugInstance.length)
