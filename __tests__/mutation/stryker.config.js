export default {
  testRunner: 'vitest',
  vitest: { configFile: '__tests__/mutation/vitest.config.js', related: false },
  mutate: [
    'src/review/{gate,finding,fail-filter,exclude-generated}.ts',
    'src/sources/{duplicates,statements,generated}.ts',
    'src/analysis/{filter-choice,coverage,already-applied,held-back}.ts',
    'src/change/{scope,causes,declaration-rules,statement-diff,former-declarations}.ts',
    'src/baseline/{match,likeness,same-line,same-statement,origins}.ts',
  ],
  // Most strings here are wording. Where one decides, the comparison around it is mutated.
  mutator: { excludedMutations: ['StringLiteral'] },
  ignorePatterns: ['.cache'],
  tempDirName: '.stryker-tmp',
  incremental: true,
  incrementalFile: '.cache/mutation/incremental.json',
  reporters: ['progress-append-only', 'clear-text', 'html'],
  htmlReporter: { fileName: '.cache/mutation/report.html' },
  clearTextReporter: { reportTests: false, reportMutants: false },
  concurrency: 2,
  // Long enough that a busy machine does not pass for an endless loop.
  timeoutMS: 30_000,
  thresholds: { break: 90 },
}
