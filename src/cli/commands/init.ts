import { Build } from '../../build/build.js'
import { gradleCiLines } from '../../build/gradle/ci-lines.js'
import { planCiEdit } from '../../build/maven/ci-edit.js'
import { confidenceOfThreshold, type Module } from '../../build/module.js'
import { MAVEN_GOAL, xmlAdvice } from '../../build/xml-report.js'
import { describeBuild } from '../../render/build-description.js'
import { InputError } from '../../util/errors.js'
import { type Files, textOf } from '../../workspace/files.js'
import { git } from '../../workspace/git.js'
import { writeOutputFiles } from '../../workspace/output-files.js'
import { joinPath } from '../../workspace/paths.js'
import { enclosingProject } from '../../workspace/project.js'
import { Repository } from '../../workspace/repository.js'
import { Workspace } from '../../workspace/workspace.js'
import { usageError } from '../arguments.js'
import { diffLines } from '../file-diff.js'
import type { Call } from '../local-review.js'
import { workflowText } from '../workflow.js'

const WORKFLOW = '.github/workflows/spotbugs.yml'
/** SpotBugs runs on this, and it still compiles for Java 7. */
const LEAST_JAVA = 17

/** What one build needs for CI. */
interface Setup {
  command: string
  folder: string
  edits: ReadonlyMap<string, Buffer>
  /** For the user to do. */
  advice: string[]
}

export async function initCommand({ operands, reader, root, console }: Call): Promise<number> {
  if (operands.length > 0) throw usageError('init takes no bare argument. Name the project with --workspace.')
  const workspace = new Workspace(root, console)
  const project = enclosingProject(new Repository(workspace, ''), console)
  const { files } = project
  const build = new Build(files)
  const builds = build.modulesByBuild()
  const setUp = builds.filter((modules) =>
    modules.some(({ setUpAt, analysis }) => setUpAt ?? analysis === 'declared'),
  )
  const chosen =
    setUp.length > 0
      ? setUp
      : builds.toSorted(([a], [b]) => (a?.buildRoot.length ?? 0) - (b?.buildRoot.length ?? 0)).slice(0, 1)
  if (chosen.length === 0) {
    throw new InputError(
      {},
      `No Maven, Gradle or Ant build could be read here. ${build.notes[0]?.message ?? ''}`.trim(),
      'Run init in the project.',
    )
  }
  const analysed = chosen.flatMap((modules) => {
    const own = modules.filter(
      ({ tool, analysis, setUpAt }) => analysis !== 'none' || (tool === 'gradle' && setUpAt),
    )
    return own.length > 0 ? own : modules.slice(0, 1)
  })
  const setups = chosen.map((modules) =>
    setupOf(
      analysed.filter((module) => modules.includes(module)),
      build,
      files,
    ),
  )
  const edits = setups.flatMap((setup) => [...setup.edits])
  const workflow = workflowText({
    builds: setups,
    inputs: inputsFor(analysed),
    branch: defaultBranch(root),
    java: javaVersion(chosen.flat(), files),
  })
  const advice = setups.flatMap((setup) => setup.advice)
  console.printLines([
    ...['What the build does', '', ...describeBuild(analysed, build.notes), ''],
    ...[`A workflow for it, ${WORKFLOW}`, '', ...workflow.split('\n')],
    ...['For an unfiltered XML report in CI, with local builds as they are', ''],
    ...edits.flatMap(([file, bytes]) => diffLines(file, files.read(file) ?? Buffer.alloc(0), bytes)),
    ...(edits.length + advice.length === 0
      ? ["The build needs no edit: the workflow's command is enough."]
      : advice),
    '',
  ])
  if (!reader.flag('write', false)) {
    console.printLines([
      `Nothing was written. To write the workflow${edits.length > 0 ? ' and make the edit' : ''}, add --write.`,
    ])
    return 0
  }

  const existing = [WORKFLOW, WORKFLOW.replace(/yml$/, 'yaml')].find((path) => files.has(path))
  const outputs = [...edits, ...(existing ? [] : [[WORKFLOW, Buffer.from(workflow)] as const])]
  await writeOutputFiles(
    outputs.map(([path, produce]) => ({ option: 'init', name: project.nameOf(path), produce })),
    { inputs: [], workspace },
  )
  console.printLines([
    ...outputs.map(([path]) => `Wrote ${path}`),
    ...(existing ? [`${existing} exists and was left as it is. Take what you need from the one above.`] : []),
  ])
  return 0
}

function setupOf(modules: readonly Module[], build: Build, files: Files): Setup {
  const { tool, buildRoot: folder, xml } = modules[0] as Module
  const runner = (wrapper: string, plain: string): string =>
    files.has(joinPath(folder, wrapper)) ? `./${wrapper}` : plain
  if (tool === 'maven') {
    const poms = build.modules.filter((module) => module.tool === 'maven').map(({ buildFile }) => buildFile)
    const { poms: edits, flags, problems } = planCiEdit(files, poms, folder)
    const quoted = flags.map((flag) => (/^[\w.=-]+$/.test(flag) ? flag : `'${flag.replace(/['$]/g, '')}'`))
    return {
      folder,
      edits,
      advice: problems,
      command: [runner('mvnw', 'mvn'), '-B test-compile', MAVEN_GOAL, ...quoted].join(' '),
    }
  }
  if (tool === 'ant') {
    const advice = [
      ...(xml === 'on' ? [] : [xmlAdvice(modules)]),
      "Leave the task's filters out in CI, and check the target's name in the workflow.",
    ]
    return { folder, edits: new Map(), advice, command: 'ant spotbugs' }
  }
  const isApplied = modules.some(({ setUpAt, analysis }) => setUpAt ?? analysis === 'declared')
  const advice = gradleCiLines(modules).flatMap(({ file, lines }) => [
    `In ${file}, ${isApplied ? 'below the SpotBugs settings and in the same block' : 'after you apply the plugin com.github.spotbugs'}, add:`,
    '',
    ...lines,
  ])
  return { folder, edits: new Map(), advice, command: `${runner('gradlew', 'gradle')} spotbugsMain` }
}

/** The inputs that gate as the build does. */
function inputsFor(modules: readonly Module[]): Record<string, string> {
  const levels = modules.map(
    ({ failThreshold }) => confidenceOfThreshold(failThreshold?.value ?? '') ?? 'low',
  )
  const level = levels.includes('low') ? undefined : levels.includes('medium') ? 'medium' : 'high'
  const baselines = new Set(modules.flatMap(({ files }) => files.baselines.map(({ path }) => path)))
  return {
    ...(level && { 'fail-confidence': level }),
    ...(baselines.size > 0 && { baseline: [...baselines].join('\n') }),
  }
}

function javaVersion(modules: readonly Module[], files: Files): number {
  const setting =
    /(?:<(?:maven\.compiler\.(?:release|target)|release|java\.version|jdk\.version)>|JavaLanguageVersion\.of\(|JavaVersion\.VERSION_|jvmToolchain\()(\d\d)\b/g
  const texts = [...new Set(modules.map(({ buildFile }) => buildFile))].map((file) => textOf(files, file))
  return texts
    .flatMap((text) => [...text.matchAll(setting)])
    .reduce((most, [, version]) => Math.max(most, Number(version)), LEAST_JAVA)
}

function defaultBranch(root: string): string {
  const ask = (...args: string[]): string | undefined => {
    try {
      return git(root, args).toString().trim()
    } catch {
      return undefined
    }
  }
  const remote = ask('symbolic-ref', '--short', 'refs/remotes/origin/HEAD')?.replace(/^origin\//, '')
  return (
    remote ??
    ['main', 'master', 'trunk'].find((name) => ask('rev-parse', '--verify', `refs/heads/${name}`)) ??
    'main'
  )
}
