import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    maxWorkers: '100%',
    projects: [
      {
        test: {
          name: 'offline',
          include: ['__tests__/**/*.test.js'],
          exclude: ['__tests__/conformance/**'],
          testTimeout: 120_000,
          // For the action where it runs in the tests' own process.
          env: { FINDBUGS_FILTER_BACKOFF_MS: '5' },
          // Tests share no state, and GitHub's API description is slow to load.
          isolate: false,
        },
      },
      {
        test: {
          name: 'conformance',
          include: ['__tests__/conformance/*.test.js'],
          globalSetup: ['__tests__/conformance/spotbugs.js', '__tests__/conformance/tools.js'],
          testTimeout: 900_000,
        },
      },
    ],
  },
})
