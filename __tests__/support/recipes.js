import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from './process.js'

export const ACTION_NAME = 'org/findbugs-filter@v1'
export const readPage = (name) => readFileSync(join(ROOT, name), 'utf8')

/** Every workflow in the docs, with the heading above it. */
export const WORKFLOWS = ['README.md', 'docs/recipes.md'].flatMap((page) => {
  const text = readPage(page)
  return [...text.matchAll(/```yaml\n([^]*?)```/g)].map((match) => ({
    heading: text
      .slice(0, match.index)
      .match(/(?<=^#+ ).*/gm)
      .at(-1),
    yaml: match[1],
  }))
})
