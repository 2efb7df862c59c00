import { cpSync, readdirSync } from 'node:fs'
import { expect } from 'vitest'
import { afterCapture } from './build-results.js'
import { aggregator, declared, pom } from './builds.js'
import { Project } from './project.js'
import { bug, filter, java } from './xml.js'

export const MODULES = ['core', 'web', 'app', 'tools']
const DEPENDENCIES = { web: 'core', app: 'web' }
export const sourceOf = (module) => `${module}/src/main/java/acme/${module}/App.java`

/** Four modules: app uses web, web uses core, and tools stands alone. The filter has a rule for each. */
export const REACTOR = {
  '.gitignore': 'target\nsaved\n',
  'pom.xml': aggregator('top', MODULES, declared({ excludeFilterFile: 'known.xml' })),
  'known.xml': filter(
    ...MODULES.map((module) => `<Match><Class name="acme.${module}.App"/><Bug code="Dm"/></Match>`),
  ),
  ...Object.fromEntries(
    MODULES.flatMap((module) => {
      const artifactId = DEPENDENCIES[module]
      const dependencies = artifactId && { dependency: { groupId: 'shop', artifactId, version: 1 } }
      return [
        [`${module}/pom.xml`, pom(module, { dependencies })],
        [sourceOf(module), java(100, `acme.${module}`)],
      ]
    }),
  ),
}

/** A captured run with three bugs: one left, one hidden by the filter, and one by an annotation. */
export function runOf(module, more) {
  const className = `acme.${module}.App`
  return {
    module,
    classes: [className],
    filters: { 'known.xml': 'exclude' },
    bugs: [
      [bug({ className })],
      [bug({ className, type: 'DM_EXIT', line: 20 }), 'exclude'],
      [bug({ className, type: 'DM_GC', line: 30 }), 'annotation'],
    ],
    ...more,
  }
}

/** A fresh checkout in another folder, as each job has. */
export function cloneOf(origin) {
  const clone = new Project()
  clone.git('clone', '--quiet', origin.root, '.')
  return clone
}

/** Runs a job that captures these runs, and copies what it saved to the folder `saved` of `reader`. */
export async function saveInto(reader, origin, runs, ...flags) {
  const job = afterCapture(cloneOf(origin), ...runs)
  expect(await job.cli('--save-to', 'saved', ...flags)).toMatchObject({ code: 0 })
  cpSync(job.path('saved'), reader.path('saved'), { recursive: true })
  return { job, name: `saved/${readdirSync(job.path('saved'))[0]}` }
}
