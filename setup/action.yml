name: findbugs-filter setup
description: Changes a Maven or Gradle build so that SpotBugs writes XML and does not fail, and the findbugs-filter step decides. Most builds should use the capture step instead.

inputs:
  lift-filters:
    description: Run SpotBugs without its filters, and let the findbugs-filter step apply them. Set to `false` if other tools read the reports.
    default: 'true'

runs:
  using: node24
  main: ../dist/setup/index.js
  post: ../dist/setup/index.js
