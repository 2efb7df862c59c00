import type { Clause, Rule } from '../filter/clause.js'
import { actualValue, closestRule } from '../audit/closest-rule.js'
import { appliesTo } from '../filter/filter-set.js'
import { snippetWriter } from '../audit/snippet.js'
import type { Finding } from '../review/finding.js'
import type { Result } from '../review/result.js'
import { LineFinder } from '../sources/lines.js'
import { shorten } from '../util/text.js'
import { endsWithPath } from '../workspace/paths.js'
import { tagContent } from '../xml/escapes.js'
import { bestLine, bestPath, locationOf, messageOfBug } from './describe.js'

/** For each bug in a file or on one of its lines: which rule hid it, or which came closest and why it failed. */
export function explainBugs(result: Result, name: string, line: number | undefined): string[] {
  const { findings, filters, repository } = result
  const snippetOf = snippetWriter(findings)
  const lineFinder = new LineFinder(repository)
  const isInFile = (finding: Finding): boolean =>
    finding.path === undefined
      ? endsWithPath(name, bestPath(finding)) || endsWithPath(bestPath(finding), name)
      : endsWithPath(repository.nameOf(finding.path), name)
  const there = findings
    .filter(isInFile)
    .map((finding) => ({
      ...finding,
      line: finding.path === undefined ? undefined : lineFinder.lineOf(finding.bug, finding.path),
    }))
    .filter(
      (finding) =>
        line === undefined ||
        bestLine(finding) === line ||
        finding.bug.lines.some(({ start }) => start === line),
    )
    .sort((a, b) => (bestLine(a) ?? 0) - (bestLine(b) ?? 0))

  return there.flatMap((finding) => {
    const { bug, suppression, status } = finding
    let details: string[]
    if (suppression?.rule) {
      const { file, line: ruleLine, reason } = suppression.rule
      details = [`Hidden by ${file}:${ruleLine}${reason === undefined ? '' : ` (${reason})`}`]
    } else if (suppression) {
      details = [
        `Hidden because no rule of the include filter ${suppression.filter.file} matches it.`,
        ...nearMiss(suppression.filter.rules, finding),
      ]
    } else {
      const rules = filters
        .filter((filter) => filter.mode === 'exclude' && appliesTo(filter, bug.report))
        .flatMap((filter) => filter.rules)
      details = [
        'No rule hides it.',
        ...nearMiss(rules, finding),
        'To hide it:',
        ...snippetOf(bug)
          .split('\n')
          .map((text) => `  ${text}`),
      ]
    }
    const head = `${locationOf(finding, (path) => repository.nameOf(path))}: ${bug.type} (${status}): ${messageOfBug(bug)}`
    return [head, ...details.map((detail) => `  ${detail}`), '']
  })
}

function nearMiss(rules: readonly Rule[], finding: Finding): string[] {
  const miss = closestRule(rules, finding)
  if (!miss) return []
  const { rule, failed } = miss
  return [
    `Closest rule: ${rule.file}:${rule.line}${rule.disabled ? ', which is disabled' : ''}`,
    ...failed.map(
      (clause) =>
        `  line ${clause.element.line}: ${shorten(written(clause), 200)} fails: ${actualValue(clause, finding)}`,
    ),
  ]
}

function written(clause: Clause): string {
  const { name, attributes } = clause.element
  const tag = tagContent(name, attributes)
  return 'children' in clause ? `<${tag}>${clause.children.map(written).join('')}</${name}>` : `<${tag}/>`
}
