export interface MavenFlags {
  properties: ReadonlyMap<string, { value: string; line: number }>
  /** A profile that is turned off starts with `!`. */
  profiles: readonly string[]
}

const WORD = /(?:[^\s"']|"[^"]*"|'[^']*')+/g
const FLAG = /^(?:(-D|--define)|-P|--activate-profiles)=?(.*)$/s

/** The `-D` and `-P` flags of a command or of `.mvn/maven.config`, however they are spelt. */
export function readMavenFlags(text: string): MavenFlags {
  const words = text.split('\n').flatMap((lineText, index) =>
    (lineText.replace(/^\s*#.*/, '').match(WORD) ?? []).map((word) => ({
      word: word.replace(/["']/g, ''),
      line: index + 1,
    })),
  )
  const properties = new Map<string, { value: string; line: number }>()
  const profiles: string[] = []
  for (let next; (next = words.shift());) {
    const [flag, isProperty, attachedValue] = FLAG.exec(next.word) ?? []
    if (flag === undefined) continue
    const argument = (attachedValue || words.shift()?.word) ?? ''
    const [, name = '', value = 'true'] = /^([^=]*)(?:=(.*))?$/s.exec(argument) ?? []
    if (isProperty) properties.set(name, { value, line: next.line })
    else profiles.push(...argument.split(',').map(normalizeProfile))
  }
  return { properties, profiles }
}

/** `+ci` and `?ci` give `ci`, and `-ci` gives `!ci`. */
function normalizeProfile(writtenId: string): string {
  return writtenId
    .trim()
    .replace(/^-/, '!')
    .replace(/^\+/, '')
    .replace(/^(!?)\?/, '$1')
}
