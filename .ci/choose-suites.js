// Prints, as JSON, the slow test suites that the changes since a commit need. Usage: node choose-suites.js [COMMIT]
import { spawnSync } from 'node:child_process'

const SHARED = /^(?:package|vitest|__tests__\/(?:support|conformance)\/)/
const BUILD_TOOL = /^(?:capture|setup|src\/(?:hooks|analysis|build-files|filter|report))\//
const PATHS_BY_SUITE = {
  analysis: /^src\/(?!cli\/init\/|render\/)/,
  maven: BUILD_TOOL,
  gradle: BUILD_TOOL,
  releases: /^src\/hooks\//,
  browser: /^(?:src\/(?:page|render)|__tests__\/browser)\//,
}

const [, , base] = process.argv
const diff = base
  ? spawnSync('git', ['diff', '--name-only', `${base}...HEAD`], { encoding: 'utf8' })
  : undefined
if (diff?.status === 0) {
  const paths = diff.stdout.split('\n')
  const isNeeded = (suite) => paths.some((path) => SHARED.test(path) || PATHS_BY_SUITE[suite].test(path))
  console.log(JSON.stringify(Object.keys(PATHS_BY_SUITE).filter(isNeeded)))
} else {
  // With nothing to compare with, as in a scheduled run, every suite runs.
  console.log(JSON.stringify(['verdict', ...Object.keys(PATHS_BY_SUITE)]))
}
