/** Paths here are relative and use forward slashes; '' is the root folder. */

/** As a file's name, standard input or output. */
export const STANDARD_STREAM = '-'

export function toSlashes(path: string): string {
  return path.replaceAll('\\', '/')
}

export function isUnder(path: string, folder: string): boolean {
  return folder === '' || path.startsWith(`${folder}/`)
}

/** Whether `tail` is the last whole segments of `path`. */
export function endsWithPath(path: string, tail: string): boolean {
  return path.endsWith(tail) && (path.length === tail.length || path[path.length - tail.length - 1] === '/')
}

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1)
}

/** A file's name without its extension. */
export function stemOf(path: string): string {
  return baseName(path).replace(/\.\w+$/, '')
}

export function folderOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')))
}

/** The folder and each one above it, ending with the root. */
export function foldersUp(folder: string): string[] {
  return folder === '' ? [''] : [folder, ...foldersUp(folderOf(folder))]
}

export function joinPath(folder: string, name: string): string {
  return folder === '' ? name : `${folder}/${name}`
}

/** The module whose build wrote a report: the folder above its `target` or `build`. */
export function moduleOfReport(report: string): string {
  const match = /^(?:(.*)\/)?(?:target|build)\//.exec(report)
  return match ? (match[1] ?? '') : folderOf(report)
}

/** The module that holds a source, by the usual layout. */
export function moduleOfSource(path: string): string | undefined {
  return /^(.*?)(?:^|\/)(?:src|target|build)(?:\/|$)/.exec(path)?.[1]
}

/** Such as `main` or `test`; '' outside the usual layout. */
export function sourceSetOf(path: string): string {
  return /(?:^|\/)src\/([^/]+)/.exec(path)?.[1] ?? ''
}

/** A package called `build`, below `src`, is not build output. */
export function isInBuildOutput(path: string): boolean {
  return /(?:^|\/)(?:target|build|out|bin|\.gradle|\.m2|bazel-[^/]+)\//.test(
    path.replace(/(^|\/)src\/.*/, '$1'),
  )
}

/** For use in a URL. The round trip through UTF-8 replaces lone surrogates, which cannot be encoded. */
export function encodePath(path: string): string {
  return path
    .split('/')
    .map((segment) => encodeURIComponent(Buffer.from(segment).toString()))
    .join('/')
}

/** Names a module by its folder in a message. */
export function describeModule(folder: string): string {
  return folder === '' ? 'the root module' : `the module ${folder}`
}
