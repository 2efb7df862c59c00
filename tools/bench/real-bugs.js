import { execFileSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { CORPUS } from '../../__tests__/conformance/spotbugs.js'
import { SCRATCH } from './measure.js'
import { REPORT, write } from './workspace.js'

const SOURCES = 'org.dom4j:dom4j:2.1.3:jar:sources'

/** The bugs that SpotBugs finds in dom4j, repeated under new packages, with their source files. */
export function generateRealWorkspace(root, bugCount) {
  const folder = join(SCRATCH, 'dom4j')
  const unpack = 'org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy'
  execFileSync('mvn', ['-B', '-q', unpack, `-Dartifact=${SOURCES}`, `-DoutputDirectory=${folder}`], {
    cwd: SCRATCH,
  })
  execFileSync('jar', ['xf', readdirSync(folder).find((name) => name.endsWith('.jar'))], { cwd: folder })

  const report = readFileSync(join(CORPUS, 'analysed/dom4j.xml'), 'utf8')
  const bugs = report.match(/<BugInstance [^]*?<\/BugInstance>/g)
  const paths = new Set(report.match(/(?<=sourcepath=")org\/dom4j[^"]+/g))
  const rename = (text, copy) => text.replace(/org([./])dom4j/g, `copy${copy}$1dom4j`)
  for (const path of readdirSync(folder, { recursive: true }).filter((name) => paths.has(name))) {
    const source = readFileSync(join(folder, path), 'utf8')
    for (let copy = 0; copy * bugs.length < bugCount; copy++) {
      write(root, `src/main/java/${rename(path, copy)}`, rename(source, copy))
    }
  }

  const copies = Array.from({ length: bugCount }, (_, index) => {
    const copy = Math.floor(index / bugs.length)
    return rename(bugs[index % bugs.length], copy).replace(/(?<=instanceHash=")\w{4}/, String(1000 + copy))
  })
  const [head, tail] = [
    report.slice(0, report.indexOf('<BugInstance ')),
    report.split('</BugInstance>').at(-1),
  ]
  // The other action finds sources only through SrcDir.
  const headWithSources = head.replace('</Project>', `<SrcDir>${root}/src/main/java</SrcDir>$&`)
  write(
    root,
    REPORT,
    headWithSources + copies.join('\n') + tail.replace(/<FindBugsSummary[^]*<\/FindBugsSummary>/, ''),
  )
}
