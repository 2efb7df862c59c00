/** Marks that make text read in another order than it is written. */
export const BIDIRECTIONAL = /\p{Bidi_Control}/gu

/**
 * One line that is only text to a terminal and to the Actions runner: no escape sequences, and neither form of
 * workflow command (`::name` at the start of a line, `##[name]` anywhere).
 */
export function toPlainLine(text: string): string {
  return text
    .replace(/[\p{Cc}\p{Bidi_Control}\u2028\u2029]+/gu, ' ')
    .replaceAll('##[', '## [')
    .replace(/^(\s*)::/, '$1: :')
}
