import { groupBy } from '../util/collections.js'
import type { LocatedElement, XmlDocument } from '../xml/document.js'
import { topLevelOf } from './clause.js'

/** Finds the comment that explains a rule: the one just above it, else the first inside or beside it. */
export function reasonFinder({ root, comments }: XmlDocument): (rule: LocatedElement) => string | undefined {
  // A comment that holds markup is a rule that someone turned off.
  const prose = comments.filter(({ text }) => /\p{L}/u.test(text) && !/<\/Match>|<\w+ \w+=.*\/>/.test(text))
  const byLine = groupBy(prose, ({ line }) => line)
  const ruleEnds = new Set(topLevelOf(root).map(({ endLine }) => endLine))
  const standalone = prose.filter(
    ({ line }) => line >= root.endLine || (line > root.line && !ruleEnds.has(line)),
  )
  const byEndLine = new Map(standalone.map((comment) => [comment.endLine, comment]))

  return (rule) => {
    const texts: string[] = []
    let above = byEndLine.get(rule.line - 1)
    if (!above && !ruleEnds.has(rule.line - 1)) above = byEndLine.get(rule.line - 2)
    for (; above; above = byEndLine.get(above.line - 1)) texts.unshift(above.text)
    for (let line = rule.line; texts.length === 0 && line <= rule.endLine; line++) {
      texts.push(...(byLine.get(line) ?? []).map(({ text }) => text))
    }
    return texts.join(' ').replace(/\s+/g, ' ').trim() || undefined
  }
}
