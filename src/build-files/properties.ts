import type { ProjectPath } from '../workspace/paths.js'
import { resolveIn } from './locations.js'

/** Ends properties that refer to themselves, or that double at each step. */
const MAX_EXPANSIONS = 200

/** Fills in each `${name}`, as Maven and Ant do. A property that is not known stays as it is written. */
export function expandProperties(text: string, lookUp: (name: string) => string | undefined): string {
  let expansionsLeft = MAX_EXPANSIONS
  const fill = (template: string): string =>
    template.replace(/\$\{([^{}]+)\}/g, (reference, name: string) => {
      const value = expansionsLeft-- > 0 ? lookUp(name) : undefined
      return value === undefined ? reference : fill(value)
    })
  return fill(text)
}

/** Undefined when the value still has an unknown property, or leads out of the project. */
export function resolveExpanded(folder: ProjectPath, value: string): ProjectPath | undefined {
  return value.includes('${') ? undefined : resolveIn(folder, value)
}
