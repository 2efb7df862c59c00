import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { ROOT } from '../support/process.js'

const HERE = join(ROOT, '__tests__/conformance')
const JARS = join(ROOT, '.cache/spotbugs')
export const CLASSPATH = join(JARS, '*')
export const CORPUS = process.env.CORPUS ?? join(ROOT, '../shared/corpus')

/** Fetches the SpotBugs that pom.xml names from Maven Central. */
export function setup() {
  rmSync(JARS, { recursive: true, force: true })
  const goal = 'org.apache.maven.plugins:maven-dependency-plugin:3.6.1:copy-dependencies'
  execFileSync('mvn', ['-B', '-q', '-f', join(HERE, 'pom.xml'), goal, `-DoutputDirectory=${JARS}`], {
    stdio: 'inherit',
  })
}

export function runJava(...args) {
  return execFileSync('java', ['-cp', CLASSPATH, ...args], {
    encoding: 'utf8',
    stdio: 'pipe',
    maxBuffer: 2 ** 30,
  })
}

/** One answer for each question. See Oracle.java. */
export function askSpotBugs(questions) {
  const folder = mkdtempSync(join(tmpdir(), 'oracle-'))
  try {
    const lines = questions.map((words) =>
      words.map((word) => Buffer.from(word).toString('base64')).join(' '),
    )
    writeFileSync(join(folder, 'questions'), lines.join('\n'))
    const answers = runJava(join(HERE, 'Oracle.java'), join(folder, 'questions')).split('\n').slice(0, -1)
    if (answers.length !== questions.length) {
      throw new Error(`${answers.length} answers to ${questions.length} questions`)
    }
    return answers
  } finally {
    rmSync(folder, { recursive: true })
  }
}
