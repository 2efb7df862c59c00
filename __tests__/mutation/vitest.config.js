import { defineConfig } from 'vitest/config'

// Only tests that run the source in process can notice a mutant: the bundle has none.
export default defineConfig({
  test: {
    include: [
      '__tests__/{baseline,change,build}/*.test.js',
      '__tests__/review/{gate,duplicates,filter-choice}.test.js',
    ],
    testTimeout: 120_000,
    isolate: false,
  },
})
