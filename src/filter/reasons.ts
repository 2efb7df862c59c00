import { groupBy } from '../util/collections.js'
import { readExpiry } from '../util/reasons.js'
import type { LocatedElement, XmlDocument } from '../xml/document.js'
import { listTopLevel } from './clause.js'

/** A licence, or a section's heading with a ruler, such as `===== Generated code =====`. */
const HEADING = /copyright|SPDX|licensed (?:to|under)|[=*#~_+]{3}|(?:- ?){3}/i

/** Finds the comment that explains a rule: the one directly above it, else the first inside or beside it. */
export function createReasonFinder({
  root,
  comments,
}: XmlDocument): (rule: LocatedElement) => string | undefined {
  // A comment that holds markup is a rule that someone turned off.
  const prose = comments.filter(({ text }) => /\p{L}/u.test(text) && !/<\/Match>|<\w+ \w+=.*\/>/.test(text))
  const byLine = groupBy(prose, ({ line }) => line)
  const ruleEnds = new Set(listTopLevel(root).map(({ endLine }) => endLine))
  const standalone = prose.filter(
    ({ line }) => line >= root.endLine || (line > root.line && !ruleEnds.has(line)),
  )
  const byEndLine = new Map(standalone.map((comment) => [comment.endLine, comment]))

  return (rule) => {
    const texts: string[] = []
    // A comment with a blank line below it heads a section, and so does one between two rulers.
    let above = byEndLine.get(rule.line - 1)
    for (; above && !HEADING.test(above.text); above = byEndLine.get(above.line - 1)) {
      texts.unshift(above.text)
    }
    for (let line = rule.line; line <= rule.endLine; line++) {
      const inside = (byLine.get(line) ?? []).map(({ text }) => text)
      // An expiry date counts in any of the rule's comments.
      texts.push(...(texts.length === 0 ? inside : inside.filter(readExpiry)))
    }
    return texts.join(' ').replace(/\s+/g, ' ').trim() || undefined
  }
}
