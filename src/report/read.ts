import { InputError } from '../util/errors.js'
import { type Log, createProgressReporter } from '../util/log.js'
import { pluralize } from '../util/text.js'
import { createAttributeReader } from '../xml/attributes.js'
import type { XmlElement } from '../xml/elements.js'
import type { XmlSource } from '../xml/source.js'
import { type ElementReader, streamElements, type Use } from '../xml/stream.js'
import type { Report } from './bug.js'
import { BUG_ATTRIBUTES, parseInteger, isFixed, readNativeBug } from './native.js'
import { BASELINE_MARK, PLUGINS_MARK, SETTINGS_ELEMENT, VERSION_MARK } from './own-files.js'
import { detach, Pool } from './pool.js'
import { XDOCS_ATTRIBUTES, readXdocsBug } from './xdocs.js'

const USES: Record<Use, string> = {
  markup:
    'BugInstance Class Method Field Type SourceLine LocalVariable Int String file Project Plugin Errors Error ClassStats BugPattern AnalysisSettings',
  text: 'ShortMessage LongMessage SrcDir Jar ErrorMessage Exception AnalysisError MissingClass Details',
  group: 'FindBugsSummary PackageStats',
}
const ELEMENTS = new Map(
  Object.entries(USES).flatMap(([use, names]) => names.split(' ').map((name) => [name, use as Use] as const)),
)
const OWN_ATTRIBUTES = `version threshold sequence errors total_classes class enabled id timestamp analysisTimestamp ${BASELINE_MARK} ${VERSION_MARK} ${PLUGINS_MARK}`
const SETTINGS_ATTRIBUTES =
  'modules sourceSet skipped plugins folderPlugins maxRank effort categories detectorsOff detectorsOn adjustments onlyAnalyze classVersion'
const ATTRIBUTES = createAttributeReader([
  ...OWN_ATTRIBUTES.split(' '),
  ...SETTINGS_ATTRIBUTES.split(' '),
  ...BUG_ATTRIBUTES,
  ...XDOCS_ATTRIBUTES,
])
const MISSING_CLASS = /\.(?:MissingClass|ClassNotFound)Exception\b/

export function readReport(source: XmlSource, log: Log): Report {
  const reader = new ReportReader(source, log)
  streamElements(source, reader)
  return reader.finish()
}

class ReportReader implements ElementReader {
  readonly elements = ELEMENTS
  readonly listAttributes = ATTRIBUTES
  private readonly report: Report
  private readonly pool = new Pool()
  private readonly progress: (describe: () => string) => void
  private bugsRead = 0
  private bugsSeen = 0

  constructor(source: XmlSource, log: Log) {
    this.report = {
      name: source.name,
      source,
      format: 'native',
      isExport: false,
      sourceDirs: [],
      classDirs: [],
      bugs: [],
      descriptions: new Map(),
      statistics: {
        errors: 0,
        errorMessages: [],
        allErrors: 0,
        missingClasses: [],
        missingClassCount: 0,
        strayBugs: 0,
        classes: new Set(),
      },
    }
    this.progress = createProgressReporter(log)
  }

  onRoot({ attributes }: XmlElement): void {
    this.report.version = this.pool.shareText(attributes[VERSION_MARK] ?? attributes.version)
    this.report.plugins = attributes[PLUGINS_MARK]?.split(' ').filter(Boolean)
    // SpotBugs itself never writes a timestamp of 0 twice.
    this.report.isExport = attributes.timestamp === '0' && attributes.analysisTimestamp === '0'
    this.report.baselineFormat = this.pool.shareText(attributes[BASELINE_MARK])
    if (attributes.threshold !== undefined && attributes.sequence === undefined) this.report.format = 'xdocs'
  }

  onElementName(name: string): void {
    if (name === 'BugInstance') this.bugsSeen++
  }

  onChild(element: XmlElement, line: number, depth: number): void {
    const { report, pool } = this
    const { name, attributes } = element
    if (name === 'ClassStats') report.statistics.classes.add(detach(attributes.class ?? ''))
    if (depth > 1) return
    switch (name) {
      case 'BugInstance':
        report.format = 'native'
        this.addBug(element, line)
        break
      case 'file':
        report.format = 'xdocs'
        for (const bug of listChildrenNamed(element, 'BugInstance')) {
          this.addBug(bug, line, attributes.classname ?? '')
        }
        break
      case 'Project':
        report.sourceDirs = listChildTexts(element, 'SrcDir')
        report.classDirs = listChildTexts(element, 'Jar')
        if (!report.isExport) report.plugins = readEnabledPlugins(element)
        break
      case 'Errors':
      case 'Error':
        this.addErrors(element)
        break
      case 'FindBugsSummary':
        report.statistics.classCount = parseInteger(attributes.total_classes)
        break
      case SETTINGS_ELEMENT:
        report.storedSettings = [...(report.storedSettings ?? []), { attributes: { ...attributes }, line }]
        break
      case 'BugPattern':
        report.descriptions.set(
          pool.shareText(attributes.type ?? ''),
          listChildTexts(element, 'Details').join(''),
        )
    }
  }

  private addBug(element: XmlElement, line: number, xdocsClass?: string): void {
    const { report, pool } = this
    const index = this.bugsRead++
    if (!element.attributes.type) {
      throw new InputError(
        'A <BugInstance> has no type attribute.',
        'Run SpotBugs again to get a valid report.',
        report.name,
        line,
      )
    }
    if (isFixed(element)) return
    const bug = readNativeBug(element, { report, index, reportLine: line }, pool)
    report.bugs.push(xdocsClass === undefined ? bug : readXdocsBug(bug, element, xdocsClass, pool))
    if (index % 500 === 499) {
      this.progress(() => `Reading ${report.name}: ${pluralize(index + 1, 'bug')} so far`)
    }
  }

  private addErrors(element: XmlElement): void {
    const { statistics } = this.report
    const errors = listChildrenNamed(element, 'Error')
    // A library that is not on the classpath is everyday, and SpotBugs records some as errors.
    const realErrors = errors.filter(
      (error) => !MISSING_CLASS.test(listChildTexts(error, 'Exception').join()),
    )
    const excusedCount = errors.length - realErrors.length
    const messages = [
      ...realErrors.map((error) => listChildTexts(error, 'ErrorMessage').join(' ')),
      ...listChildTexts(element, 'AnalysisError'),
    ]
    statistics.errors += Math.max(
      messages.length,
      (parseInteger(element.attributes.errors) ?? 0) - excusedCount,
    )
    statistics.errorMessages = statistics.errorMessages.concat(messages)
    statistics.allErrors += Math.max(
      messages.length + excusedCount,
      parseInteger(element.attributes.errors) ?? 0,
    )
    const missingClasses = listChildTexts(element, 'MissingClass')
    statistics.missingClasses = statistics.missingClasses.concat(missingClasses)
    statistics.missingClassCount += Math.max(excusedCount, missingClasses.length)
  }

  finish(): Report {
    this.report.statistics.strayBugs = this.bugsSeen - this.bugsRead
    return this.report
  }
}

function readEnabledPlugins(project: XmlElement): string[] {
  return listChildrenNamed(project, 'Plugin')
    .filter(({ attributes }) => attributes.enabled !== 'false')
    .map(({ attributes }) => detach(attributes.id ?? ''))
}

function listChildrenNamed(parent: XmlElement, name: string): XmlElement[] {
  return parent.children.filter((child) => child.name === name)
}

function listChildTexts(parent: XmlElement, name: string): string[] {
  return listChildrenNamed(parent, name).map((child) => detach(child.text.trim()))
}
