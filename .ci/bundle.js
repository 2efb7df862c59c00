// Builds all of dist/ that needs no Java.
import ncc from '@vercel/ncc'
import { cpSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'

const BUNDLES = {
  'src/action.ts': 'dist',
  'src/setup.ts': 'dist/setup',
  'src/cli.ts': 'dist/cli',
  'src/hooks/maven/print-class-path.ts': 'dist/hooks/class-path',
}

mkdirSync('dist', { recursive: true })
for (const entry of readdirSync('dist', { recursive: true, withFileTypes: true })) {
  if (entry.isFile() && !entry.name.endsWith('.jar')) rmSync(join(entry.parentPath, entry.name))
}
for (const [entry, folder] of Object.entries(BUNDLES)) {
  // `npm run lint` checks the types.
  const settings = { quiet: true, transpileOnly: true, cache: false, license: 'licenses.txt' }
  const { code, assets } = await ncc(resolve(entry), settings)
  const main = { source: code, permissions: code.startsWith('#!') ? 0o755 : 0o644 }
  for (const [name, { source, permissions }] of Object.entries({ ...assets, 'index.js': main })) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), source, { mode: permissions })
  }
}
cpSync('src/hooks/gradle', 'dist/hooks', { recursive: true })
