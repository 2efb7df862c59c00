const PLACEHOLDER = /\b(?:TODO|FIXME|TBD|XXX)\b|\bexpires\b/gi

/** A comment or a justification, if it says anything. "TODO", "FIXME" and punctuation are no reasons. */
export function keepIfReason(text: string | undefined): string | undefined {
  return /\p{L}/u.test(text?.replace(PLACEHOLDER, '') ?? '') ? text : undefined
}

const EXPIRY = /\bexpires\s*:?\s*(?:on\s+)?(\d+[-/.]\d+[-/.]\d+)/gi
const DAY_MS = 24 * 60 * 60 * 1000
export const SOON_DAYS = 30

/** The last day of a suppression, from words such as `expires 2027-03-01` in its reason. */
export interface Expiry {
  date: string
  isValid: boolean
  /** Also true for a date that does not exist, so that a typing error cannot make a suppression last for ever. */
  isPast: boolean
  isSoon: boolean
}

export function mentionsExpiry(text: string): boolean {
  return /expires/i.test(text)
}

/** Of several dates, the earliest counts. Days are those of UTC. */
export function readExpiry(reason: string | undefined): Expiry | undefined {
  const expiries = Array.from(reason?.matchAll(EXPIRY) ?? [], ([, date = '']): Expiry => {
    const time = Date.parse(`${date}T00:00:00Z`)
    const isValid = !Number.isNaN(time) && new Date(time).toISOString().startsWith(`${date}T`)
    const daysLeft = time / DAY_MS - Math.floor(Date.now() / DAY_MS)
    const isPast = !isValid || daysLeft < 0
    return { date, isValid, isPast, isSoon: !isPast && daysLeft <= SOON_DAYS }
  })
  return expiries.find(({ isValid }) => !isValid) ?? expiries.sort((a, b) => a.date.localeCompare(b.date))[0]
}
