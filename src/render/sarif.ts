import { createHash } from 'node:crypto'
import { type Bug, getConfidence, getPrimaryClassName, findPrimaryStartLine } from '../report/bug.js'
import { getIdentity } from '../report/identity.js'
import type { Survivor } from '../review/finding.js'
import type { BugResults, Result } from '../review/result.js'
import type { Code } from '../sources/code.js'
import type { Located } from '../sources/locate.js'
import { groupBy, type NonEmpty } from '../util/collections.js'
import { shorten } from '../util/text.js'
import { VERSION } from '../util/version.js'
import type { Write } from '../workspace/output-files.js'
import { encodePath } from '../workspace/paths.js'
import {
  getBestLine,
  getBestPath,
  findMarkedPlace,
  writeBugHeadline,
  getHelpUrl,
  getPlainMessage,
  type Shown,
} from './describe.js'
import { writeArray } from './json.js'
import { hashLines } from './line-hash.js'
import { describePattern } from './pattern-description.js'
import { describeRelatedLine } from './related-lines.js'
import { chooseLevel } from './verdict.js'

const MAX_RELATED = 100
const USUAL_SECURITY_RANK = 12
const CONFIDENCES = ['high', 'medium', 'low'] as const
const LEVELS = { failure: 'error', warning: 'warning', notice: 'note' }

/** A bug to write, with the line that it is annotated on. */
type SarifEntry = Survivor | (Shown & { status: 'hidden'; suppression: SarifSuppression })

interface SarifSuppression {
  kind: 'inSource' | 'external'
  justification: string | undefined
}

/** Writes SARIF 2.1.0. Lines are those of the analysed commit, which is the one that an upload names. */
export function writeSarif(result: Result, code: Code, write: Write, withSuppressed: boolean): void {
  const { findings, suppressedInSource, survivors } = result.bugs
  const { gate } = result.verdict
  const entries = withSuppressed ? [...survivors, ...listHiddenEntries(result.bugs, code)] : survivors
  const patterns = groupBy(entries, ({ bug }) => bug.type)
  const ruleIndexes = new Map([...patterns.keys()].map((type, index) => [type, index]))
  const fingerprints = new Map([...listFingerprints(findings), ...listFingerprints(suppressedInSource)])
  const lineHashes = hashMarkedLines(entries, code)

  write('{\n  "$schema": "https://json.schemastore.org/sarif-2.1.0.json",\n  "version": "2.1.0",\n')
  write(`  "runs": [{ "tool": { "driver": { "name": "findbugs-filter", "version": "${VERSION}", "rules": `)
  writeArray(write, patterns.values(), toRuleJson)
  write(` } },\n  "invocations": [${JSON.stringify(describeInvocation(result))}],\n  "results": `)
  writeArray(write, entries, (entry) => {
    const { bug } = entry
    const isHidden = entry.status === 'hidden'
    const relatedLines = isHidden ? [] : entry.relatedLines.slice(0, MAX_RELATED)
    // SARIF wants the list on every result or on none.
    const suppressions = isHidden ? [entry.suppression] : []
    return {
      ruleId: bug.type,
      ruleIndex: ruleIndexes.get(bug.type),
      level: isHidden ? 'note' : LEVELS[chooseLevel(entry, gate)],
      message: { text: removeLinks(getPlainMessage(bug)) },
      locations: [
        {
          physicalLocation: toPhysicalLocation(getBestPath(entry), getBestLine(entry) ?? 1),
          logicalLocations: [{ fullyQualifiedName: getPrimaryClassName(bug), kind: 'type' }],
        },
      ],
      relatedLocations: omitIfEmpty(
        relatedLines.map((relatedLine, index) => ({
          id: index + 1,
          physicalLocation: toPhysicalLocation(relatedLine.path, relatedLine.line),
          message: { text: removeLinks(describeRelatedLine(relatedLine)) },
        })),
      ),
      suppressions: withSuppressed ? suppressions : undefined,
      partialFingerprints: {
        primaryLocationLineHash: lineHashes.get(entry),
        'findbugsFilter/v1': fingerprints.get(bug),
      },
      properties: { confidence: getConfidence(bug), rank: bug.rank },
    }
  })
  write(' }]\n}\n')
}

/** An upload closes the alerts that it lacks, so a reader must be able to tell that some were not looked for. */
function describeInvocation({ analysis }: Result): object {
  const weakenings = analysis.weakenings
    .filter(({ isAccepted }) => !isAccepted)
    .map(({ description }) => `Weaker analysis: ${description}.`)
  const notifications = [
    ...analysis.incomplete,
    ...weakenings,
    ...analysis.unaffectedModules.map((folder) => `${folder || '.'} was not analysed.`),
  ].map((text) => ({
    level: 'error',
    message: { text: removeLinks(text) },
  }))
  return {
    executionSuccessful: notifications.length === 0,
    toolExecutionNotifications: omitIfEmpty(notifications),
  }
}

function listHiddenEntries({ findings, suppressedInSource }: BugResults, code: Code): SarifEntry[] {
  const entries: SarifEntry[] = []

  const addHidden = (
    { bug, source }: Located,
    kind: SarifSuppression['kind'],
    justification?: string,
  ): void => {
    const at = findMarkedPlace({ bug, source }, code)
    entries.push({ bug, source, at, status: 'hidden', suppression: { kind, justification } })
  }
  for (const finding of findings) {
    if (finding.status === 'baselined') addHidden(finding, 'external', 'The baseline has this bug.')
    if (finding.status !== 'suppressed') continue
    const { suppression } = finding
    const reason = 'why' in suppression ? `Generated code: ${suppression.why}.` : suppression.rule?.reason
    addHidden(finding, 'external', reason)
  }
  for (const hiddenBug of suppressedInSource) {
    addHidden(
      hiddenBug,
      'inSource',
      hiddenBug.annotations.findLast(({ justification }) => justification)?.justification,
    )
  }
  return entries
}

function hashMarkedLines(entries: readonly SarifEntry[], code: Code): Map<SarifEntry, string | undefined> {
  const hashes = new Map<SarifEntry, string | undefined>()
  for (const [path, entriesOfFile] of groupBy(entries, ({ at }) => at?.path)) {
    if (path === undefined) continue
    const hashOfLine = hashLines(code.files.readText(path))
    for (const entry of entriesOfFile) hashes.set(entry, hashOfLine(getBestLine(entry) ?? 1))
  }
  return hashes
}

function omitIfEmpty<T>(items: T[]): T[] | undefined {
  return items.length > 0 ? items : undefined
}

function toPhysicalLocation(path: string, startLine: number): object {
  return { artifactLocation: { uri: encodePath(path), uriBaseId: '%SRCROOT%' }, region: { startLine } }
}

/** In SARIF, brackets make a link. Those of an array type cannot, so they stay as they are. */
function removeLinks(text: string): string {
  return text.includes('](') ? text.replace(/[\\[\]]/g, '\\$&') : text.replace(/\\(?=[[\]])/g, '\\$&')
}

/** From 9.6 for rank 1 to 2.0 for rank 20, by the pattern's scariest bug. */
function rateSecuritySeverity(group: readonly Located[]): string {
  const rank = group.reduce((least, { bug }) => Math.min(least, bug.rank ?? USUAL_SECURITY_RANK), 20)
  return (10 - 0.4 * Math.max(1, rank)).toFixed(1)
}

function toRuleJson(group: NonEmpty<Located>): object {
  const [{ bug }] = group
  const cwes = new Set(group.flatMap((finding) => finding.bug.cwe ?? []))
  const description = { text: shorten(writeBugHeadline(bug), 1024) }
  const confidence = CONFIDENCES.find((level) =>
    group.some((located) => (getConfidence(located.bug) ?? 'medium') === level),
  )
  const details = group.map((located) => describePattern(located.bug)).find(Boolean)
  return {
    id: bug.type,
    shortDescription: description,
    fullDescription: details ? { text: details.lead } : description,
    helpUri: getHelpUrl(bug),
    help: { text: [details?.lead, details?.rest, `See ${getHelpUrl(bug)}`].filter(Boolean).join('\n\n') },
    properties: {
      precision: confidence,
      'security-severity': bug.category === 'SECURITY' ? rateSecuritySeverity(group) : undefined,
      tags: [
        ...(bug.category ? [bug.category.toLowerCase()] : []),
        ...[...cwes].map((cwe) => `external/cwe/cwe-${cwe}`),
      ],
    },
  }
}

/** Free of line numbers. Equal bugs in one file are numbered in line order, hidden ones included. */
function listFingerprints(findings: readonly Located[]): Map<Bug, string> {
  const fingerprints = new Map<Bug, string>()
  const digest = (finding: Located): string =>
    createHash('sha256')
      .update(`${getBestPath({ bug: finding.bug, source: finding.source })}\n${getIdentity(finding.bug)}`)
      .digest('hex')
      .slice(0, 32)
  for (const [hash, group] of groupBy(findings, digest)) {
    group.sort((a, b) => (findPrimaryStartLine(a.bug) ?? 0) - (findPrimaryStartLine(b.bug) ?? 0))
    for (const [index, finding] of group.entries()) fingerprints.set(finding.bug, `${hash}:${index + 1}`)
  }
  return fingerprints
}
