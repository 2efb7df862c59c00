name: findbugs-filter capture
description: Put this step before your build. It records every bug that SpotBugs finds for the findbugs-filter step, and does not change the build.

inputs:
  skip-unchanged:
    description: On a pull request, Maven runs SpotBugs only in the modules that the change can affect. This is the one way in which capture changes a build.
    default: 'false'
  token:
    description: The token with which `skip-unchanged` lists the changed files.
    default: ${{ github.token }}

runs:
  using: node24
  main: ../dist/capture/index.js
  post: ../dist/capture/index.js
