import { existsSync, readFileSync } from 'node:fs'
import { delimiter, dirname, join, resolve } from 'node:path'
import { unique } from '../../util/collections.js'

const SETTING = /maven\.ext\.class\.path=(?:"([^"]*)"|'([^']*)'|(\S*))/g
const QUOTED_SETTING = /["'](?:-D)?maven\.ext\.class\.path=([^"']*)["']/g
const PROPERTY = /^\s*maven\.ext\.class\.path\s*[=:]\s*(.*\S)/m
const ROOT_VARIABLES =
  /session\.(?:root|top)Directory|maven\.multiModuleProjectDirectory|MAVEN_PROJECTBASEDIR/
const PROJECT_ROOT = new RegExp(`\\$\\{(?:${ROOT_VARIABLES.source})\\}`, 'g')

/** Maven takes only one `maven.ext.class.path`, so our value must include the user's. */
export function buildExtensionClassPath(
  ours: string,
  args: readonly string[],
  env: NodeJS.ProcessEnv,
  cwd: string,
): string {
  const fileFlag = args.findIndex((arg) => arg === '-f' || arg === '--file')
  const projectRoot = findProjectRoot(fileFlag < 0 ? cwd : resolve(cwd, args[fileFlag + 1] ?? '')) ?? cwd
  const readProjectSettings = (name: string): string => readSettings(join(projectRoot, '.mvn', name))
  const strongestFirst = [
    env.MAVEN_ARGS,
    env.MAVEN_CONFIG,
    readProjectSettings('maven.config'),
    env.MAVEN_OPTS,
    readProjectSettings('jvm.config'),
    env.JDK_JAVA_OPTIONS,
    env.JAVA_TOOL_OPTIONS,
  ]
  // Maven 4 also takes properties from these files.
  const propertyFiles = [
    join(projectRoot, '.mvn'),
    join(env.HOME ?? env.USERPROFILE ?? projectRoot, '.m2'),
  ].map((folder) => readSettings(join(folder, 'maven-user.properties')))
  const userClassPath =
    args.map((arg) => /maven\.ext\.class\.path=(.*)/s.exec(arg)?.[1]).findLast(Boolean) ??
    strongestFirst.map((text) => findLastValue(text ?? '')).find(Boolean) ??
    propertyFiles.map((text) => PROPERTY.exec(text)?.[1]).find(Boolean)
  const entries = userClassPath?.replace(PROJECT_ROOT, () => projectRoot).split(delimiter) ?? []
  return unique([...entries, ours]).join(delimiter)
}

function readSettings(path: string): string {
  return existsSync(path) ? readFileSync(path, 'utf8').replace(/^\s*#.*/gm, '') : ''
}

function findLastValue(text: string): string | undefined {
  const [match] = [QUOTED_SETTING, SETTING].flatMap((form) => [...text.matchAll(form)].slice(-1))
  return match?.slice(1).join('')
}

function findProjectRoot(folder: string): string | undefined {
  if (existsSync(join(folder, '.mvn'))) return folder
  return folder === dirname(folder) ? undefined : findProjectRoot(dirname(folder))
}
