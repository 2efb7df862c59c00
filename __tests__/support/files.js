import { Project } from './project.js'
import { openCheckout } from '../../src/analysis/read/find-reports.ts'

/** A project folder with these files, from their texts by path. */
export function folderWith(texts) {
  return openCheckout(new Project(texts).root, [], undefined, console).project
}
