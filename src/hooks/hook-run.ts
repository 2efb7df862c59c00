import type { HidingCause } from '../report/bug.js'

export type BuildTool = 'maven' | 'gradle'

/** A filter or baseline that the build names. Paths are absolute. */
export interface HookFile {
  kind: 'exclude' | 'include' | 'baseline'
  name: string
  /** Undefined for a filter from a jar or a URL. */
  path?: string
  copy?: string
  /** True when the hook took this file off the build, or captured the bugs before the file hid them. */
  reportKeepsItsBugs: boolean
}

/** When the build would have failed on a report. */
export interface Check {
  /** The weakest confidence that fails it, as SpotBugs numbers them, and how many bugs it allows. */
  priority: number
  allowed: number
}

export type CaptureResult =
  /** `hiddenBy` has one entry for each bug of the capture, in order. `settings` are those of Settings.java. */
  { kind: 'complete'; hiddenBy: HidingCause[][]; settings?: object } | { kind: 'failed'; reason: string }

/** One SpotBugs task, goal or command, as it stands in the job's folder. analysis/read/ makes an Analysis of it. */
export interface HookRun {
  id: string
  tool: BuildTool | 'other'
  /** The Gradle task, or the Maven module. */
  name: string
  /** These paths are absolute. */
  module: string
  report: string
  sourceDirs: string[]
  /** The capture, or else the report as it was written. Undefined when there is neither. */
  copy: string | undefined
  /** `unchanged`: `skip-unchanged` left the module out. */
  outcome:
    | 'ran'
    | 'up-to-date'
    | 'from-cache'
    | 'skipped'
    | 'unchanged'
    | 'no-classes'
    | 'planned'
    | 'crashed'
    | 'failed'
  startTime?: number
  time: number
  files: HookFile[]
  /** Whether SpotBugs was told where the sources are, which a rule on a full path needs. */
  knowsSources: boolean
  /** The settings that can leave code or bugs out, in the build's own words. */
  narrowing: Readonly<Record<string, string | undefined>>
  /** The checks that the setup step kept from failing the build. */
  deferredFailures: Check[]
  /** Whether the build failed because of this run's bugs. Known only under capture. */
  failedOnBugs?: boolean
  /** Absent under the setup step, and for a run that did not take place. */
  capture?: CaptureResult
  /** For a run that no build announced: the first class file, folder or jar that SpotBugs was given. */
  firstTarget?: string
}
