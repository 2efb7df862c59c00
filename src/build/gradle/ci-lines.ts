import { groupBy } from '../../util/collections.js'
import type { Module } from '../module.js'
import { eachGradleTask, GRADLE_XML_ON, isKotlinScript } from '../xml-report.js'

const SETTINGS = { excludes: 'excludeFilter', includes: 'includeFilter', baselines: 'baselineFile' } as const

/** For each script that sets SpotBugs up, the lines that give CI an unfiltered XML report and change no local build. */
export function gradleCiLines(modules: readonly Module[]): { file: string; lines: string[] }[] {
  const lastSetting = ({ files, setUpAt, buildFile }: Module): string =>
    files.excludes[0]?.origin.file ?? setUpAt?.file ?? buildFile
  return [...groupBy(modules, lastSetting)].map(([file, own]) => {
    const none = isKotlinScript(file) ? 'null as File?' : '(File) null'
    const unset = (filesOf: (module: Module) => Module['files'][]): string[] =>
      Object.entries(SETTINGS)
        .filter(([kind]) =>
          own.some(
            (module) =>
              module.filtersInCi &&
              filesOf(module).some((files) => files[kind as keyof typeof SETTINGS].length > 0),
          ),
        )
        .map(([, name]) => `        ${name}.set(${none})`)
    // A task falls back to the extension's value, so both are unset.
    const filters = unset(({ files, filesByTask }) => [files, ...filesByTask.values()])
    const lines = [
      'if (System.getenv("CI") != null) {',
      '    spotbugs {',
      '        ignoreFailures.set(true)',
      ...filters,
      '    }',
      `    ${eachGradleTask(file)} {`,
      `        ${GRADLE_XML_ON}`,
      ...filters,
      '    }',
      '}',
    ]
    return { file, lines }
  })
}
