import { defineConfig } from 'vitest/config'

// Only tests that run the source in process can notice a mutant: the bundle has none.
export default defineConfig({
  test: {
    include: [
      '__tests__/{analysis,baseline,change,build-files}/*.test.js',
      '__tests__/review/{gate,what-blocks}.test.js',
      '__tests__/sources/duplicates.test.js',
      '__tests__/cli/lose-nothing.test.js',
    ],
    testTimeout: 120_000,
    isolate: false,
  },
})
