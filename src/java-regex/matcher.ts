import { fold } from './case.js'
import { measureLengthRange } from './lookbehind.js'
import { findShorthandClass } from './properties.js'
import { type CharTest, isStraight, RegexError, type RegexNode } from './syntax.js'

/** Whether the rest of the pattern matches from this position. */
type Step = (at: number) => boolean
type NodeOf<Kind> = Extract<RegexNode, { kind: Kind }>

/** About two seconds of backtracking for a regex in all, and an allowance for each name that it meets. */
const STARTING_STEPS = 60_000_000
const STEPS_PER_NAME = 20_000
const isVerticalSpace = findShorthandClass('v', new Set()) as CharTest

/**
 * A backtracking matcher with Java's semantics. RegExp would differ on back-references, captures in loops
 * and lookbehind, has no possessive forms or scoped flags on Node 20, and cannot be stopped.
 */
export class Matcher {
  private text: readonly number[] = []
  private captures: ([start: number, end: number] | undefined)[] = []
  private stepsLeft = STARTING_STEPS
  private readonly start: Step

  constructor(tree: RegexNode) {
    this.start = this.compile(tree, (at) => at === this.text.length)
  }

  matchesWhole(name: string): boolean {
    const text: number[] = []
    for (const char of name) text.push(char.codePointAt(0) ?? 0)
    this.text = text
    this.captures = []
    this.stepsLeft += STEPS_PER_NAME
    return this.start(0)
  }

  private spend(steps: number): void {
    if ((this.stepsLeft -= steps) < 0) throw new RegexError('runaway', 'it backtracks too much')
  }

  private compile(node: RegexNode, next: Step): Step {
    switch (node.kind) {
      case 'char':
        return (at) => this.hasAt(at, node.test) && next(at + 1)
      case 'sequence':
        return node.items.reduceRight((rest, item) => this.compile(item, rest), next)
      case 'choice': {
        const options = node.options.map((option) => this.compile(option, next))
        return (at) => {
          this.spend(options.length)
          return options.some((option) => option(at))
        }
      }
      case 'group':
        return node.capture === undefined
          ? this.compile(node.body, next)
          : this.matchCapture(node.body, node.capture, next)
      case 'atomic':
        return this.matchAtomic(node.body, next)
      case 'look': {
        const matchBody = node.behind ? this.matchLookbehind(node.body) : this.compile(node.body, () => true)
        return (at) => matchBody(at) !== node.negated && next(at)
      }
      case 'repeat':
        return this.matchRepeat(node, next)
      case 'anchor':
        return (at) => node.test(this.text, at) && next(at)
      case 'lineBreak':
        return (at) =>
          (this.text[at] === 0x0d && this.text[at + 1] === 0x0a && next(at + 2)) ||
          (this.hasAt(at, isVerticalSpace) && next(at + 1))
      case 'backReference':
        return this.matchBackReference(node, next)
    }
  }

  private hasAt(at: number, test: CharTest): boolean {
    this.stepsLeft--
    return at < this.text.length && test(this.text[at] as number)
  }

  private matchCapture(body: RegexNode, index: number, next: Step): Step {
    let openedAt = 0
    const inner = this.compile(body, (end) => {
      const before = this.captures[index]
      this.captures[index] = [openedAt, end]
      if (next(end)) return true
      this.captures[index] = before
      return false
    })
    return (at) => {
      const outerStart = openedAt
      openedAt = at
      const isMatch = inner(at)
      openedAt = outerStart
      return isMatch
    }
  }

  private matchAtomic(body: RegexNode, next: Step): Step {
    let end = 0
    const inner = this.compile(body, (at) => {
      end = at
      return true
    })
    return (at) => inner(at) && next(end)
  }

  /** Java matches the body forwards, from each start that its length allows, the nearest first. */
  private matchLookbehind(body: RegexNode): Step {
    const [min, max] = measureLengthRange(body)
    let target = 0
    const inner = this.compile(body, (at) => at === target)
    return (at) => {
      target = at
      for (let from = at - min; from >= Math.max(0, at - max); from--) {
        this.spend(1)
        if (inner(from)) return true
      }
      return false
    }
  }

  private matchBackReference({ capture, folding }: NodeOf<'backReference'>, next: Step): Step {
    return (at) => {
      const range = this.captures[capture]
      if (!range) return false
      const captures = this.text.slice(...range)
      const isSame = (char: number, offset: number): boolean =>
        this.hasAt(at + offset, (other) => fold(other, folding) === fold(char, folding))
      return captures.every(isSame) && next(at + captures.length)
    }
  }

  private matchRepeat(node: NodeOf<'repeat'>, next: Step): Step {
    const { body, min, max, mode } = node
    if (body.kind === 'char' && mode !== 'lazy') return this.matchCharRun(node, body.test, next)
    if (mode === 'possessive') {
      return this.matchAtomic({ ...node, mode: 'greedy', body: { kind: 'atomic', body } }, next)
    }
    if (body.kind !== 'group') return this.matchLoop(node, { kind: 'atomic', body }, next)
    const isOptional = min === 0 && max === 1
    if (isOptional || !isStraight(body)) return this.matchLoop(node, body, next)
    return this.matchLoop(node, { ...body, body: { kind: 'atomic', body: body.body } }, next, true)
  }

  private matchCharRun({ min, max, mode }: NodeOf<'repeat'>, test: CharTest, next: Step): Step {
    return (at) => {
      let end = at
      while (end - at < max && this.hasAt(end, test)) end++
      for (const least = mode === 'greedy' ? at + min : Math.max(end, at + min); end >= least; end--) {
        this.spend(1)
        if (next(end)) return true
      }
      return false
    }
  }

  private matchLoop(
    { min, max, mode }: NodeOf<'repeat'>,
    body: RegexNode,
    next: Step,
    needsText = false,
  ): Step {
    let rounds = 0
    let roundStart: number | undefined
    const proceed = (at: number, done: number): boolean => {
      this.spend(4)
      if (done >= min && mode === 'lazy' && next(at)) return true
      if (done < max) {
        const [outerRounds, outerStart] = [rounds, roundStart]
        rounds = done + 1
        roundStart = at
        const isMatch = round(at)
        rounds = outerRounds
        roundStart = outerStart
        if (isMatch) return true
      }
      return done >= min && mode !== 'lazy' && next(at)
    }
    // A round that takes no text ends the loop, even short of its minimum. An optional one of a straight
    // group fails instead, and so captures nothing.
    const round = this.compile(body, (at) =>
      at === roundStart ? !(needsText && rounds > min) && next(at) : proceed(at, rounds),
    )
    return (at) => proceed(at, 0)
  }
}
