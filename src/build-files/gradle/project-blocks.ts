import { append, getOrCreate } from '../../util/collections.js'
import { matchWords } from '../../util/regex.js'
import { isUnder } from '../../workspace/paths.js'
import type { GradleProject } from './expression.js'
import { normalizeProjectPath, toFolder } from './project-path.js'
import { isSymbol, type ScriptStatement, type ScriptToken, listStrings, listWords } from './script.js'

/** Words that make no difference to which projects a block is for. */
const FILLER = matchWords('rootProject gradle each forEach')
const ANY_PROJECT = Symbol('any project')

/** The positions of a block's statements, by the project that they configure. */
const indexes = new WeakMap<readonly ScriptStatement[], Map<string | symbol, number[]>>()

/**
 * Whether a block such as `subprojects { … }` in the script of `owner` configures `target`.
 * Undefined for a block of any other kind.
 */
export function findProjectReach(
  head: readonly ScriptToken[],
  owner: GradleProject,
  target: GradleProject,
): 'includes' | 'may include' | 'misses' | undefined {
  // project(":core") { … }
  const namedProjects = listNamedProjects(head)
  if (namedProjects) return namedProjects.includes(target.path) ? 'includes' : 'misses'

  const words = listMeaningfulWords(head)
  const isForAllOrSubprojects = words[0] === 'allprojects' || words[0] === 'subprojects'
  // configure(javaProjects) { … }
  const isForSomeProjects =
    words[0] === 'configure' && isSymbol(head[1], '(') && /projects?\b|modules/i.test(words.join(' '))
  if (!isForAllOrSubprojects && !isForSomeProjects) return undefined

  const isInReach =
    owner === target ? !words.includes('subprojects') : isUnder(toFolder(target.path), toFolder(owner.path))
  if (!isInReach) return 'misses'
  // subprojects.findAll { … } picks projects in a way that only Gradle can work out.
  return isForAllOrSubprojects && words.length === 1 ? 'includes' : 'may include'
}

/** Leaves out the blocks for other projects, so that a large build is not read once for each project. */
export function listStatementsFor(path: string, statements: readonly ScriptStatement[]): ScriptStatement[] {
  const index = getOrCreate(indexes, statements, () => {
    const positions = new Map<string | symbol, number[]>()
    for (const [position, { head, body }] of statements.entries()) {
      for (const project of new Set<string | symbol>((body && listNamedProjects(head)) ?? [ANY_PROJECT])) {
        append(positions, project, position)
      }
    }
    return positions
  })
  return [ANY_PROJECT, path]
    .flatMap((project) => index.get(project) ?? [])
    .sort((a, b) => a - b)
    .map((position) => statements[position] as ScriptStatement)
}

function listMeaningfulWords(head: readonly ScriptToken[]): string[] {
  return listWords(head).filter((word) => !FILLER.test(word))
}

/** The paths in `project(':a')`, or in a list of such calls. Undefined for any other head. */
function listNamedProjects(head: readonly ScriptToken[]): string[] | undefined {
  const words = listMeaningfulWords(head)
  const paths = listStrings(head).map(normalizeProjectPath)
  const isPlainList = words.every(
    (word) => ['configure', 'project', 'listOf'].includes(word) || paths.includes(normalizeProjectPath(word)),
  )
  return isPlainList && words.includes('project') && paths.length > 0 ? paths : undefined
}
