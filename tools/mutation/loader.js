// Module hooks that let Node run the source as it is, with registry.js in the place of vitest.
import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import typescript from 'typescript'

const REGISTRY = new URL('registry.js', import.meta.url).href

export function resolve(specifier, context, next) {
  const { parentURL = '' } = context
  if (specifier === 'vitest' && parentURL !== REGISTRY) return next(REGISTRY, context)
  const isSource = parentURL.endsWith('.ts') && specifier.startsWith('.')
  return next(isSource ? specifier.replace(/\.js$/, '.ts') : specifier, context)
}

export function load(url, context, next) {
  if (!url.endsWith('.ts')) return next(url, context)
  const compilerOptions = { target: 'ES2023', module: 'ESNext', verbatimModuleSyntax: true }
  const { outputText } = typescript.transpileModule(readFileSync(new URL(url), 'utf8'), {
    compilerOptions,
    fileName: fileURLToPath(url),
  })
  return { format: 'module', source: outputText, shortCircuit: true }
}
