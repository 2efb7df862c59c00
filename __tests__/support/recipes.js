import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { parse, stringify } from 'yaml'
import { ROOT } from './process.js'

export const ACTION_NAME = 'org/findbugs-filter@v1'
export const readPage = (name) => readFileSync(join(ROOT, name), 'utf8')

/** The whole workflow that a recipe stands for. A step replaces the same step of the first recipe, or else comes last. */
function applied(whole, { steps = [], strategy, permissions, ...top }) {
  const [[id, job]] = Object.entries(whole.jobs)
  const kindOf = ({ uses, name }) => uses ?? name ?? 'run'
  const replaced = job.steps.flatMap((step) => {
    const replacements = steps.filter((candidate) => kindOf(candidate) === kindOf(step))
    return replacements.length > 0 ? replacements : step
  })
  return {
    ...whole,
    ...top,
    permissions: { ...whole.permissions, ...permissions },
    jobs: { [id]: { ...job, strategy, steps: [...new Set([...replaced, ...steps])] } },
  }
}

/** Every workflow in the docs, made whole, with the heading above it. */
export const WORKFLOWS = ['README.md', 'docs/recipes.md'].flatMap((page) => {
  const text = readPage(page)
  const blocks = [...text.matchAll(/```yaml\n([^]*?)```/g)]
  return blocks.map(({ index, 1: yaml }) => ({
    heading: text
      .slice(0, index)
      .match(/(?<=^#+ ).*/gm)
      .at(-1),
    yaml: parse(yaml).jobs ? yaml : stringify(applied(parse(blocks[0][1]), parse(yaml))),
  }))
})
