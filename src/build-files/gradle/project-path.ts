// A Gradle project's path looks like `:libs:core`.

export const ROOT_PROJECT = ':'

/** Scripts may leave out the first colon. */
export function normalizeProjectPath(path: string): string {
  return path.replace(/^:?/, ':')
}

/** The name of a project or a task, without the projects above it. */
export function getLastName(path: string): string {
  return path.replace(/.*:/, '')
}

/** `:libs:core` gives `libs/core`. */
export function toFolder(path: string): string {
  return path.slice(1).replaceAll(':', '/')
}

export function toGradlePath(folder: string): string {
  return `:${folder.replaceAll('/', ':')}`
}
