import { Project, REPORT, SOURCE, startGitHub } from './project.js'
import { javaLines, report } from './xml.js'

/** App.java with some lines rewritten. An array stands in for one line, so it can insert or delete. */
export function edited(changes, count) {
  return `${javaLines(count)
    .flatMap((line, index) => changes[index + 1] ?? line)
    .join('\n')}\n`
}

export const inserted = (count, before) => [
  ...Array.from({ length: count }, (_, index) => `// new ${before}.${index}`),
  `// line ${before}`,
]

/** A real repository in which a branch (`head`) and its base (`later`) both moved on from `start`. */
export class PullRequest {
  constructor({ start, head, later = {} }) {
    this.origin = new Project()
    this.startSha = this.origin.commit(start)
    this.origin.git('switch', '-c', 'feature')
    this.headSha = this.origin.commit(head)
    this.origin.git('switch', 'main')
    this.baseSha = this.origin.commit(later)
    this.origin.git('switch', '-c', 'merge')
    this.origin.git('merge', '--no-ff', '-m', 'Merge', 'feature')
    this.mergeSha = this.origin.head()
  }

  payload(headRepository = 'acme/shop') {
    return {
      number: 7,
      head: { sha: this.headSha, ref: 'feature', repo: { full_name: headRepository } },
      base: { sha: this.baseSha, ref: 'main' },
    }
  }

  event(headRepository) {
    return {
      name: 'pull_request',
      sha: this.mergeSha,
      payload: { pull_request: this.payload(headRepository) },
    }
  }

  /** A depth-1 checkout, as actions/checkout makes it, with a report of these bugs. */
  checkout(bugs, branch = 'merge') {
    const workspace = new Project()
    workspace.git('clone', '--depth=1', '--branch', branch, `file://${this.origin.root}`, '.')
    return workspace.write({ [REPORT]: report(bugs) })
  }

  github(settings) {
    return startGitHub({ origin: this.origin, pull: this.payload(), ...settings })
  }

  async run(bugs, inputs, { branch, event = this.event(), main = SOURCE, ...settings } = {}) {
    return this.checkout(bugs, branch).action(inputs, { hub: await this.github(settings), event, main })
  }
}
