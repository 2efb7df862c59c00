import { Project, REPORT, startGitHub } from './project.js'
import { bug, listing, report } from './xml.js'

export const pathOf = (name, module = 'core') => `${module}/src/main/java/shop/${name}.java`
const ZEROS = '0'.repeat(40)

/** A class whose methods each have a bug or not: `sourceOf('Cart', { pay: true })`. */
export function sourceOf(name, methods) {
  const lines = Object.entries(methods).map(
    ([method, hasBug]) => `  void ${method}() {\n    ${hasBug ? `${method}.trim` : 'log'}();\n  }\n`,
  )
  return `package shop;\nclass ${name} {\n${lines.join('')}}\n`
}

/** A git repository on a loopback GitHub, in which any commit can be built and checked for any event. */
export class History {
  static async start(files) {
    const history = new History()
    history.repository = new Project()
    history.first = history.repository.commit({ '.gitignore': 'target/\nresult.json\n', ...files })
    history.hub = await startGitHub({ origin: history.repository })
    return history
  }

  git(...args) {
    return this.repository.git(...args).trim()
  }

  /** Adds a commit to a branch, which starts at `from` if that is given. */
  commit(branch, files, from) {
    this.git('checkout', '-q', ...(from ? ['-B', branch, from] : [branch]))
    return this.repository.commit(files)
  }

  merge(base, head) {
    this.git('checkout', '-q', '--detach', base)
    this.git('merge', '--no-ff', '-X', 'theirs', '-m', 'Merge', head)
    return this.repository.head()
  }

  /** What SpotBugs would find in a commit. */
  bugsAt(sha) {
    return [
      ...this.git('grep', '-n', '-e', '.trim()', '-e', '^class', sha, '--', '*.java').matchAll(
        /^\w+:((\w+)\/.*\/(\w+)\.java):(\d+):(?: +(\w+)\.trim)?/gm,
      ),
    ].map(([, path, module, name, line, method]) => ({
      path,
      module,
      name,
      line: Number(line),
      method,
      id: `${name}.${method}`,
    }))
  }

  /** `without` leaves a module unanalysed, and `overlooks` names a bug, such as `Cart.pay`, that SpotBugs does not find. */
  async runGate(event, { inputs, without, version = '4.9.8', overlooks, main, env } = {}) {
    this.git('checkout', '-q', '--detach', event.sha)
    this.git('clean', '-qfdx')
    const all = this.bugsAt(event.sha)
    for (const module of new Set(
      all.map((foundBug) => foundBug.module).filter((moduleName) => moduleName !== without),
    )) {
      const moduleBugs = all.filter((one) => one.module === module)
      const bugs = moduleBugs
        .filter(({ method }) => method)
        .map(({ name, method, line, id }) =>
          bug({ className: `shop.${name}`, method, line, instanceHash: id }),
        )
      const classes = moduleBugs.filter(({ method }) => !method).map(({ name }) => `shop.${name}`)
      const reported = bugs.filter((xml) => !overlooks || !xml.includes(overlooks))
      this.repository.write({
        [`${module}/${REPORT}`]: report(reported, { version, after: listing(...classes) }),
      })
    }
    const payload = { repository: { default_branch: 'main' }, ...event.payload }
    const settings = { 'baseline-from': 'base-run', 'output-json': 'result.json', ...inputs }
    const result = await this.repository.action(settings, {
      hub: this.hub,
      event: { ...event, payload },
      main,
      env,
    })
    const { conclusion, bugs, counts } = JSON.parse(this.repository.read('result.json'))
    const blocked = bugs
      .filter(({ blocking }) => blocking)
      .map((finding) => `${finding.class.slice(5)}.${finding.method}`)
    return { ...result, counts, conclusion, blocked, verdict: [conclusion, ...blocked].join(' ') }
  }

  push(branch, sha, before = ZEROS, settings) {
    const ref = branch.startsWith('refs/') ? branch : `refs/heads/${branch}`
    return this.runGate({ name: 'push', sha, payload: { ref, before } }, settings)
  }

  async pullRequest(into, head, settings) {
    const [base, sha] = [into, head].map((ref) => this.git('rev-parse', ref))
    const pull = {
      number: 7,
      head: { sha, ref: 'topic', repo: { full_name: 'acme/shop' } },
      base: { sha: base, ref: into },
      stack: settings?.stack,
    }
    this.hub.pull = pull
    const result = await this.runGate(
      { name: 'pull_request', sha: this.merge(base, sha), payload: { pull_request: { ...pull } } },
      settings,
    )
    this.hub.pull = undefined
    return result
  }

  mergeGroup(base, sha, settings) {
    const group = { head_sha: sha, base_sha: base, base_ref: 'refs/heads/main' }
    return this.runGate({ name: 'merge_group', sha, payload: { merge_group: group } }, settings)
  }
}
