import { aggregator, declared, pom } from '../../__tests__/support/builds.js'
import { bug, filter, java, report, tag } from '../../__tests__/support/xml.js'
import { REPORT, write } from './workspace.js'

const APP = 'src/main/java/com/acme/App.java'
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index))
const filesOf = (count, make) => Object.assign({}, ...times(count, make))

/** One class with a method on every fourth line, from line 3. */
const wideClass = (methods, name = 'run') =>
  `package com.acme;\nclass App {\n${times(methods, (index) => `  void ${name}${index}() {\n    text.trim();\n  }\n\n`).join('')}}\n`
const inMethod = (index, name = 'run', more = {}) => {
  const line = 4 + index * 4
  return bug({
    method: name + index,
    line,
    methodLines: [line, line + 1],
    instanceHash: name + index,
    ...more,
  })
}
const editsAt = (lines) => [
  {
    filename: APP,
    status: 'modified',
    changes: lines.length * 2,
    patch: lines.map(([line, was, is]) => `@@ -${line} +${line} @@\n-${was}\n+${is}`).join('\n'),
  },
]

/** With `pom.xml` files, or with the same sources and reports alone. */
export function mavenModules(count, hasBuild) {
  const names = times(count, (index) => `module${index}`)
  const configuration = { excludeFilterFile: '${maven.multiModuleProjectDirectory}/${rules}' }
  const top = aggregator('top', names, {
    properties: { rules: 'spotbugs-exclude.xml' },
    ...declared(configuration),
  })
  const dependency = times(20, (index) => ({
    groupId: 'org.example',
    artifactId: `part${index}`,
    version: 1,
  }))
  return {
    files: {
      'spotbugs-exclude.xml': filter(tag('Match', {}, tag('Class', { name: 'com.module0.App' }))),
      ...(hasBuild && { 'pom.xml': top }),
      ...filesOf(count, (index) => ({
        ...(hasBuild && { [`${names[index]}/pom.xml`]: pom(names[index], { dependencies: { dependency } }) }),
        [`${names[index]}/src/main/java/com/${names[index]}/App.java`]: java(20, `com.${names[index]}`),
        [`${names[index]}/${REPORT}`]: report([bug({ className: `com.${names[index]}.App` })]),
      })),
    },
    expected: { total: count, suppressed: 1, unlocated: 0 },
  }
}

/** Inputs that are large in one way alone: a name, the larger size, and a workspace of any size. */
export const SHAPES = [
  [
    'modules with the same class',
    2000,
    (size) => ({
      files: filesOf(size, (index) => ({
        [`module${index}/${APP}`]: java(20),
        [`module${index}/${REPORT}`]: report([bug({ instanceHash: 'same' })]),
      })),
      expected: { total: size, unlocated: 0 },
    }),
  ],
  [
    'source files of one name',
    8000,
    (size) => ({
      files: {
        ...filesOf(size, (index) => ({ [`src/main/java/p${index}/App.java`]: java(20, `p${index}`) })),
        [REPORT]: report(times(size, (index) => bug({ className: `p${index}.App` }))),
      },
      expected: { total: size, unlocated: 0 },
    }),
  ],
  [
    'lines in one bug',
    50_000,
    (size) => {
      const role = 'SOURCE_LINE_ANOTHER_INSTANCE'
      const at = (line) => ({
        classname: 'com.acme.App',
        sourcefile: 'App.java',
        start: line,
        end: line,
        role,
      })
      const bugs = report([bug({ more: times(size, (index) => tag('SourceLine', at(index + 11))).join('') })])
      return {
        files: { [APP]: java(size + 20), [REPORT]: bugs },
        inputs: { 'output-sarif': 'out.sarif', 'output-json': 'out.json' },
        expected: { total: 1, unlocated: 0 },
      }
    },
  ],
  [
    'brackets in a message, as SARIF',
    100_000,
    (size) => ({
      files: { [APP]: java(), [REPORT]: report([bug({ message: '['.repeat(size) })]) },
      inputs: { 'output-sarif': 'out.sarif' },
      expected: { total: 1 },
    }),
  ],
  [
    'bugs and hunks in one file',
    10_000,
    (size) => ({
      files: { [APP]: wideClass(size), [REPORT]: report(times(size, (index) => inMethod(index))) },
      inputs: { scope: 'changed-lines' },
      pullFiles: editsAt(
        times(size / 2, (index) => [4 + index * 8, '    text.strip();', '    text.trim();']),
      ),
      expected: { surviving: size / 2 },
    }),
  ],
  [
    'baselined methods renamed in one class',
    5000,
    (size) => ({
      files: {
        [APP]: wideClass(size),
        [REPORT]: report(times(size, (index) => inMethod(index))),
        'known.xml': report(times(size, (index) => inMethod(index, 'old'))),
      },
      inputs: { baseline: 'known.xml' },
      pullFiles: editsAt(
        times(size, (index) => [3 + index * 4, `  void old${index}() {`, `  void run${index}() {`]),
      ),
      expected: { total: size, baselined: size },
    }),
  ],
  [
    'unused rules and bugs in one class',
    5000,
    (size) => {
      const rule = (index) =>
        tag('Match', {}, tag('Class', { name: 'com.acme.App' }) + tag('Method', { name: `gone${index}` }))
      return {
        files: {
          [APP]: wideClass(size),
          [REPORT]: report(times(size, (index) => inMethod(index))),
          'spotbugs-exclude.xml': filter(...times(size, rule)),
        },
        expected: { surviving: size },
      }
    },
  ],
  [
    'Gradle project blocks',
    2000,
    (size) => ({
      files: {
        'settings.gradle': times(size, (index) => `include 'm${index}'`).join('\n'),
        'build.gradle': times(
          size,
          (index) =>
            `project(':m${index}') {\n  apply plugin: 'com.github.spotbugs'\n  spotbugs { excludeFilter = rootProject.file('rules.xml') }\n}`,
        ).join('\n'),
        'rules.xml': filter(tag('Class', { name: 'com.acme.App' })),
        'm0/build/reports/spotbugs/main.xml': report([bug()]),
      },
      expected: { suppressed: 1 },
    }),
  ],
  [
    'changed files with an annotation',
    3000,
    (size) => {
      const getPath = (index) => `src/main/java/com/acme/App${index}.java`
      const annotation = '@SuppressFBWarnings(value = "NP", justification = "Checked")'
      return {
        files: {
          [REPORT]: report([]),
          ...filesOf(size, (index) => ({
            [getPath(index)]: `package com.acme;\n${annotation}\nclass App${index} {}\n`,
          })),
        },
        pullFiles: times(size, (index) => ({
          filename: getPath(index),
          status: 'modified',
          patch: `@@ -1,0 +2 @@\n+${annotation}`,
        })),
        expected: { total: 0 },
      }
    },
  ],
  [
    'captured command-line runs',
    1000,
    (size) => ({
      files: filesOf(size, (index) => ({
        [`m${index}/src/main/java/m${index}/App.java`]: java(20, `m${index}`),
        [`.job/captures/${index}/bugs`]: report([bug({ className: `m${index}.App` })]),
      })),
      env(root) {
        for (let index = 0; index < size; index++) {
          const time = Date.now()
          const run = {
            version: 1,
            startTime: time,
            endTime: time,
            hiddenBy: [[]],
            workingFolder: root,
            firstTarget: `${root}/m${index}/classes`,
          }
          write(root, `.job/captures/${index}/run`, JSON.stringify(run))
        }
        write(root, '.job/capture', '')
        return { FINDBUGS_FILTER_JOB: `${root}/.job` }
      },
      expected: { total: size },
    }),
  ],
  ['Maven modules', 3000, (size) => mavenModules(size, true)],
]
