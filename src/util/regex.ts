/** A regex that matches whatever one of the parts matches. The parts' groups are numbered in order. */
export function matchAnyOf(parts: readonly RegExp[], flags = ''): RegExp {
  return new RegExp(parts.map(({ source }) => source).join('|'), flags)
}

/** A regex for exactly one of these words. Spaces separate the words, and each may itself be a small regex. */
export function matchWords(words: string, flags = ''): RegExp {
  return new RegExp(`^(?:${words.replaceAll(' ', '|')})$`, flags)
}
