import { primary, primaryStartLine, type Report, topLevelClass } from '../report/bug.js'
import type { SourceClasses } from '../sources/source-classes.js'
import { groupBy } from '../util/collections.js'
import type { Log } from '../util/log.js'
import { listed, plural, shorten } from '../util/text.js'
import { sourceSetOf } from '../workspace/paths.js'

const DETECTOR_CRASH = /^Exception analyzing (\S+) using detector (\S+)/
const HOW_TO_ACCEPT =
  'Update the failing detector, or turn it off with omitVisitors. To accept the errors instead, set if-incomplete: ignore.'
const MAX_LISTED_CLASSES = 10
const CLASS_NAME = /^[\p{L}\d_$]+(?:\.[\p{L}\d_$]+)*$/u
/** Most of `javax` is libraries. */
const OF_THE_JDK =
  /^(?:java|javax\.(?:crypto|imageio|lang|management|naming|net|print|script|sound|sql|swing|tools|security\.auth(?!\.message)|xml\.(?:datatype|namespace|parsers|stream|transform|validation|xpath))|org\.w3c\.dom(?=\.[A-Z])|org\.xml\.sax)\./

/** Says what is odd about a report, and costs no bug. */
export function logOddities({ name, bugs, format, statistics }: Report, log: Log): void {
  const warn = (text: string): void => log.warn(`${name}: ${text}`)
  if (statistics.missingClassCount > 0) {
    log.info(
      `${name}: SpotBugs could not find ${plural(statistics.missingClassCount, 'class', 'classes')} on its classpath.`,
    )
  }
  if (statistics.strayBugs > 0) {
    warn(
      `Skipped ${plural(statistics.strayBugs, '<BugInstance> element')} nested where SpotBugs does not read them.`,
    )
  }
  if (bugs.length === 0 && format === 'xdocs') {
    warn(
      'This xdocs report lists no bugs, but Maven may leave it empty even when there are some. Use target/spotbugsXml.xml.',
    )
  }
  const lacksLines = bugs.filter(
    (bug) =>
      primaryStartLine(bug) === undefined &&
      (primary(bug.classes)?.source?.start ?? -1) < 1 &&
      bug.lines.some(({ offset }) => offset >= 0),
  )
  if (lacksLines.length > 0) {
    warn(
      `The classes of ${plural(lacksLines.length, 'bug')} have no line numbers, so those bugs are annotated on their declarations. Compile with debug information (javac -g).`,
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
    return `The detector ${detector} failed on ${listed([...classNames], MAX_LISTED_CLASSES)}.`
  })
  const others = new Set(messages.filter((message) => !DETECTOR_CRASH.test(message)))
  if (others.size > 0) {
    sentences.push(`SpotBugs says: ${listed([...others].map((message) => `"${shorten(message, 200)}"`))}.`)
  }
  return sentences.join(' ')
}

/** What a report says of its own analysis that may have cost bugs. */
export function faultsOfReport({ name, statistics }: Report, classes: SourceClasses): string[] {
  const { errors, errorMessages } = statistics
  // A healthy report lists names such as `java.lang.Class<?>`, which are no classes.
  const missing = statistics.missingClasses.filter((className) => CLASS_NAME.test(className))
  const ofJdk = missing.filter((className) => OF_THE_JDK.test(className) && /\.[A-Z]/.test(className))
  const ofProject = missing.filter(
    (className) =>
      !statistics.classes.has(className) &&
      classes.sourcesOf(topLevelClass(className)).some(({ path }) => !/test/i.test(sourceSetOf(path))),
  )
  return [
    errors > 0 &&
      `${name}: The analysis was incomplete, so bugs may be missing: SpotBugs recorded ${plural(errors, 'error')}. ${[describeAnalysisErrors(errorMessages), HOW_TO_ACCEPT].join(' ').trim()}`,
    ofJdk.length > 0 &&
      `${name}: SpotBugs could not load ${listed(ofJdk)} of the JDK, so bugs may be missing. Run SpotBugs on a full JDK that is at least as new as the compiler's.`,
    ofProject.length > 0 &&
      `${name}: SpotBugs could not load the project's own ${listed(ofProject)}, so bugs may be missing. Run a clean build, and give SpotBugs the whole classpath.`,
  ].filter((fault) => fault !== false)
}
