import { InputError } from '../util/errors.js'
import { type Log, progressReporter } from '../util/log.js'
import { plural, shorten } from '../util/text.js'
import { type BatchReader, readInBatches } from '../xml/batches.js'
import type { XmlElement } from '../xml/elements.js'
import type { XmlSource } from '../xml/source.js'
import type { Report } from './bug.js'
import { integer, isFixed, nativeBug } from './native.js'
import { PackedTexts } from './packed-texts.js'
import { detach, Pool } from './pool.js'
import { xdocsBug } from './xdocs.js'

const MARKUP =
  'BugInstance Class Method Field Type SourceLine LocalVariable Int String file Project Errors Error FindBugsSummary'
const TEXT = 'ShortMessage LongMessage SrcDir Jar ErrorMessage AnalysisError MissingClass'
const UNUSED_ATTRIBUTES =
  'primary isStatic startBytecode endBytecode register pc instanceOccurrenceNum instanceOccurrenceMax'
const WANTED = new Map([
  ...MARKUP.split(' ').map((name) => [name, 'markup'] as const),
  ...TEXT.split(' ').map((name) => [name, 'text'] as const),
])

export function readReport(source: XmlSource, log: Log, batchLength?: number): Report {
  const reader = new ReportReader(source.name, log)
  readInBatches(source, reader, batchLength)
  return reader.finish()
}

class ReportReader implements BatchReader {
  readonly wanted = WANTED
  readonly unusedAttributes = UNUSED_ATTRIBUTES.split(' ')
  private readonly report: Report
  private readonly pool = new Pool()
  private readonly progress: (describe: () => string) => void
  private bugsRead = 0
  private bugsSeen = 0
  private errorCount = 0
  private firstError: string | undefined
  private missingClasses = 0
  private analysedNothing = false

  constructor(
    name: string,
    private readonly log: Log,
  ) {
    this.report = {
      name,
      format: 'native',
      version: undefined,
      sourceDirs: [],
      classDirs: [],
      bugs: [],
      messages: new PackedTexts(),
    }
    this.progress = progressReporter(log)
  }

  root({ attributes }: XmlElement): void {
    this.report.version = this.pool.text(attributes.version)
    if (attributes.threshold !== undefined && attributes.sequence === undefined) this.report.format = 'xdocs'
  }

  seen(name: string): void {
    if (name === 'BugInstance') this.bugsSeen++
  }

  child(element: XmlElement, line: number): void {
    switch (element.name) {
      case 'BugInstance':
        this.report.format = 'native'
        this.addBug(element, line)
        break
      case 'file':
        this.report.format = 'xdocs'
        for (const bug of named(element, 'BugInstance')) {
          this.addBug(bug, line, element.attributes.classname ?? '')
        }
        break
      case 'Project':
        this.report.sourceDirs = texts(element, 'SrcDir')
        this.report.classDirs = texts(element, 'Jar')
        break
      case 'Errors':
      case 'Error':
        this.addErrors(element)
        break
      case 'FindBugsSummary':
        this.analysedNothing = element.attributes.total_classes === '0'
    }
  }

  private addBug(element: XmlElement, line: number, xdocsClass?: string): void {
    const { report, pool } = this
    const index = this.bugsRead++
    if (!element.attributes.type) {
      throw new InputError(
        { file: report.name, line },
        'A <BugInstance> has no type attribute.',
        'Run SpotBugs again to get a sound report.',
      )
    }
    if (isFixed(element)) return
    report.bugs.push(
      xdocsClass === undefined
        ? nativeBug(element, report, index, pool)
        : xdocsBug(element, xdocsClass, report, index, pool),
    )
    if (index % 500 === 499) this.progress(() => `Reading ${report.name}: ${plural(index + 1, 'bug')} so far`)
  }

  private addErrors(element: XmlElement): void {
    const messages = [
      ...named(element, 'Error').map((error) => texts(error, 'ErrorMessage').join(' ')),
      ...texts(element, 'AnalysisError'),
    ]
    this.errorCount += Math.max(messages.length, integer(element.attributes.errors) ?? 0)
    this.firstError ??= messages[0]
    this.missingClasses += named(element, 'MissingClass').length
  }

  finish(): Report {
    const { report, log } = this
    report.messages.seal()
    const warn = (text: string): void => log.warn(`${report.name}: ${text}`)
    if (this.errorCount > 0) {
      const first = this.firstError ? ` The first: ${shorten(this.firstError, 300)}` : ''
      warn(
        `The analysis was incomplete, so bugs may be missing: SpotBugs recorded ${plural(this.errorCount, 'error')}.${first}`,
      )
    }
    if (this.missingClasses > 0) {
      log.info(
        `${report.name}: SpotBugs could not find ${plural(this.missingClasses, 'class', 'classes')} on its classpath.`,
      )
    }
    if (this.bugsSeen > this.bugsRead) {
      warn(
        `Skipped ${plural(this.bugsSeen - this.bugsRead, '<BugInstance> element')} nested where SpotBugs does not read them.`,
      )
    }
    if (this.bugsRead === 0 && this.analysedNothing) {
      warn('SpotBugs analysed no classes. Compile before the analysis runs.')
    }
    if (this.bugsRead === 0 && report.format === 'xdocs') {
      warn(
        'This xdocs report lists no bugs, but Maven may leave it empty even when there are some. Use target/spotbugsXml.xml.',
      )
    }
    return report
  }
}

function named(parent: XmlElement, name: string): XmlElement[] {
  return parent.children.filter((child) => child.name === name)
}

function texts(parent: XmlElement, name: string): string[] {
  return named(parent, name).map((child) => detach(child.text.trim()))
}
