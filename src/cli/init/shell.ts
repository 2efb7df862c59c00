import { resolveIn } from '../../build-files/locations.js'
import { baseName, toSlashes } from '../../workspace/paths.js'
import { recipesOf } from './makefile.js'

/** A command that a script may run. `folder` starts at the workspace, and is undefined where it cannot be told. */
export interface Command {
  words: string[]
  folder: string | undefined
}

/** Reads a file by its path from the workspace. */
export type ReadText = (path: string) => string | undefined

const PIECE =
  /(?<=^|\s)#.*|(\[\[.*?\]\]|(?:\$\{\{.*?\}\}|\$\((?:[^()]|\([^()]*\))*\)|"(?:\$\([^()]*\)|[^"\\]|\\[^])*"|'[^'\n]*'|\\.|[^\s;&|()])+)|(;;|[\n;&|()])/g
const HERE_DOCUMENT = /<<-?\s*['"]?(\w+)['"]?(.*)\n[^]*?^\s*\1$/gm
const FUNCTION =
  /^([ \t]*)(?:function\s+([\w:.-]+)\s*(?:\(\s*\))?|([\w:.-]+)\s*\(\s*\))\s*\{(?:(.*);\s*\}[ \t]*$|([^]*?)^\1\})/gm
/** Words that only lead up to the command itself. */
const LEADING = /^(?:then|do|\{|!|time|exec|env|sudo|call|export|local|readonly|declare|xvfb-run|-.*)$/
const INTERPRETER = /^(?:.*\/)?(?:(?:ba|z|da)?sh|pwsh|powershell|source|\.)$/
const MAX_DEPTH = 12
const MAX_COMMANDS = 5000

/** Lists what a step's script may run, through its own functions, scripts and make targets. It runs nothing. */
export class Shell {
  readonly commands: Command[] = []
  private readonly functions = new Map<string, string>()
  private depth = 0

  constructor(
    private readonly read: ReadText,
    private readonly variables: Map<string, string>,
    private folder: string | undefined,
    private readonly top: string,
  ) {}

  /** `args` is undefined for a step's own script. */
  follow(script: string, args?: readonly string[]): void {
    if (this.depth >= MAX_DEPTH || this.commands.length > MAX_COMMANDS) return
    this.depth++
    const text = script
      .replace(/\r\n/g, '\n')
      .replace(/[\\`^]\n/g, ' ')
      .replace(HERE_DOCUMENT, '$2')
      .replace(
        FUNCTION,
        (_whole, _indent, first?: string, second?: string, short?: string, long?: string) => {
          this.functions.set(first ?? second ?? '', short ?? long ?? '')
          return ''
        },
      )
    // For each `if` and `case` that is open: whether its branch may run, and whether an earlier one surely did.
    const open: { runs: boolean; isSettled: boolean; subject?: string; awaitsLabel?: boolean }[] = []
    const enter = (truth: boolean | undefined): void => {
      const block = open.at(-1)
      if (!block) return
      block.runs = !block.isSettled && truth !== false
      block.isSettled ||= truth === true
    }
    const outerFolders: (string | undefined)[] = []
    let written: string[] = []
    for (const [, word, end] of `${text}\n`.matchAll(PIECE)) {
      if (word !== undefined) written.push(word)
      const block = open.at(-1)
      const isLabel = block?.awaitsLabel && written[0] !== 'esac'
      if (written[0] === 'case' && word === 'in') {
        open.push({
          runs: false,
          isSettled: false,
          subject: this.expand(written[1] ?? '', args),
          awaitsLabel: true,
        })
        written = []
      }
      if (end === undefined || (isLabel && end !== ')')) continue
      const words = written
      written = []
      if (isLabel) {
        const { subject = '$' } = block
        enter(
          subject.includes('$') ? undefined : words.some((label) => fits(subject, this.expand(label, args))),
        )
        block.awaitsLabel = false
        continue
      }
      while (words[0] === 'then' || words[0] === 'do') words.shift()
      const [first] = words
      if (first === 'if') open.push({ runs: true, isSettled: false })
      if (first === 'if' || first === 'elif') {
        enter(end === ';' || end === '\n' ? this.truthOf(words.slice(1).join(' '), args) : undefined)
      } else if (first === 'else') enter(true)
      else if (first === 'fi' || first === 'esac') open.pop()
      if (open.every(({ runs }) => runs)) {
        const own = /^(?:if|elif|else)$/.test(first ?? '') ? words.slice(1) : words
        this.run(own.flatMap((each) => this.wordsOf(each, args)))
      }
      const innermost = open.at(-1)
      if (end === ';;' && innermost) innermost.awaitsLabel = true
      if (end === '(') outerFolders.push(this.folder)
      else if (end === ')' && outerFolders.length > 0) this.folder = outerFolders.pop()
    }
    this.depth--
  }

  private run(all: readonly string[]): void {
    const words = [...all]
    for (
      let assigned;
      (assigned = /^(\w+)=(.*)$/s.exec(words[0] ?? '')) ?? LEADING.test(words[0] ?? '');
      words.shift()
    ) {
      if (assigned) this.variables.set(assigned[1] ?? '', assigned[2] ?? '')
    }
    const [program, ...args] = words
    if (
      program === undefined ||
      /^(?:echo|printf|chmod|cat|test|\[.*|for|which|command|type|ls|rm|cp|mv|git)$/.test(program)
    ) {
      return
    }
    if (program === 'cd' || program === 'pushd') this.folder = this.resolve(args[0] ?? '$HOME')
    else if (program === 'popd') this.folder = undefined
    else if (this.functions.has(program)) this.follow(this.functions.get(program) ?? '', args)
    else if (/^g?make$/.test(program)) this.make(args)
    else {
      const [file = '', ...rest] = INTERPRETER.test(program)
        ? args.slice(args.findIndex((arg) => !arg.startsWith('-')))
        : words
      const script = /(?:mvn|gradle)w(?:\.\w+)?$/.test(file) ? undefined : this.scriptAt(file)
      if (INTERPRETER.test(program) && args.includes('-c')) this.follow(file)
      else if (script === undefined) this.commands.push({ words, folder: this.folder })
      else {
        const { folder } = this
        this.follow(script, rest)
        this.folder = folder
      }
    }
  }

  private make(args: readonly string[]): void {
    const { folder } = this
    const valueOf = (flag: string): string | undefined =>
      args.includes(flag) ? args[args.indexOf(flag) + 1] : undefined
    this.folder = this.resolve(valueOf('-C') ?? '.')
    const targets = args.filter((arg, at) => !/^-|=/.test(arg) && !/^-[Cf]$/.test(args[at - 1] ?? ''))
    const read = (name: string): string | undefined => this.read(this.resolve(name) ?? '\0')
    this.follow(recipesOf(read(valueOf('-f') ?? 'Makefile') ?? '', targets, read))
    this.folder = folder
  }

  private scriptAt(file: string): string | undefined {
    const paths = [this.resolve(file), this.resolve(`$TOP/${file}`)]
    const text = paths.map((path) => (path === undefined ? undefined : this.read(path))).find(Boolean)
    return /\.(?:(?:ba)?sh|bat|cmd|ps1)$/.test(file) || !baseName(file).includes('.') ? text : undefined
  }

  /** A variable at the start of a path is most often the checkout's folder. */
  private resolve(written: string): string | undefined {
    const [, variable, rest = ''] = /^(\$[({].*[)}]|\$\w+)?(.*)$/s.exec(toSlashes(written)) ?? []
    const start = variable === undefined ? this.folder : variable === '$GITHUB_WORKSPACE' ? '' : this.top
    const isOutside =
      /HOME|TE?MP/.test(variable ?? '') || rest.includes('$') || (!variable && /^[/~]/.test(rest))
    return start === undefined || isOutside ? undefined : resolveIn(start, `./${rest}`)
  }

  private wordsOf(word: string, args: readonly string[] | undefined): string[] {
    if (/^"?\$(?:[@*]|\{@\})"?$/.test(word)) return [...(args ?? [])]
    const text = this.expand(word, args)
    return /^\$[{(]?\w+[})]?$/.test(word) ? text.split(/\s+/).filter(Boolean) : [text]
  }

  /** Leaves a variable whose value is not known. */
  private expand(word: string, args: readonly string[] | undefined): string {
    const filled = word.replace(
      /\$(?:\{(\w+)(?::?-([^{}]*))?\}|(\w+))/g,
      (whole, braced?: string, otherwise?: string, bare?: string) => {
        const name = braced ?? bare ?? ''
        const value = /^[1-9]$/.test(name) ? args && (args[Number(name) - 1] ?? '') : this.variables.get(name)
        return (
          (value === '' ? (otherwise ?? '') : value) ??
          otherwise ??
          (name === 'GITHUB_WORKSPACE' ? `$${name}` : whole)
        )
      },
    )
    return filled.replace(/["']/g, '')
  }

  /** Decides a test that compares known words. */
  private truthOf(test: string, args: readonly string[] | undefined): boolean | undefined {
    const inside = /^\[\[? (.*) \]\]?$/.exec(test)?.[1]
    const truths = (inside ?? '$').split(' || ').map((part) => {
      const [first = '', operator, second] = part
        .trim()
        .split(/\s+/)
        .map((word) => this.expand(word, args))
      if (part.includes('&&') || [first, operator, second].join().includes('$')) return undefined
      if (first === '-z' || first === '-n') return (operator === '') === (first === '-z')
      return /^(?:==?|!=)$/.test(operator ?? '')
        ? fits(first, second ?? '') === (operator !== '!=')
        : undefined
    })
    return truths.includes(true) || (truths.includes(undefined) ? undefined : false)
  }
}

function fits(subject: string, pattern: string): boolean {
  return new RegExp(`^${pattern.replace(/[^\w*]/g, '\\$&').replaceAll('*', '.*')}$`).test(subject)
}
