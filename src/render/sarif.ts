import { createHash } from 'node:crypto'
import { confidenceOf, primaryClassName, primaryStartLine } from '../report/bug.js'
import { identity } from '../report/identity.js'
import type { Finding } from '../review/finding.js'
import type { Result } from '../review/result.js'
import { groupBy } from '../util/collections.js'
import { shorten } from '../util/text.js'
import { VERSION } from '../util/version.js'
import type { Write } from '../workspace/output-files.js'
import { encodePath } from '../workspace/paths.js'
import { bestLine, bestPath, headlineOf, helpUrl, plainMessage } from './describe.js'
import { writeArray } from './json.js'
import { descriptionOf } from './pattern-description.js'
import { relatedLines } from './related-lines.js'
import { levelOf } from './verdict.js'

const MAX_RELATED = 100
const USUAL_SECURITY_RANK = 12
const CONFIDENCES = ['high', 'medium', 'low'] as const
const LEVELS = { failure: 'error', warning: 'warning', notice: 'note' }

/** The survivors as SARIF 2.1.0. Lines are those of the analysed commit, which is the one an upload names. */
export function writeSarif({ survivors, findings, gate, sources }: Result, write: Write): void {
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
    message: { text: withoutLinks(plainMessage(finding.bug)) },
    locations: [
      {
        physicalLocation: physicalLocation(bestPath(finding), bestLine(finding) ?? 1),
        logicalLocations: [{ fullyQualifiedName: primaryClassName(finding.bug), kind: 'type' }],
      },
    ],
    relatedLocations: orNothing(
      relatedLines(finding, sources, MAX_RELATED).lines.map(({ path, line, meaning }, index) => ({
        id: index + 1,
        physicalLocation: physicalLocation(path, line),
        message: { text: withoutLinks(meaning) },
      })),
    ),
    partialFingerprints: { 'findbugsFilter/v1': fingerprints.get(finding) },
    properties: { confidence: confidenceOf(finding.bug), rank: finding.bug.rank },
  }))
  write(' }]\n}\n')
}

function orNothing<T>(items: T[]): T[] | undefined {
  return items.length > 0 ? items : undefined
}

function physicalLocation(path: string, startLine: number): object {
  return { artifactLocation: { uri: encodePath(path), uriBaseId: '%SRCROOT%' }, region: { startLine } }
}

/** In SARIF, brackets make a link. Those of an array type cannot, so they stay as they are. */
function withoutLinks(text: string): string {
  return text.includes('](') ? text.replace(/[\\[\]]/g, '\\$&') : text.replace(/\\(?=[[\]])/g, '\\$&')
}

/** From 9.6 for rank 1 to 2.0 for rank 20, by the pattern's scariest bug. */
function securitySeverity(group: readonly Finding[]): string {
  const rank = group.reduce((least, { bug }) => Math.min(least, bug.rank ?? USUAL_SECURITY_RANK), 20)
  return (10 - 0.4 * Math.max(1, rank)).toFixed(1)
}

function ruleJson(group: Finding[]): object {
  const { bug } = group[0] as Finding
  const cwes = new Set(group.flatMap((finding) => finding.bug.cwe ?? []))
  const description = { text: shorten(headlineOf(bug), 1024) }
  const confidence = CONFIDENCES.find((level) =>
    group.some((own) => (confidenceOf(own.bug) ?? 'medium') === level),
  )
  const details = group.map((own) => descriptionOf(own.bug)).find(Boolean)
  return {
    id: bug.type,
    shortDescription: description,
    fullDescription: details ? { text: details.lead } : description,
    helpUri: helpUrl(bug),
    help: { text: [details?.lead, details?.rest, `See ${helpUrl(bug)}`].filter(Boolean).join('\n\n') },
    properties: {
      precision: confidence,
      'security-severity': bug.category === 'SECURITY' ? securitySeverity(group) : undefined,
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
      .update(`${bestPath({ bug: finding.bug, source: finding.source })}\n${identity(finding.bug)}`)
      .digest('hex')
      .slice(0, 32)
  for (const [hash, group] of groupBy(findings, digest)) {
    group.sort((a, b) => (primaryStartLine(a.bug) ?? 0) - (primaryStartLine(b.bug) ?? 0))
    for (const [index, finding] of group.entries()) fingerprints.set(finding, `${hash}:${index + 1}`)
  }
  return fingerprints
}
