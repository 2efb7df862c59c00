import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { LoopbackGitHub } from '../../__tests__/support/github.js'
import { ACTION, inputEnvironment, run } from '../../__tests__/support/process.js'

export const ROUNDS = Number(process.env.ROUNDS ?? 5)
export const SCRATCH = mkdtempSync(join(tmpdir(), 'findbugs-filter-bench-'))
const HEAD = 'a'.repeat(40)

/** One whole process, under GNU time for its peak resident memory. */
export async function measure(command, args, options) {
  const peak = join(SCRATCH, 'peak')
  const started = performance.now()
  const { code, stdout, stderr } = await run('time', ['-f', '%M', '-o', peak, command, ...args], options)
  const seconds = (performance.now() - started) / 1000
  if (code !== 0) throw new Error(`${command} exited with ${code}: ${stderr}${stdout.slice(-500)}`)
  return { seconds, megabytes: (Number(readFileSync(peak, 'utf8')) * 1024) / 1e6 }
}

/** Runs an action for a push to a branch or, given `pullFiles`, for a pull request with that diff. */
async function runAction(root, main, inputs, pullFiles, moreEnv) {
  const hub = await LoopbackGitHub.start({ pullFiles })
  const side = (ref, sha) => ({ ref, sha, repo: { full_name: 'acme/shop' } })
  const payload = pullFiles
    ? { pull_request: { number: 1, head: side('topic', HEAD), base: side('main', 'b'.repeat(40)) } }
    : { ref: 'refs/heads/main' }
  const [output, summary, event] = ['output', 'summary', 'event'].map((name) => join(SCRATCH, name))
  for (const file of [output, summary]) writeFileSync(file, '')
  writeFileSync(event, JSON.stringify(payload))
  const env = {
    ...inputEnvironment({ 'fail-on-violation': false, ...inputs }),
    GITHUB_WORKSPACE: root,
    GITHUB_API_URL: hub.url,
    GITHUB_REPOSITORY: 'acme/shop',
    GITHUB_SHA: HEAD,
    GITHUB_REF: payload.ref ?? 'refs/pull/1/merge',
    GITHUB_EVENT_NAME: pullFiles ? 'pull_request' : 'push',
    GITHUB_EVENT_PATH: event,
    GITHUB_OUTPUT: output,
    GITHUB_STEP_SUMMARY: summary,
    ...moreEnv,
  }
  const flags = process.env.PROFILE ? ['--cpu-prof', `--cpu-prof-dir=${process.env.PROFILE}`] : []
  const figures = await measure(process.execPath, [...flags, main], { env, cwd: root }).finally(() =>
    hub.stop(),
  )
  return { figures, outputs: readFileSync(output, 'utf8'), postedCount: hub.checks[0].annotations.length }
}

/** Measures another project's action, which may leave out the few bugs that have no line. */
export async function measureOtherAction(root, main, inputs, bugCount) {
  const { figures, postedCount } = await runAction(root, main, inputs)
  if (postedCount < 0.95 * bugCount) {
    throw new Error(`${main} posted ${postedCount} of ${bugCount} annotations`)
  }
  return figures
}

/** Measures our action, and checks that it did the whole job. */
export async function measureAction(root, { inputs, expected, pullFiles, env, main = ACTION }) {
  const allInputs = { 'max-annotations': 1000, ...inputs }
  const { figures, outputs, postedCount } = await runAction(root, main, allInputs, pullFiles, env?.(root))

  const count = (name) => Number(new RegExp(`^${name}<<.*\n(.*)`, 'm').exec(outputs)[1])
  const dueCount = Math.min(allInputs['max-annotations'], count('surviving') - count('unlocated'))
  const wrong = Object.entries(expected).filter(([name, value]) => count(name) !== value)
  if (wrong.length > 0 || postedCount < dueCount) {
    const found = wrong.map(([name]) => `${name} is ${count(name)}`).join(', ')
    throw new Error(`The run did not do the whole job: ${found || 'annotations are missing'}`)
  }
  return figures
}

/** The cases take turns, so that a slow moment of the machine does not fall on one of them. */
export async function compare(cases, rounds = ROUNDS) {
  const samples = Object.fromEntries(Object.keys(cases).map((name) => [name, []]))
  for (let round = 0; round < rounds; round++) {
    for (const [name, once] of Object.entries(cases)) samples[name].push(await once())
  }
  const median = (runs, key) =>
    runs.map((figures) => figures[key]).sort((a, b) => a - b)[Math.floor(runs.length / 2)]
  return Object.entries(samples).map(([name, runs]) => {
    const figures = { seconds: median(runs, 'seconds'), megabytes: median(runs, 'megabytes') }
    console.log(`| ${name} | ${figures.seconds.toFixed(2)} s | ${figures.megabytes.toFixed(0)} MB |`)
    return figures
  })
}
