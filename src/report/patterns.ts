import releases from './pattern-releases.json' with { type: 'json' }
import table from './patterns.json' with { type: 'json' }

interface PatternFacts {
  code: string
  category: string
}

/** The patterns built into SpotBugs. Plugins add their own, so a name that is absent may still be real. */
export const CORE_PATTERNS: ReadonlyMap<string, PatternFacts> = new Map(
  Object.entries<Record<string, string[]>>(table).flatMap(([category, codes]) =>
    Object.entries(codes).flatMap(([code, types]) =>
      types.map((type) => [type, { code, category }] as const),
    ),
  ),
)

export function listCorePatterns(isWanted: (type: string, facts: PatternFacts) => boolean): string[] {
  return [...CORE_PATTERNS].filter(([type, facts]) => isWanted(type, facts)).map(([type]) => type)
}

const RELEASES_BY_PATTERN = new Map(
  Object.entries(releases).flatMap(([release, types]) => types.map((type) => [type, release] as const)),
)

/** The SpotBugs release that added a pattern. Undefined for one that 3.1.0 had, and for a plugin's. */
export function findReleaseThatAdded(type: string): string | undefined {
  return RELEASES_BY_PATTERN.get(type)
}

export function getDescriptionUrl(
  type: string,
  code: string | undefined,
  category: string | undefined,
): string {
  const anchor = type.replace(/[^\w.-]/g, '')
  if (!CORE_PATTERNS.has(type)) {
    if (category === 'SECURITY' || code?.startsWith('SEC') === true) {
      return `https://find-sec-bugs.github.io/bugs.htm#${anchor}`
    }
    if (isFromFbContrib(code)) return `https://fb-contrib.sourceforge.net/bugdescriptions.html#${anchor}`
  }
  return `https://spotbugs.readthedocs.io/en/latest/bugDescriptions.html#${anchor}`
}

export const CORE_CODES: ReadonlySet<string> = new Set([...CORE_PATTERNS.values()].map(({ code }) => code))

/** A report does not name a pattern's plugin. A new pattern under a core code is taken for a core one. */
function isFromFbContrib(code: string | undefined): boolean {
  return code !== undefined && !CORE_CODES.has(code)
}
