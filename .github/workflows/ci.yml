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
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v5
        with: { node-version: 20 }
      - uses: actions/setup-java@v5
        with: { distribution: temurin, java-version: 17 }
      - uses: actions/setup-go@v6
        with: { go-version: stable, cache: false }
      - run: .ci/run

  action:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    defaults:
      run:
        shell: bash
    permissions:
      contents: read
      checks: write
      pull-requests: read
    steps:
      - uses: actions/checkout@v7
      - id: sample
        uses: ./
        with:
          name: SpotBugs on the sample (${{ matrix.os }})
          fail-on-violation: false
      - name: Check the counts
        env:
          COUNTS: ${{ steps.sample.outputs.suppressed }} ${{ steps.sample.outputs.surviving }} ${{ steps.sample.outputs.unlocated }}
        run: test "$COUNTS" = '7 12 0'
      - uses: actions/setup-node@v5
        with: { node-version: 24 }
      - name: Check that the npm scripts run here
        run: npm ci && npm run bundle && npm run sample
