name: findbugs-filter capture
description: Put this step before your build. It records every bug that SpotBugs finds for the findbugs-filter step, and does not change the build.

runs:
  using: node24
  main: ../dist/capture/index.js
  post: ../dist/capture/index.js
