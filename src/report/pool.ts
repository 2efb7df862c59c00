import type { SourceFile } from './bug.js'

/** A copy that does not keep its parent alive, as a V8 substring would keep a whole batch. */
export function detach(text: string): string {
  return ` ${text}`.slice(1)
}

/** One shared copy of the names that recur from bug to bug. */
export class Pool {
  private readonly strings = new Map<string, string>()
  private readonly files = new Map<string, SourceFile[]>()

  text<T extends string | undefined>(text: T): T {
    if (text === undefined) return text
    let shared = this.strings.get(text)
    if (shared === undefined) {
      shared = detach(text)
      this.strings.set(shared, shared)
    }
    return shared as T
  }

  file(className: string, name: string | undefined, hint: string | undefined): SourceFile {
    const known = this.files.get(className)
    const found = known?.find((file) => file.name === name && file.hint === hint)
    if (found) return found
    const file = { className: this.text(className), name: this.text(name), hint: this.text(hint) }
    this.files.set(file.className, [...(known ?? []), file])
    return file
  }
}
