import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          name: 'offline',
          include: ['__tests__/**/*.test.js'],
          exclude: ['__tests__/conformance/**'],
          testTimeout: 120_000,
        },
      },
      {
        test: {
          name: 'conformance',
          include: ['__tests__/conformance/*.test.js'],
          globalSetup: '__tests__/conformance/spotbugs.js',
          testTimeout: 900_000,
        },
      },
    ],
  },
})
