/** FNV-1a with its bits mixed. Stored baselines and records hold these, so it can never change. */
export function digest(text: string): number {
  let hash = 0x811c9dc5
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193)
  hash = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d)
  return (hash ^ (hash >>> 13)) >>> 0
}

export function digestText(text: string, length: number): string {
  return (digest(text) % 36 ** length).toString(36).padStart(length, '0')
}
