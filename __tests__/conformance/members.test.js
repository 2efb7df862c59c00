import { execFileSync } from 'node:child_process'
import { rmSync } from 'node:fs'
import { delimiter } from 'node:path'
import { expect, test } from 'vitest'
import { Project } from '../support/project.js'
import { seeded } from '../support/random.js'
import { bugsOf } from '../support/sources.js'
import { filter } from '../support/xml.js'
import { analyse, analyseClasses } from './analyse.js'
import { JavaProject } from './generate-java.js'
import { jarOf } from './tools.js'

const SEED = process.env.SEED ?? 'members'
const KOTLIN = '2.2.21'

/** For each method, the new bugs that it misses and the old ones that it blocks. `build` returns the report. */
async function checkChange(before, after, build, nameOf) {
  const project = new Project({ ...before, '.gitignore': 'target/' })
  const base = project.commit({})
  const old = new Set(bugsOf(build(project)).map(nameOf))
  await project.bundle('baseline', 'baseline.xml')
  const names = bugsOf(build(project.write(after))).map(nameOf)
  const added = names.filter((name) => !old.has(name))
  const tally = async (...args) => {
    const { bugs } = await project.bundleJson('--base', base, ...args)
    const left = bugs.filter(({ status }) => status === 'surviving').map(({ index }) => names[index])
    return {
      missed: added.filter((name) => !left.includes(name)),
      blocked: left.filter((name) => old.has(name)),
    }
  }
  expect(Math.min(added.length, names.length - added.length)).toBeGreaterThan(10)
  console.log(`${added.length} new bugs and ${names.length - added.length} old ones`)
  return {
    baseline: await tally('--baseline', 'baseline.xml'),
    scope: await tally('--scope', 'changed-lines'),
  }
}

/** SpotBugs' notes on useless suppressions change with every edit of one. */
const NO_NOTES = filter('<Match><Bug code="US"/></Match>')
const RIGHT = { missed: [], blocked: [] }

test('a suppression that is removed or narrowed brings in the bugs that it covered', async () => {
  const { chance, pick } = seeded(SEED)
  const { files } = new JavaProject(seeded(SEED), 60).render()
  const annotation = (codes) =>
    codes.length > 0 ? `@edu.umd.cs.findbugs.annotations.SuppressFBWarnings({"${codes.join('", "')}"})\n` : ''
  const [before, after] = [{}, {}]
  for (const [path, text] of Object.entries(files)) {
    const parts = text.split(/^(?= *public )/m).map((part, index) => {
      const codes = index > 0 && chance(40) ? ['RV', 'NP', 'DM_', 'DLS', 'EI'].filter(() => chance(60)) : []
      const left = pick([codes, [], codes.filter(() => chance(50))])
      return [codes, left].map((values) => annotation(values) + part)
    })
    before[path] = parts.map(([old]) => old).join('')
    after[path] = parts.map(([, now]) => now).join('')
  }
  const build = (project) =>
    analyse(project.write({ 'notes.xml': NO_NOTES }), { flags: ['-exclude', project.path('notes.xml')] })
  const nameOf = ({ type, classes, methods, hash }) =>
    [type, classes[0].className, methods[0].name, hash].join(' ')
  const { baseline, scope } = await checkChange(before, after, build, nameOf)
  console.log(`${scope.blocked.length} old ones are in scope`)
  // This SpotBugs does not let a method's suppression cover its lambdas and anonymous classes. Another may.
  scope.blocked = scope.blocked.filter((name) => !/\$\d/.test(name))
  expect({ baseline, scope }).toEqual({ baseline: RIGHT, scope: RIGHT })
})

/** Classes whose fields gain one or two more, anywhere among them. */
function withMoreFields(pathOf, write) {
  const { below, pick, several } = seeded(SEED)
  const [before, after] = [{}, {}]
  for (let index = 0; index < 30; index++) {
    const field = (prefix) => (at) => ({
      name: `${prefix}${at}`,
      type: pick(['java.util.Date', 'java.util.Date', 'String']),
    })
    const fields = several(1, 3, field('old'))
    before[pathOf(index)] = write(index, fields)
    for (const added of several(0, 2, field('late'))) fields.splice(below(fields.length + 1), 0, added)
    after[pathOf(index)] = write(index, fields)
  }
  return [before, after]
}

const byField = ({ type, classes, methods, fields }) =>
  [type, classes[0].className, methods[0]?.name.replace(/^component\d+/, 'component'), fields[0]?.name].join(
    ' ',
  )

test("the bugs of Lombok's members follow their fields", async () => {
  const processor = jarOf('org.projectlombok:lombok:1.18.42')
  const sides = withMoreFields(
    (index) => `src/main/java/shop/Order${index}.java`,
    (index, fields) =>
      `package shop;\n\n@lombok.Getter\n@lombok.Setter\n@lombok.AllArgsConstructor\npublic class Order${index} {\n${fields.map(({ name, type }) => `  private ${type} ${name};\n`).join('')}}\n`,
  )
  // SpotBugs passes over the members that Lombok marks.
  sides[0]['lombok.config'] = 'lombok.addLombokGeneratedAnnotation = false'
  expect(await checkChange(...sides, (project) => analyse(project, { processor }), byField)).toEqual({
    baseline: RIGHT,
    scope: RIGHT,
  })
})

test("the bugs of a Kotlin data class's members follow their properties", async () => {
  const [library, ...others] = [
    ...['stdlib', 'compiler', 'script-runtime', 'reflect'].map(
      (name) => `org.jetbrains.kotlin:kotlin-${name}:${KOTLIN}`,
    ),
    'org.jetbrains.kotlinx:kotlinx-coroutines-core-jvm:1.8.0',
    'org.jetbrains:annotations:13.0',
  ].map(jarOf)
  const build = (project) => {
    rmSync(project.path('target'), { recursive: true, force: true })
    const compiler = [
      '-cp',
      [library, ...others].join(delimiter),
      'org.jetbrains.kotlin.cli.jvm.K2JVMCompiler',
    ]
    execFileSync(
      'java',
      [...compiler, '-no-stdlib', '-no-reflect', '-cp', library, '-d', 'target/classes', 'src'],
      { cwd: project.root, stdio: 'pipe' },
    )
    return analyseClasses(project, ['-auxclasspath', library])
  }
  const sides = withMoreFields(
    (index) => `src/main/kotlin/shop/Order${index}.kt`,
    (index, fields) =>
      `package shop\n\ndata class Order${index}(\n${fields.map(({ name, type }) => `    val ${name}: ${type},\n`).join('')})\n`,
  )
  expect(await checkChange(...sides, build, byField)).toEqual({ baseline: RIGHT, scope: RIGHT })
})
