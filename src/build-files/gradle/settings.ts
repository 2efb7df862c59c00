import { baseName, isUnder, joinPath } from '../../workspace/paths.js'
import { evaluatePath, type GradleProject } from './expression.js'
import { type ScriptStatement, splitAt, stringsOf, wordsOf } from './script.js'

/** The projects of the build in `root`, by their Gradle path. `scriptFolders` holds every folder that looks like a project. */
export function projectsOf(
  root: string,
  settings: readonly ScriptStatement[],
  scriptFolders: readonly string[],
): Map<string, GradleProject> {
  const projects = new Map<string, GradleProject>()
  const put = (path: string, folder: string, isListed = true): GradleProject => {
    const name = path === ':' ? baseName(folder) : path.replace(/.*:/, '')
    const project = { path, name, folder, isListed, outputFolder: joinPath(folder, 'build') }
    projects.set(path, project)
    return project
  }
  const scope = { project: put(':', root), projects, variables: new Map<string, string>() }
  const read = ({ head, body }: ScriptStatement, isListed: boolean): void => {
    const words = wordsOf(head)
    const strings = stringsOf(head).filter((text) => !text.includes('$'))
    const paths = strings.map((text) => text.replace(/^:?/, ':'))
    if (words[0] === 'include') {
      for (const path of paths) put(path, joinPath(root, path.slice(1).replaceAll(':', '/')), isListed)
    } else if (words.includes('projectDir') && paths[0] !== undefined) {
      const folder = evaluatePath(splitAt(head, '=')[1] ?? [], scope)
      if (folder !== undefined) put(paths[0], folder, isListed)
    } else if (words[0] === 'rootProject' && words[1] === 'name') scope.project.name = strings[0] ?? ''
    for (const inner of body ?? []) read(inner, false)
  }
  for (const statement of settings) read(statement, true)

  // Settings may list their projects in a loop, so such a folder counts as one too.
  const known = new Set([...projects.values()].map(({ folder }) => folder))
  for (const folder of scriptFolders) {
    if (known.has(folder) || !isUnder(folder, root)) continue
    put(`:${folder.slice(root === '' ? 0 : root.length + 1).replaceAll('/', ':')}`, folder, false)
  }
  return projects
}
