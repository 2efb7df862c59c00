name: findbugs-filter setup
description: Before a Maven or Gradle build, make each SpotBugs analysis write XML and leave its verdict to the findbugs-filter step.

inputs:
  lift-filters:
    description: Whether SpotBugs runs without its filters, which the gate then applies. `false` leaves the reports filtered, for other tools that read them.
    default: 'true'

runs:
  using: node24
  main: ../dist/setup/index.js
  post: ../dist/setup/index.js
