import { getBaseName, joinPath, type ProjectPath, removeFolder } from '../../workspace/paths.js'
import { evaluatePath, type GradleProject } from './expression.js'
import { getLastName, normalizeProjectPath, ROOT_PROJECT, toFolder, toGradlePath } from './project-path.js'
import { type ScriptStatement, splitAt, listStrings, listWords } from './script.js'

/** The projects of the build in `root`, by their Gradle path. `projectFolders` holds every folder that looks like a project. */
export function readProjects(
  root: ProjectPath,
  settings: readonly ScriptStatement[],
  projectFolders: readonly ProjectPath[],
): Map<string, GradleProject> {
  const projects = new Map<string, GradleProject>()
  const addProject = (path: string, folder: ProjectPath, isListed: boolean): GradleProject => {
    const name = path === ROOT_PROJECT ? getBaseName(folder) : getLastName(path)
    const project = { path, name, folder, isListed, outputFolder: joinPath(folder, 'build') }
    projects.set(path, project)
    return project
  }
  const scope = {
    project: addProject(ROOT_PROJECT, root, true),
    projects,
    variables: new Map<string, string>(),
  }

  const readStatement = ({ head, body = [] }: ScriptStatement, isListed: boolean): void => {
    const words = listWords(head)
    const strings = listStrings(head).filter((text) => !text.includes('$'))
    const paths = strings.map(normalizeProjectPath)
    if (words[0] === 'include') {
      // include("core", "web")
      for (const path of paths) addProject(path, joinPath(root, toFolder(path)), isListed)
    } else if (words.includes('projectDir') && paths[0] !== undefined) {
      // project(":core").projectDir = file("libs/core")
      const folder = evaluatePath(splitAt(head, '=')[1] ?? [], scope)
      if (folder !== undefined) addProject(paths[0], folder, isListed)
    } else if (words[0] === 'rootProject' && words[1] === 'name') scope.project.name = strings[0] ?? ''
    for (const innerStatement of body) readStatement(innerStatement, false)
  }
  for (const statement of settings) readStatement(statement, true)

  // Settings may list their projects in a loop, so any other folder with a script counts as a project too.
  const listedFolders = new Set([...projects.values()].map(({ folder }) => folder))
  for (const folder of projectFolders) {
    const pathFromRoot = removeFolder(root, folder)
    if (pathFromRoot !== undefined && !listedFolders.has(folder)) {
      addProject(toGradlePath(pathFromRoot), folder, false)
    }
  }
  return projects
}
