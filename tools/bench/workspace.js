import { closeSync, mkdirSync, openSync, writeFileSync, writeSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { seeded } from '../../__tests__/support/random.js'
import { filter, tag } from '../../__tests__/support/xml.js'

export const REPORT = 'target/spotbugsXml.xml'
const BUGS_PER_CLASS = 10
const PATTERNS = [
  ['EI_EXPOSE_REP', 'EI', 'MALICIOUS_CODE', 18],
  ['EI_EXPOSE_REP2', 'EI2', 'MALICIOUS_CODE', 18],
  ['NP_NULL_ON_SOME_PATH', 'NP', 'CORRECTNESS', 8],
  ['DLS_DEAD_LOCAL_STORE', 'DLS', 'STYLE', 17],
  ['DM_DEFAULT_ENCODING', 'Dm', 'I18N', 19],
  ['SE_BAD_FIELD', 'Se', 'BAD_PRACTICE', 16],
  ['IS2_INCONSISTENT_SYNC', 'IS', 'MT_CORRECTNESS', 14],
  ['OS_OPEN_STREAM', 'OS', 'BAD_PRACTICE', 16],
]

/** About as long as the description of a real pattern. */
const DETAILS = `<Details><![CDATA[<p>${'This sentence stands in for a description of the <code>pattern</code>. '.repeat(5)}</p>]]></Details>`

const packageOf = (number) => `com.example.shop.area${Math.floor(number / 20)}`
const classOf = (number) => `${packageOf(number)}.Service${number}`
const pathOf = (number) => `${classOf(number).replaceAll('.', '/')}.java`

export function write(root, name, content) {
  mkdirSync(dirname(join(root, name)), { recursive: true })
  writeFileSync(join(root, name), content)
}

/** About 2 KB, laid out like a bug of `-xml:withMessages`. */
function bugXml(index, random) {
  const number = Math.floor(index / BUGS_PER_CLASS)
  const [type, abbrev, category, rank] = random.pick(PATTERNS)
  const [name, method, field, line] = [
    classOf(number),
    `handleRequest${index % 997}`,
    `pending${index % 89}`,
    10 + (index % BUGS_PER_CLASS) * 8,
  ]
  const file = `sourcefile="Service${number}.java" sourcepath="${pathOf(number)}"`
  const hash = random
    .several(4, 4, () =>
      random
        .below(2 ** 32)
        .toString(16)
        .padStart(8, '0'),
    )
    .join('')
  return `  <BugInstance type="${type}" priority="2" rank="${rank}" abbrev="${abbrev}" category="${category}" instanceHash="${hash}" instanceOccurrenceNum="0" instanceOccurrenceMax="0" cweid="374">
    <ShortMessage>A generated finding of the kind ${type}</ShortMessage>
    <LongMessage>${name}.${method}(String, List) does something doubtful with Service${number}.${field}, as finding ${index} of this benchmark</LongMessage>
    <Class classname="${name}" primary="true">
      <SourceLine classname="${name}" start="3" end="99" ${file}>
        <Message>At Service${number}.java:[lines 3-99]</Message>
      </SourceLine>
      <Message>In class ${name}</Message>
    </Class>
    <Method classname="${name}" name="${method}" signature="(Ljava/lang/String;Ljava/util/List;)V" isStatic="false" primary="true">
      <SourceLine classname="${name}" start="${line - 2}" end="${line + 3}" startBytecode="0" endBytecode="79" ${file}/>
      <Message>In method ${name}.${method}(String, List)</Message>
    </Method>
    <Field classname="${name}" name="${field}" signature="Ljava/util/Map;" isStatic="false" primary="true">
      <SourceLine classname="${name}" ${file}>
        <Message>In Service${number}.java</Message>
      </SourceLine>
      <Message>Field ${name}.${field}</Message>
    </Field>
    <SourceLine classname="${name}" primary="true" start="${line}" end="${line}" startBytecode="4" endBytecode="4" ${file}>
      <Message>At Service${number}.java:[line ${line}]</Message>
    </SourceLine>
  </BugInstance>\n`
}

/** The code that those bugs are in: each method takes eight lines, and its bug is on the fourth. */
function sourceOf(number) {
  const methods = Array.from({ length: BUGS_PER_CLASS }, (_, position) => {
    const index = number * BUGS_PER_CLASS + position
    return `  void handleRequest${index % 997}(String name, List<String> values) {
    String key = name.trim();
    values.add(key);
    pending${index % 89}.put(key, values);
    log("Stored " + key);
    count += ${position};
  }\n`
  })
  const head = `package ${packageOf(number)};\n\nimport java.util.List;\n\nclass Service${number} {\n  int count;\n`
  return `${head}${methods.join('\n')}}\n`
}

/** A pull request's files as GitHub lists them, with one line edited in each. */
export const diffOf = (fileCount) =>
  Array.from({ length: fileCount }, (_, number) => ({
    filename: `src/main/java/${pathOf(number)}`,
    status: 'modified',
    changes: 2,
    patch: '@@ -12 +12 @@\n-    count++;\n+    count += 0;',
  }))

/** As in public filters, most rules name a class. One in five is a regex or a package. */
function rule(index, classCount, random) {
  const number = random.below(classCount)
  const pattern = tag('Bug', { pattern: random.pick(PATTERNS)[0] })
  const method = tag('Method', { name: `handleRequest${(number * BUGS_PER_CLASS) % 997}` })
  if (index % 10 === 4) {
    return tag('Match', {}, tag('Class', { name: `~.*\\.Service${number}(\\$.*)?` }) + pattern)
  }
  if (index % 10 === 9) return tag('Match', {}, tag('Package', { name: packageOf(number) }) + pattern)
  return tag('Match', {}, tag('Class', { name: classOf(number) }) + (index % 2 ? method : '') + pattern)
}

/** A Maven project with a report, its sources, `rules-N.xml` filters, and other files up to `fileCount`. */
export function generateWorkspace(root, bugCount, fileCount = 0) {
  const random = seeded('bench')
  const classCount = bugCount / BUGS_PER_CLASS
  write(
    root,
    REPORT,
    `<?xml version="1.0" encoding="UTF-8"?>
<BugCollection version="4.10.4" sequence="0" timestamp="0" release="">
  <Project>${tag('SrcDir', {}, join(root, 'src/main/java'))}</Project>\n`,
  )
  const descriptor = openSync(join(root, REPORT), 'a')
  for (let index = 0; index < bugCount; index++) writeSync(descriptor, bugXml(index, random))
  for (const [type] of PATTERNS) writeSync(descriptor, tag('BugPattern', { type }, DETAILS))
  writeSync(descriptor, '</BugCollection>\n')
  closeSync(descriptor)

  for (let number = 0; number < classCount; number++) {
    write(root, `src/main/java/${pathOf(number)}`, sourceOf(number))
  }
  for (let number = classCount; number < fileCount; number++) {
    write(
      root,
      `module${number % 50}/src/main/java/com/example/area${Math.floor(number / 500)}/Other${number}.java`,
      '',
    )
  }
  for (const count of [10, 2000]) {
    write(
      root,
      `rules-${count}.xml`,
      filter(...random.several(count, count, (index) => rule(index, classCount, random))),
    )
  }
}
