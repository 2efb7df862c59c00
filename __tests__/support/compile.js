import { createHash } from 'node:crypto'
import { tag } from './xml.js'

const DESCRIPTORS = { int: 'I', long: 'J', String: 'Ljava/lang/String;', T: 'Ljava/lang/Number;' }
const CALLED = {
  trim: ['java.lang.String', '()Ljava/lang/String;'],
  strip: ['java.lang.String', '()Ljava/lang/String;'],
}

/**
 * Stands in for javac and SpotBugs: turns the `// BUG` comments in some Java into the bugs of a report. As in a real
 * report, lambdas and anonymous classes are numbered, hashes come from names, and repeats are folded into one bug.
 *
 *     name.trim();  // BUG RV_RETURN_VALUE_IGNORED calls=trim
 *     int unused;   // BUG UUF_UNUSED_FIELD
 *
 * A comment on the header of a class or method, or on a field, is a bug about that declaration, with no line.
 * These words after the pattern say what else the bug names:
 *
 *     local=x  field=size  type=Box  value=/tmp   a variable, field, class or constant
 *     calls=trim  calls=Sums.net  returns=J       a called method, and its return type
 *     from=3                                      an earlier line, such as where a value became null
 *     at=header                                   the bug has the line of the method's header
 */
export function compile(marked) {
  const lines = marked.split('\n')
  const packageName = /^package (.*);/m.exec(marked)?.[1] ?? 'shop'
  const file = `${/(?:class|enum) (\w+)/.exec(marked)[1]}.java`
  const open = []
  const found = []
  for (const [index, line] of lines.entries()) {
    const [code, marker] = line.split('// BUG ')
    const owner = open.findLast(({ kind }) => kind === 'class')
    const block = opened(code, owner, open, packageName)
    if (marker) found.push({ marker, line: index + 1, on: block, owner, member: open.at(-1), code })
    if (block) open.push(Object.assign(block, { start: index + 2, lambdas: 0, anonymous: 0 }))
    else if (/^\s*\}/.test(code)) open.pop().end = index + 1
  }

  const bugs = new Map()
  for (const spot of found) {
    const { xml, line } = bugAt(spot, file, lines)
    const repeats = bugs.get(xml.key) ?? bugs.set(xml.key, { xml, lines: [] }).get(xml.key)
    repeats.lines.push(line)
  }
  return {
    path: `src/main/java/${packageName.replaceAll('.', '/')}/${file}`,
    source: `${lines.map((line) => line.replace(/\s*\/\/ BUG .*/, '')).join('\n')}\n`,
    bugs: [...bugs.values()].map(({ xml, lines: bugLines }) => xml.write(bugLines)),
  }
}

function opened(code, owner, open, packageName) {
  if (!code.trimEnd().endsWith('{')) return undefined
  const className = /\b(?:class|enum) (\w+)/.exec(code)?.[1]
  if (className) {
    const name = owner ? `${owner.name}$${className}` : `${packageName}.${className}`
    const ofOwner = owner ? `L${owner.name.replaceAll('.', '/')};` : ''
    return { kind: 'class', name, hidden: code.includes('enum ') ? 'Ljava/lang/String;I' : ofOwner }
  }
  if (/new \w+\(\) \{/.test(code)) {
    return { kind: 'class', name: `${owner.name}$${++owner.anonymous}`, isAnonymous: true }
  }
  const [, name, parameters] =
    /(\w+)\(([^()]*)\) (?:->\s*)?\{/.exec(code.replace(/(?<!\w)\(/, 'lambda(')) ?? []
  const signature = `(${(parameters ?? '')
    .split(',')
    .filter(Boolean)
    .map((parameter) => parameter.trim().split(' ').at(-2) ?? 'String')
    .map((type) => DESCRIPTORS[type] ?? `L${packageName}/${type};`)
    .join('')})V`
  if (!code.includes('->')) {
    return owner.name.endsWith(name)
      ? { kind: 'method', name: '<init>', signature: `(${owner.hidden}${signature.slice(1)}` }
      : { kind: 'method', name, signature }
  }
  const host = open.findLast(
    ({ kind, name: methodName }) => kind === 'method' && !methodName.startsWith('lambda$'),
  )
  return {
    kind: 'method',
    name: `lambda$${host?.name.replace('<init>', 'new') ?? 'new'}$${owner.lambdas++}`,
    signature,
  }
}

function bugAt({ marker, line, on, owner, member, code }, sourcefile, source) {
  const [type, ...pairs] = marker.trim().split(' ')
  const given = Object.fromEntries(pairs.map((pair) => pair.split('=')))
  const holder = on?.kind === 'class' ? on : owner
  const method = on ? on.kind === 'method' && on : member.kind === 'method' && member
  const field = given.field ?? (!on && !method ? /(\w+)(?: =.*)?;/.exec(code)[1] : undefined)
  const classname = holder.name
  const range = (start, end, more) => tag('SourceLine', { classname, start, end, sourcefile, ...more })
  const [calledName, calledOwner] = given.calls?.split('.').reverse() ?? []
  const [calledClass, calledSignature] = CALLED[calledName] ?? [
    calledOwner ? `shop.${calledOwner}` : classname,
    `()${given.returns ?? 'I'}`,
  ]
  const mentions = (withLines) =>
    [
      tag('Class', { classname }, withLines ? range(holder.start - 1, holder.end - 1) : ''),
      method &&
        tag(
          'Method',
          { classname, name: method.name, signature: method.signature },
          withLines ? range(method.start, method.end) : '',
        ),
      calledName &&
        tag('Method', {
          classname: calledClass,
          name: calledName,
          signature: calledSignature,
          role: 'METHOD_CALLED',
        }),
      field &&
        tag('Field', { classname, name: field, signature: 'I', isStatic: false }, withLines ? range() : ''),
      given.type && tag('Type', { descriptor: `Lshop/${given.type};` }),
      ...(given.local?.split(',') ?? []).map((name) => tag('LocalVariable', { name, register: 1, pc: 1 })),
      given.value && tag('String', { value: given.value }),
    ]
      .filter(Boolean)
      .join('')
  const key = type + mentions(false)
  const instanceHash = createHash('md5').update(key).digest('hex')
  const statements = (lines) =>
    lines
      .map((lineNumber, index) =>
        range(lineNumber, lineNumber, {
          startBytecode:
            source
              .slice(method.start - 1, lineNumber)
              .join()
              .split(';').length *
              5 -
            10,
          role: index > 0 ? 'SOURCE_LINE_ANOTHER_INSTANCE' : undefined,
        }),
      )
      .join('') + (given.from ? range(given.from, given.from, { role: 'SOURCE_LINE_KNOWN_NULL' }) : '')
  const copy = () =>
    method
      ? range(method.start, method.end, { synthetic: true })
      : on
        ? range(holder.start - 1, holder.end - 1, { synthetic: true })
        : ''
  const write = (lines) =>
    tag(
      'BugInstance',
      { type, priority: 2, rank: 10, instanceHash },
      mentions(true) + (method && (!on || given.at) ? statements(lines) : copy()),
    )
  return { xml: { key, write }, line }
}
