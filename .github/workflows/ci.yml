name: CI
on:
  pull_request:
  push:
    branches: [main]
permissions:
  contents: read
jobs:
  test:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with: { node-version: 20 }
      - uses: actions/setup-java@v5
        with: { distribution: temurin, java-version: 17 }
      - uses: actions/setup-go@v6
        with: { go-version: stable, cache: false }
      - run: .ci/run

  action:
    runs-on: ubuntu-latest
    permissions:
      contents: read
      checks: write
      pull-requests: read
    steps:
      - uses: actions/checkout@v5
      - id: sample
        uses: ./
        with:
          name: SpotBugs on the sample
          fail-on-violation: false
      - name: Check the counts
        env:
          COUNTS: ${{ steps.sample.outputs.suppressed }} ${{ steps.sample.outputs.surviving }} ${{ steps.sample.outputs.unlocated }}
        run: test "$COUNTS" = '7 12 0'
