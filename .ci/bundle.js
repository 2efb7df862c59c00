// Builds all of dist/ that needs no Java.
import ncc from '@vercel/ncc'
import { execFileSync } from 'node:child_process'
import { cpSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'

const COMPILED = '.cache/compiled'
const BUNDLES = {
  'src/action.ts': 'dist',
  'src/capture.ts': 'dist/capture',
  'src/setup.ts': 'dist/setup',
  'src/cli.ts': 'dist/cli',
  'src/hooks/maven/print-class-path.ts': 'dist/hooks/class-path',
  'page/src/page/main.ts': 'dist/page',
}

// Compiled once here, as ncc would check every type again for each bundle.
rmSync(COMPILED, { recursive: true, force: true })
for (const [project, outDir] of [
  ['.', COMPILED],
  ['src/page', `${COMPILED}/page`],
]) {
  execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', project, '--outDir', outDir], {
    stdio: 'inherit',
  })
}

mkdirSync('dist', { recursive: true })
for (const entry of readdirSync('dist', { recursive: true, withFileTypes: true })) {
  if (entry.isFile() && !entry.name.endsWith('.jar')) rmSync(join(entry.parentPath, entry.name))
}
for (const [entry, folder] of Object.entries(BUNDLES)) {
  const settings = { quiet: true, cache: false, license: 'licenses.txt' }
  const { code, assets } = await ncc(resolve(COMPILED, entry.replace(/ts$/, 'js')), settings).catch(
    (error) => {
      console.error(error.message)
      process.exit(1)
    },
  )
  const main = { source: code, permissions: code.startsWith('#!') ? 0o755 : 0o644 }
  for (const [name, { source, permissions }] of Object.entries({ ...assets, 'index.js': main })) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), source, { mode: permissions })
  }
}
cpSync('src/hooks/gradle', 'dist/hooks', { recursive: true })
cpSync('src/page/style.css', 'dist/page/style.css')
