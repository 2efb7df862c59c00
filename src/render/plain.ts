/**
 * One line that is only text to a terminal and to the Actions runner: no escape sequences, and neither form of
 * workflow command (`::name` at the start of a line, `##[name]` anywhere).
 */
export function plainLine(text: string): string {
  return text
    .replace(/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]+/gu, ' ')
    .replaceAll('##[', '## [')
    .replace(/^(\s*)::/, '$1: :')
}
