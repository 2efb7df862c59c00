import { defineConfig } from 'vitest/config'

/** A suite that asks the real SpotBugs. `installers` fetch the build tools that it needs. */
function conformance(name, files, installers = []) {
  return {
    test: {
      name,
      include: files.map((file) => `__tests__/conformance/${file}.test.js`),
      globalSetup: ['spotbugs.js', ...installers].map((file) => `__tests__/conformance/${file}`),
      testTimeout: 900_000,
    },
  }
}

export default defineConfig({
  test: {
    maxWorkers: '100%',
    projects: [
      {
        test: {
          name: 'offline',
          include: ['__tests__/**/*.test.js'],
          exclude: ['__tests__/{browser,conformance}/**'],
          testTimeout: 120_000,
          // For the action where it runs in the tests' own process.
          env: { FINDBUGS_FILTER_BACKOFF_MS: '5' },
          // Tests share no state, and GitHub's API description is slow to load.
          isolate: false,
        },
      },
      { test: { name: 'browser', include: ['__tests__/browser/*.test.js'], testTimeout: 120_000 } },
      conformance('verdict', ['{filter,regex,patterns,corpus}']),
      conformance('analysis', ['{baseline,capture-plugin,declarations,edits,history,live,members}']),
      conformance('maven', ['*maven*'], ['tools.js']),
      conformance('releases', ['releases'], ['tools.js']),
      conformance('windows', ['windows'], ['tools.js', 'windows/install.js']),
      conformance('gradle', ['*gradle*'], ['gradle/install.js']),
    ],
  },
})
