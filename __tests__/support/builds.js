import { tag } from './xml.js'

/** Elements from an object. An array repeats the element, and a string is its content. */
export function elements(content) {
  if (typeof content !== 'object') return String(content)
  return Object.entries(content)
    .flatMap(([name, value]) =>
      [value].flat().map((item) => (item === undefined ? '' : tag(name, {}, elements(item)))),
    )
    .join('\n')
}

/** A POM whose parent is `top` in the folder above, unless it is `top` itself or says otherwise. */
export function pom(artifactId, content = {}) {
  const parent = artifactId === 'top' ? undefined : { groupId: 'shop', artifactId: 'top', version: 1 }
  const all = { modelVersion: '4.0.0', parent, groupId: 'shop', artifactId, version: 1, ...content }
  return `<project>\n${elements(all)}\n</project>\n`
}

export const aggregator = (artifactId, modules, content) =>
  pom(artifactId, { packaging: 'pom', modules: { module: modules }, ...content })

export const spotBugsPlugin = (configuration, more) => ({
  groupId: 'com.github.spotbugs',
  artifactId: 'spotbugs-maven-plugin',
  configuration,
  ...more,
})

export const declared = (configuration, more) => ({
  build: { plugins: { plugin: spotBugsPlugin(configuration, more) } },
})
export const managed = (configuration, more) => ({
  build: { pluginManagement: declared(configuration, more).build },
})
export const profile = (id, activation, content) => ({
  profiles: { profile: { id, activation, ...content } },
})
