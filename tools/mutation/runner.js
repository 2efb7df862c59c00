// Stryker's own vitest runner loads every module again for each mutant, which is too slow for thousands.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { register } from 'node:module'
import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { declareFactoryPlugin, PluginKind } from '@stryker-mutator/api/plugin'

/** These need a process of their own, real time or snapshots. */
const LEFT_OUT = /^(?:conformance\/|browser\/|docs\.|github\/faults\.|cli\/cli\.)/
/** A mutant that lasts this long counts as a survivor, so the score can only be too low. */
const BUDGET_MS = Number(process.env.BUDGET_MS ?? 2500)
const COVERAGE = 'coverage.json'
const NEIGHBOURS = 40

const stryker = (globalThis.__stryker__ ??= {})
/** Stryker runs in a copy of the project, and modules must come from that copy. */
const locateInSandbox = (...path) => pathToFileURL(resolve(...path)).href

class InProcessRunner {
  capabilities() {
    return { reloadEnvironment: false }
  }

  async init() {
    process.env.FINDBUGS_FILTER_BACKOFF_MS = '5'
    register(locateInSandbox('tools/mutation/loader.js'))
    const { tests, failureOf } = await import(locateInSandbox('tools/mutation/registry.js'))
    const { Project, SOURCE } = await import(locateInSandbox('__tests__/support/project.js'))
    Project.main = SOURCE
    const files = readdirSync('__tests__', { recursive: true }).filter((name) => name.endsWith('.test.js'))
    for (const file of files.filter((name) => !LEFT_OUT.test(name)).sort()) {
      await import(locateInSandbox('__tests__', file))
      for (const test of tests) test.file ??= file
    }
    this.tests = new Map(tests.map((test) => [`${test.file} > ${test.name}`, { ...test, kills: 0 }]))
    this.failureOf = failureOf
  }

  async dryRun() {
    const tests = []
    for (const [id, test] of this.tests) {
      stryker.currentTestId = id
      const failureMessage = await this.run(test)
      tests.push({ id, name: id, status: failureMessage ? 1 : 0, failureMessage, timeSpentMs: test.ms })
    }
    stryker.currentTestId = undefined
    // For the other processes.
    writeFileSync(COVERAGE, JSON.stringify({ tests, perTest: stryker.mutantCoverage.perTest }))
    return { status: 'complete', tests, mutantCoverage: stryker.mutantCoverage }
  }

  async mutantRun({ activeMutant, testFilter, hitLimit }) {
    const started = performance.now()
    let nrOfTests = 0
    for (const id of this.likeliestFirst(testFilter, activeMutant)) {
      if (performance.now() - started > BUDGET_MS) break
      const test = this.tests.get(id)
      Object.assign(stryker, { activeMutant: activeMutant.id, hitLimit, hitCount: 0 })
      const failureMessage = await this.run(test)
      stryker.activeMutant = undefined
      nrOfTests++
      if (failureMessage === undefined) continue
      // The test must pass without the mutant, or it was something else that failed it.
      if ((await this.run(test)) !== undefined) throw new Error(`${id} fails with no mutant`)
      test.kills++
      return { status: 'killed', killedBy: [id], failureMessage, nrOfTests }
    }
    return { status: 'survived', nrOfTests }
  }

  /** Quick tests that reach what few others do near the mutant, or that have killed in its file. */
  likeliestFirst(ids, { id: mutantId, fileName }) {
    this.reach ??= this.readCoverage()
    if (fileName !== this.source) for (const test of this.tests.values()) test.kills = 0
    this.source = fileName
    const rarity = new Map()
    // Mutants are numbered in source order.
    for (let near = Number(mutantId) - NEIGHBOURS; near <= Number(mutantId) + NEIGHBOURS; near++) {
      const reaching = this.reach.get(`${near}`) ?? []
      for (const id of reaching) rarity.set(id, (rarity.get(id) ?? 0) + 1 / reaching.length)
    }
    const [folder, name] = fileName.split('/').slice(-2)
    const worth = (id) => {
      const { file, kills, ms } = this.tests.get(id)
      const kinship = (file.startsWith(folder) ? 5 : 1) * (file.includes(name.replace('.ts', '.')) ? 20 : 1)
      return (rarity.get(id) * (1 + kills) * kinship) / Math.sqrt(ms + 2)
    }
    const byWorth = (worths) => ids.toSorted((a, b) => worths.get(b) - worths.get(a))
    const worths = new Map(ids.map((id) => [id, worth(id)]))
    // Rows of one table are alike, so each that has missed makes the next less likely.
    const tried = new Map()
    for (const id of byWorth(worths)) {
      const table = id.replace(/ #\d+$/, '')
      tried.set(table, (tried.get(table) ?? 0) + 1)
      worths.set(id, worths.get(id) / Math.sqrt(tried.get(table)))
    }
    return byWorth(worths)
  }

  /** For each mutant, the tests that reach it. */
  readCoverage() {
    const { tests, perTest } = JSON.parse(readFileSync(COVERAGE))
    const reach = new Map()
    for (const { id, timeSpentMs } of tests) {
      this.tests.get(id).ms = timeSpentMs
      for (const mutant in perTest[id]) (reach.get(mutant) ?? reach.set(mutant, []).get(mutant)).push(id)
    }
    return reach
  }

  async run(test) {
    const started = performance.now()
    const failure = await this.failureOf(test)
    test.ms = performance.now() - started
    return failure
  }
}

const create = Object.assign(() => new InProcessRunner(), { inject: [] })
export const strykerPlugins = [declareFactoryPlugin(PluginKind.TestRunner, 'in-process', create)]
