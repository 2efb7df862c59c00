import { execFileSync } from 'node:child_process'
import { readdirSync, rmSync } from 'node:fs'
import { REPORT } from '../support/project.js'
import { CLASSPATH, runJava } from './spotbugs.js'

/** Compiles a project's Java, runs the real SpotBugs on it, and returns the report. */
export function analyse(project, { javac = 'javac', flags = [], debug = '-g', processor } = {}) {
  rmSync(project.path('target'), { recursive: true, force: true })
  const sources = readdirSync(project.path('src'), { recursive: true }).filter((name) =>
    name.endsWith('.java'),
  )
  const annotations = processor ? ['-cp', processor] : ['-cp', CLASSPATH, '-proc:none']
  execFileSync(
    javac,
    [
      debug,
      '--release',
      '17',
      ...annotations,
      '-d',
      'target/classes',
      ...sources.map((name) => `src/${name}`),
    ],
    { cwd: project.root, stdio: 'pipe' },
  )
  return analyseClasses(project, flags)
}

export function analyseClasses(project, flags) {
  runJava(
    'edu.umd.cs.findbugs.FindBugs2',
    '-low',
    ...flags,
    `-xml:withMessages=${project.path(REPORT)}`,
    project.path('target/classes'),
  )
  return project.read(REPORT)
}
