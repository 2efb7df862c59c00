const WINDOW_LENGTH = 100
const MULTIPLIER = 37n
const END_OF_FILE = '\uffff'

/**
 * Each line's `primaryLocationLineHash`, by which GitHub code scanning recognises an alert in a later upload.
 * It is a hash of the 100 characters from the line's start, without spaces and tabs. GitHub's upload action computes
 * the same value, so alerts that were uploaded without it keep their identity.
 */
export function hashLines(fileText: string): (line: number) => string | undefined {
  const text = fileText.replace(/\r\n?/g, '\n').replace(/[ \t]/g, '') + END_OF_FILE
  const lineStarts = [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)]
  const timesSeen = new Map<string, number>()
  const windows = lineStarts.map((start) => {
    const characters = text.slice(start, start + WINDOW_LENGTH).padEnd(WINDOW_LENGTH, '\0')
    const occurrence = (timesSeen.get(characters) ?? 0) + 1
    timesSeen.set(characters, occurrence)
    return { characters, occurrence }
  })

  return (line) => {
    const window = windows[line - 1]
    if (!window) return undefined
    let hash = 0n
    for (let index = 0; index < WINDOW_LENGTH; index++) {
      hash = BigInt.asUintN(64, hash * MULTIPLIER + BigInt(window.characters.charCodeAt(index)))
    }
    return `${hash.toString(16)}:${window.occurrence}`
  }
}
