import { InputError } from '../util/errors.js'
import { type LocatedElement, readDocument } from '../xml/document.js'
import type { XmlSource } from '../xml/source.js'
import { type Clause, COMPOUND_KINDS, type Dropped, type Filter } from './clause.js'
import { NameMatch } from './name-match.js'
import { parseLeaf } from './parse-leaf.js'
import { createReasonFinder } from './reasons.js'

const DISCARDED = new Set(['Message', 'ShortMessage', 'LongMessage'])

export function parseFilter(source: XmlSource, mode: Filter['mode']): Filter {
  const file = source.name
  const document = readDocument(source)
  const builder = new ClauseBuilder(file)
  for (const child of document.root.children) builder.visit(child, true)
  const readReason = createReasonFinder(document)
  const rules = builder.topLevel.map((clause) => ({
    file,
    line: clause.element.line,
    clause,
    disabled: clause.element.attributes.disabled === 'true',
    reason: readReason(clause.element),
  }))
  return { file, mode, source, root: document.root, rules, dropped: builder.dropped }
}

interface OpenCompound {
  children: Clause[]
  repeatable: Map<string, Clause>
}

/**
 * Keeps a stack of open compounds, not a plain recursion, because SpotBugs does. It skips the start of a
 * compound inside an unknown element but not its clauses or its end, which then closes the one around it.
 */
class ClauseBuilder {
  readonly topLevel: Clause[] = []
  readonly dropped: Dropped[] = []
  private readonly top: OpenCompound = { children: this.topLevel, repeatable: new Map() }
  private readonly open = [this.top]
  private nested: LocatedElement | undefined
  private misplaced: LocatedElement | undefined

  constructor(private readonly file: string) {}

  visit(element: LocatedElement, inCompound: boolean): void {
    if (DISCARDED.has(element.name)) return
    const kind = COMPOUND_KINDS.get(element.name)
    if (element.name === 'FindBugsFilter') {
      // SpotBugs starts again at the top, and at the inner filter's end has nothing left open.
      this.nested ??= element
      this.open.splice(0, Infinity, this.top)
      for (const child of element.children) this.visit(child, true)
      if (!this.open.pop()) throw this.createLoadError()
      return
    }
    if (kind && !inCompound) this.misplaced ??= element
    else if (kind) {
      const children: Clause[] = []
      this.add({ kind, children, element })
      this.open.push({ children, repeatable: new Map() })
      if (element.name === 'Match') this.addLegacyClass(element)
    } else if (inCompound) {
      const leaf = parseLeaf(element, this.file)
      if (leaf) this.add({ ...leaf, element })
    }
    for (const child of element.children) this.visit(child, kind !== undefined)
    if (kind && !this.open.pop()) throw this.createLoadError()
  }

  private addLegacyClass(element: LocatedElement): void {
    const { classregex, class: className } = element.attributes
    const spec = classregex === undefined ? className : `~${classregex}`
    if (spec === undefined) return
    this.add({ kind: 'class', name: new NameMatch(spec, this.file, element.line), element })
  }

  private add(clause: Clause): void {
    const parent = this.open.at(-1)
    if (!parent) throw this.createLoadError()
    const key = getRepeatKey(clause)
    const earlierClause = key === undefined ? undefined : parent.repeatable.get(key)
    // A compound is compared before its children are read, so it equals any earlier one that stayed empty.
    if (earlierClause && !('children' in earlierClause && earlierClause.children.length > 0)) {
      this.dropped.push({ clause, repeats: earlierClause })
      return
    }
    if (key !== undefined) parent.repeatable.set(key, clause)
    parent.children.push(clause)
  }

  private createLoadError(): InputError {
    if (this.nested) {
      return new InputError(
        '<FindBugsFilter> is nested in another filter and has rules after it, so SpotBugs fails to load the file.',
        'Remove the inner <FindBugsFilter> tags, and keep the rules.',
        this.file,
        this.nested.line,
      )
    }
    return new InputError(
      `This <${this.misplaced?.name ?? ''}> stands in an element that cannot hold it, and SpotBugs fails to load the file.`,
      'Put it directly in <FindBugsFilter>, <Match>, <And>, <Or> or <Not>.',
      this.file,
      this.misplaced?.line,
    )
  }
}

/** SpotBugs keeps siblings in a set. Clauses with the same key are equal to it; a role makes no difference. */
function getRepeatKey(clause: Clause): string | undefined {
  switch (clause.kind) {
    case 'and':
    case 'or':
    case 'not':
      return clause.kind
    case 'bug':
      return JSON.stringify([clause.patterns, clause.codes, clause.categories].map((set) => [...set].sort()))
    case 'method':
    case 'field':
      return JSON.stringify([clause.kind, clause.name.spec, clause.signature?.spec])
    case 'confidence':
    case 'rank':
      return `${clause.element.name} ${clause.value}`
    case 'firstVersion':
    case 'lastVersion':
      return `${clause.kind} ${clause.relation} ${clause.value}`
    default:
      return undefined
  }
}
