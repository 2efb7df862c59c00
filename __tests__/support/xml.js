export const escape = (text) => String(text).replace(/[&<>"\n\t\r]/g, (char) => `&#${char.charCodeAt(0)};`)

export function tag(name, attributes = {}, content) {
  const written = Object.entries(attributes).filter(([, value]) => value !== undefined && value !== null)
  const start = [name, ...written.map(([key, value]) => `${key}="${escape(value)}"`)].join(' ')
  return content === undefined ? `<${start}/>` : `<${start}>${content}</${name}>`
}

/** A BugInstance in SpotBugs' form. `null` leaves a part out. */
export function bug({
  type = 'NP_NULL_ON_SOME_PATH',
  className = 'com.acme.App',
  file = `${className.replace(/.*\./, '').replace(/\$.*/, '')}.java`,
  method = 'run',
  signature = '()V',
  methodLines,
  classLines,
  field,
  line = 10,
  end = line,
  relSourcepath,
  message,
  more = '',
  ...attributes
} = {}) {
  const source = ([start, last] = []) =>
    tag('SourceLine', { classname: className, start, end: last, sourcefile: file, relSourcepath })
  const member = (name, attributes, lines) =>
    tag(name, { classname: className, ...attributes, isStatic: false }, source(lines))
  const parts = [
    message && tag('LongMessage', {}, escape(message)),
    tag('Class', { classname: className }, source(classLines)),
    method && member('Method', { name: method, signature }, methodLines),
    field && member('Field', { name: field, signature: 'I' }),
    line !== null && source([line, end]),
    more,
  ]
  return tag('BugInstance', { type, priority: 2, rank: 10, ...attributes }, parts.filter(Boolean).join(''))
}

export function report(bugs, { sourceDirs = [], classDirs = [], version = '4.10.4', after = '' } = {}) {
  const project = [
    ...classDirs.map((path) => tag('Jar', {}, escape(path))),
    ...sourceDirs.map((path) => tag('SrcDir', {}, escape(path))),
  ]
  const body = [tag('Project', {}, project.join('')), ...bugs].join('\n')
  return `<?xml version="1.0" encoding="UTF-8"?>\n${tag('BugCollection', { version, sequence: 0 }, `\n${body}${after}\n`)}\n`
}

/** The first rule is on line 2, the next on line 3, and so on. */
export const filter = (...rules) => `<FindBugsFilter>\n${rules.join('\n')}\n</FindBugsFilter>\n`

/** A Java file whose every line differs, so that a diff has only one reading. */
export function javaLines(count = 100, packageName = 'com.acme') {
  return [
    `package ${packageName};`,
    ...Array.from({ length: count - 1 }, (_, index) => `// line ${index + 2}`),
  ]
}

export const java = (count, packageName) => `${javaLines(count, packageName).join('\n')}\n`

/** The end of a report that lists the classes that it analysed. */
export const listing = (...names) =>
  `<FindBugsSummary><PackageStats>${names.map((name) => tag('ClassStats', { class: name })).join('')}</PackageStats></FindBugsSummary>`

export const ANALYSIS_ERROR = '<Errors errors="1"><Error><ErrorMessage>Oops</ErrorMessage></Error></Errors>'
