/** A tree of files in memory, from their texts by path. */
export function filesOf(texts) {
  const paths = Object.keys(texts).sort()
  const find = (isWanted) => paths.filter((path) => isWanted(path.replace(/.*\//, '')))
  return {
    find,
    findWithLinks: find,
    has: (path) => paths.some((own) => `${own}/`.startsWith(`${path}/`)),
    read: (path) => (path in texts ? Buffer.from(texts[path]) : undefined),
  }
}
