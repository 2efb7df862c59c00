import {
  hasLineNumber,
  findPrimary,
  findPrimaryStartLine,
  type Report,
  getTopLevelClass,
  UNKNOWN,
} from '../../report/bug.js'
import type { SourceClasses } from '../../sources/source-classes.js'
import { groupBy } from '../../util/collections.js'
import type { Log } from '../../util/log.js'
import { formatList, pluralize, shorten } from '../../util/text.js'
import { isTestSource } from '../../workspace/layout.js'

export const DETECTOR_CRASH = /^Exception analyzing (\S+) using detector (\S+)/
const MAX_LISTED_CLASSES = 10
const CLASS_NAME = /^[\p{L}\d_$]+(?:\.[\p{L}\d_$]+)*$/u
/** Most of `javax` is libraries, so its JDK packages are listed one by one. */
const JAVAX_PACKAGES =
  'crypto imageio lang management naming net print script sound sql swing tools security.auth'
const XML_PACKAGES = 'datatype namespace parsers stream transform validation xpath'
const JDK_PACKAGES = [
  'java',
  'org.xml.sax',
  ...JAVAX_PACKAGES.split(' ').map((name) => `javax.${name}`),
  ...XML_PACKAGES.split(' ').map((name) => `javax.xml.${name}`),
]

/** Logs what is odd about a report, but does not make the analysis incomplete. */
export function logOddities({ name, bugs, format, statistics }: Report, log: Log): void {
  const warn = (text: string): void => log.warn(`${name}: ${text}`)
  if (statistics.missingClassCount > 0) {
    log.info(
      `${name}: SpotBugs could not find ${pluralize(statistics.missingClassCount, 'class', 'classes')} on its classpath.`,
    )
  }
  if (statistics.strayBugs > 0) {
    warn(
      `Skipped ${pluralize(statistics.strayBugs, '<BugInstance> element')} nested where SpotBugs does not read them.`,
    )
  }
  if (bugs.length === 0 && format === 'xdocs') {
    warn(
      'This xdocs report lists no bugs, but Maven may leave it empty even when there are some. Use target/spotbugsXml.xml.',
    )
  }
  const bugsWithoutLines = bugs.filter(
    (bug) =>
      findPrimaryStartLine(bug) === undefined &&
      !hasLineNumber(findPrimary(bug.classes)?.source) &&
      bug.lines.some(({ offset }) => offset !== UNKNOWN),
  )
  if (bugsWithoutLines.length > 0) {
    warn(
      `The classes of ${pluralize(bugsWithoutLines.length, 'bug')} have no line numbers, so those bugs are annotated on their declarations. Compile with debug information (javac -g).`,
    )
  }
}

/** Groups errors such as `Exception analyzing a.Cart using detector b.Leaks` by their detector. */
export function describeAnalysisErrors(messages: readonly string[]): string {
  const crashes = messages.flatMap((message) => {
    const [, className, detector] = DETECTOR_CRASH.exec(message) ?? []
    return className && detector ? { className, detector } : []
  })
  const sentences = [...groupBy(crashes, ({ detector }) => detector)].map(([detector, group]) => {
    const classNames = new Set(group.map(({ className }) => className))
    return `The detector ${detector} failed on ${formatList([...classNames], MAX_LISTED_CLASSES)}.`
  })
  const otherMessages = new Set(messages.filter((message) => !DETECTOR_CRASH.test(message)))
  if (otherMessages.size > 0) {
    sentences.push(
      `SpotBugs says: ${formatList([...otherMessages].map((message) => `"${shorten(message, 200)}"`))}.`,
    )
  }
  return sentences.join(' ')
}

/** The faults that a report admits to, such as a missing JDK, through which SpotBugs may have missed bugs. */
export function listReportFaults({ name, statistics }: Report, classes: SourceClasses): string[] {
  // A healthy report lists names such as `java.lang.Class<?>`, which are no classes.
  const missingClasses = statistics.missingClasses.filter((className) => CLASS_NAME.test(className))
  const faults: string[] = []
  const jdkClasses = missingClasses.filter(isJdkClass)
  if (jdkClasses.length > 0) {
    faults.push(
      `${name}: SpotBugs could not load ${formatList(jdkClasses)} of the JDK, so bugs may be missing. Run SpotBugs on a full JDK that is at least as new as the compiler's.`,
    )
  }

  const hasMainSource = (className: string): boolean =>
    classes.findSources(getTopLevelClass(className)).some(({ path }) => !isTestSource(path))
  const projectClasses = missingClasses.filter(
    (className) => !statistics.classes.has(className) && hasMainSource(className),
  )
  if (projectClasses.length > 0) {
    faults.push(
      `${name}: SpotBugs could not load the project's own ${formatList(projectClasses)}, so bugs may be missing. Run a clean build, and give SpotBugs the whole classpath.`,
    )
  }
  return faults
}

function isJdkClass(className: string): boolean {
  if (!/\.[A-Z]/.test(className) || className.startsWith('javax.security.auth.message')) return false
  return (
    /^org\.w3c\.dom\.[A-Z]/.test(className) || JDK_PACKAGES.some((name) => className.startsWith(`${name}.`))
  )
}
