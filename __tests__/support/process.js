import { spawn } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { parse } from 'yaml'

export const ROOT = fileURLToPath(new URL('../..', import.meta.url))
export const MANIFEST = parse(readFileSync(join(ROOT, 'action.yml'), 'utf8'))
export const ACTION = join(ROOT, MANIFEST.runs.main)
export const CLI = join(ROOT, 'dist/cli/index.js')

/** Runs a program with only the given environment, so that no real token, proxy or API address gets in. */
export function run(command, args, { cwd, env = {}, onStart } = {}) {
  return new Promise((resolve, reject) => {
    const child = spawn(command, args, {
      cwd,
      env: { PATH: process.env.PATH, ...env },
      stdio: ['ignore', 'pipe', 'pipe'],
    })
    onStart?.(child)
    let [stdout, stderr] = ['', '']
    child.stdout.setEncoding('utf8').on('data', (text) => (stdout += text))
    child.stderr.setEncoding('utf8').on('data', (text) => (stderr += text))
    child.on('error', reject).on('close', (code) => resolve({ code, stdout, stderr }))
  })
}

/** Inputs as the runner passes them: action.yml's defaults, then the step's own. */
export function inputEnvironment(inputs) {
  const defaults = Object.entries(MANIFEST.inputs).map(([name, input]) => [name, input.default ?? ''])
  const all = { ...Object.fromEntries(defaults), token: 'test-token', ...inputs }
  return Object.fromEntries(
    Object.entries(all).map(([name, value]) => [`INPUT_${name.toUpperCase()}`, String(value)]),
  )
}
