export default {
  plugins: ['./__tests__/mutation/runner.js'],
  testRunner: 'in-process',
  mutate: [
    'src/review/{gate,finding,fail-filter,exclude-generated,first-run}.ts',
    'src/sources/{duplicates,statements,header,generated,page-lines}.ts',
    'src/analysis/*.ts',
    // These find files and word notes, and decide nothing.
    '!src/analysis/{build-notes,build-output,filter-use}.ts',
    'src/change/{scope,scoping,causes,declaration-rules,edited-file,statement-diff,former-declarations}.ts',
    'src/baseline/{match,exact-passes,like-entries,occurrence,same-statement,origins,known-bugs,base-run}.ts',
    'src/github/{records,trees}.ts',
  ],
  // Most strings here are wording. Where one decides, the comparison around it is mutated.
  mutator: { excludedMutations: ['StringLiteral'] },
  ignoreStatic: true,
  ignorePatterns: ['.cache'],
  tempDirName: '.stryker-tmp',
  incremental: true,
  incrementalFile: '.cache/mutation/incremental.json',
  reporters: ['progress-append-only', 'clear-text', 'html', 'json'],
  htmlReporter: { fileName: '.cache/mutation/report.html' },
  jsonReporter: { fileName: '.cache/mutation/report.json' },
  clearTextReporter: { reportTests: false, reportMutants: false },
  concurrency: 2,
  // Long enough that a busy machine does not pass for an endless loop.
  timeoutMS: 20_000,
  timeoutFactor: 0.1,
  thresholds: { break: 90 },
}
