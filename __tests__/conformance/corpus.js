import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { Project } from '../support/project.js'
import { java } from '../support/xml.js'
import { CORPUS } from './spotbugs.js'

export const isThere = existsSync(join(CORPUS, 'cases.jsonl'))
export const read = (name) => readFileSync(join(CORPUS, name), 'utf8')
export const list = (folder) =>
  isThere
    ? readdirSync(join(CORPUS, folder))
        .filter((name) => name.endsWith('.xml'))
        .map((name) => `${folder}/${name}`)
    : []
export const cases = isThere
  ? read('cases.jsonl')
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line))
  : []

/** A corpus report as a module's own, with an empty source for each file that it names. */
export function asModule(name) {
  const xml = read(name)
  const paths = new Set(xml.match(/(?<=sourcepath=")[^"]+/g))
  const sources = [...paths].map((path) => [
    `core/src/main/java/${path}`,
    java(1, path.split('/').slice(0, -1).join('.')),
  ])
  return new Project({ 'core/target/spotbugsXml.xml': xml, ...Object.fromEntries(sources) })
}
