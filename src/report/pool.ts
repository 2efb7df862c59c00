import { getOrCreate } from '../util/collections.js'
import { type Member, type SourceFile, type SourceLine, UNKNOWN } from './bug.js'

/** A copy that does not keep its parent alive, as a V8 substring would keep a whole chunk of the file. */
export function detach(text: string): string {
  return [text.slice(0, 1), text.slice(1)].join('')
}

/** One shared copy of the names and members that recur from bug to bug. */
export class Pool {
  private readonly strings = new Map<string, string>()
  private readonly files = new Map<string, SourceFile>()
  private lastFile: SourceFile | undefined
  private readonly unnumbered = new Map<SourceFile, SourceLine>()
  private readonly recentMembers = new Map<string, readonly Member[]>()

  shareText<T extends string | undefined>(text: T): T {
    if (text === undefined) return text
    let sharedText = this.strings.get(text)
    if (sharedText === undefined) {
      sharedText = detach(text)
      this.strings.set(sharedText, sharedText)
    }
    return sharedText as T
  }

  shareFile(className: string, name: string | undefined, hint: string | undefined): SourceFile {
    const last = this.lastFile
    if (last?.className === className && last.name === name && last.hint === hint) return last
    const key = `${className}\n${name ?? '\n'}\n${hint ?? '\n'}`
    this.lastFile = this.files.get(key)
    if (!this.lastFile) {
      this.lastFile = {
        className: this.shareText(className),
        name: this.shareText(name),
        hint: this.shareText(hint),
      }
      this.files.set(detach(key), this.lastFile)
    }
    return this.lastFile
  }

  /** Lines without numbers, as every field has, are alike throughout a file. */
  shareLine(line: SourceLine): SourceLine {
    const isBare =
      line.start === UNKNOWN &&
      line.end === UNKNOWN &&
      line.offset === UNKNOWN &&
      line.role === undefined &&
      !line.synthetic
    return isBare ? getOrCreate(this.unnumbered, line.file, () => line) : line
  }

  /** A list of just this member. Reports are sorted by class, so an equal one was often made a moment ago. */
  shareSingleMember(member: Member): readonly Member[] {
    const key = member.name || member.className
    const recent = this.recentMembers.get(key)
    if (recent?.[0] && isSameMember(recent[0], member)) return recent
    const list = [member]
    this.recentMembers.set(key, list)
    return list
  }
}

function isSameMember(a: Member, b: Member): boolean {
  return (
    a.className === b.className &&
    a.name === b.name &&
    a.signature === b.signature &&
    a.role === b.role &&
    a.annotations === b.annotations &&
    a.source?.file === b.source?.file &&
    a.source?.start === b.source?.start &&
    a.source?.end === b.source?.end &&
    a.source?.synthetic === b.source?.synthetic
  )
}
