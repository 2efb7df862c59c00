const PLACEHOLDER = /\b(?:TODO|FIXME|TBD|XXX)\b|\bexpires\b/gi

/** A comment or a justification, if it says anything. "TODO", "FIXME" and punctuation are no reasons. */
export function keepIfReason(text: string | undefined): string | undefined {
  return /\p{L}/u.test(text?.replace(PLACEHOLDER, '') ?? '') ? text : undefined
}
