import { createHash } from 'node:crypto'
import { groupBy } from '../util/collections.js'
import type { Finding } from '../review/finding.js'
import { confidenceOf, primaryClassName } from '../report/bug.js'
import { identity } from '../baseline/identity.js'
import type { Result } from '../review/result.js'
import { shorten } from '../util/text.js'
import { VERSION } from '../util/version.js'
import type { Write } from '../workspace/output-files.js'
import { encodePath } from '../workspace/paths.js'
import { bestLine, bestPath, headlineOf, helpUrl, messageOfBug } from './describe.js'
import { writeArray } from './json.js'
import { levelOf } from './verdict.js'

const LEVELS = { failure: 'error', warning: 'warning', notice: 'note' }

/** The survivors as SARIF 2.1.0. Lines are those of the analysed commit, which is the one an upload names. */
export function writeSarif({ survivors, findings, gate }: Result, write: Write): void {
  const patterns = groupBy(survivors, ({ bug }) => bug.type)
  const ruleIndexes = new Map([...patterns.keys()].map((type, index) => [type, index]))
  const fingerprints = fingerprintsOf(findings)

  write('{\n  "$schema": "https://json.schemastore.org/sarif-2.1.0.json",\n  "version": "2.1.0",\n')
  write(`  "runs": [{ "tool": { "driver": { "name": "findbugs-filter", "version": "${VERSION}", "rules": `)
  writeArray(write, patterns.values(), ruleJson)
  write(' } },\n  "results": ')
  writeArray(write, survivors, (finding) => ({
    ruleId: finding.bug.type,
    ruleIndex: ruleIndexes.get(finding.bug.type),
    level: LEVELS[levelOf(finding, gate)],
    // In SARIF, brackets make a link.
    message: { text: messageOfBug(finding.bug).replace(/\\(?=[[\]])|\[(?=[^\]]*\]\()|\](?=\()/g, '\\$&') },
    locations: [
      {
        physicalLocation: {
          artifactLocation: { uri: encodePath(bestPath(finding)), uriBaseId: '%SRCROOT%' },
          region: { startLine: bestLine(finding) ?? 1 },
        },
        logicalLocations: [{ fullyQualifiedName: primaryClassName(finding.bug), kind: 'type' }],
      },
    ],
    partialFingerprints: { 'findbugsFilter/v1': fingerprints.get(finding) },
    properties: { confidence: confidenceOf(finding.bug), rank: finding.bug.rank },
  }))
  write(' }]\n}\n')
}

function ruleJson(group: Finding[]): object {
  const { bug } = group[0] as Finding
  const cwes = new Set(group.flatMap((finding) => finding.bug.cwe ?? []))
  const description = { text: shorten(headlineOf(bug), 1024) }
  return {
    id: bug.type,
    shortDescription: description,
    fullDescription: description,
    helpUri: helpUrl(bug),
    help: { text: `See ${helpUrl(bug)}` },
    properties: {
      tags: [
        ...(bug.category ? [bug.category.toLowerCase()] : []),
        ...[...cwes].map((cwe) => `external/cwe/cwe-${cwe}`),
      ],
    },
  }
}

/** Free of line numbers. Equal bugs in one file are numbered in line order, hidden ones included. */
function fingerprintsOf(findings: readonly Finding[]): Map<Finding, string> {
  const fingerprints = new Map<Finding, string>()
  const digest = (finding: Finding): string =>
    createHash('sha256')
      .update(`${bestPath(finding)}\n${identity(finding.bug)}`)
      .digest('hex')
      .slice(0, 32)
  for (const [hash, group] of groupBy(findings, digest)) {
    group.sort((a, b) => (bestLine(a) ?? 0) - (bestLine(b) ?? 0))
    for (const [index, finding] of group.entries()) fingerprints.set(finding, `${hash}:${index + 1}`)
  }
  return fingerprints
}
