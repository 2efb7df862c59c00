const MAX_EXPANSIONS = 5

/** The commands that make would run for some targets, as one script. */
export function recipesOf(
  makefile: string,
  targets: readonly string[],
  read: (name: string) => string | undefined,
): string {
  let text = makefile
    .replace(/^-?include\s+(\S+)/gm, (_whole, name: string) => read(name) ?? '')
    .replaceAll('\r\n', '\n')
    .replaceAll('\\\n', ' ')
  const variables = new Map([
    ['MAKE', 'make'],
    ...Array.from(
      text.matchAll(/^(\w+)[ \t]*[:?]?=[ \t]*(.*)/gm),
      ([, name = '', value = '']) => [name, value] as const,
    ),
  ])
  for (let round = 0; round < MAX_EXPANSIONS; round++) {
    text = text.replace(/\$[({](\w+)[)}]/g, (whole, name: string) => variables.get(name) ?? whole)
  }
  const rules = Array.from(
    text.matchAll(/^([\w/-][\w/. -]*):(?!=)(.*)((?:\n(?:\t.*|#.*|(?=\n)))*)/gm),
    ([, names = '', needs = '', recipe = '']) => ({
      names: names.trim().split(/\s+/),
      needs: needs.replace(/#.*/, '').trim().split(/\s+/),
      lines: recipe
        .split('\n')
        .flatMap((line) => (line.startsWith('\t') ? [`(${line.replace(/^\s*[@+-]*/, '')}\n)`] : [])),
    }),
  )
  const done = new Set<string>()
  const linesFor = (target: string): string[] => {
    if (done.has(target)) return []
    done.add(target)
    return rules
      .filter(({ names }) => names.includes(target))
      .flatMap(({ needs, lines }) => [...needs.flatMap(linesFor), ...lines])
  }
  return (targets.length > 0 ? targets : (rules[0]?.names.slice(0, 1) ?? [])).flatMap(linesFor).join('\n')
}
