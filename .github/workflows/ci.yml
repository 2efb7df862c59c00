name: CI
on:
  pull_request:
  push:
    branches: [main]
  schedule:
    - cron: '17 3 * * 1'
permissions:
  contents: read
jobs:
  test:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v5
        with: { node-version: 24 }
      - uses: actions/setup-java@v5
        with: { distribution: temurin, java-version: 17 }
      - uses: actions/setup-go@v6
        with: { go-version: stable, cache: false }
      - run: .ci/run

  choose-suites:
    runs-on: ubuntu-latest
    outputs:
      suites: ${{ steps.choose.outputs.suites }}
    steps:
      - uses: actions/checkout@v7
        with: { fetch-depth: 0 }
      - id: choose
        env:
          BASE: ${{ github.event.pull_request.base.sha || github.event.before }}
        run: echo "suites=$(node .ci/choose-suites.js "$BASE")" >>"$GITHUB_OUTPUT"

  suite:
    needs: choose-suites
    if: needs.choose-suites.outputs.suites != '[]'
    strategy:
      fail-fast: false
      matrix:
        suite: ${{ fromJSON(needs.choose-suites.outputs.suites) }}
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      # The oldest Node that the command line supports. The test job has the one that the action runs on.
      - uses: actions/setup-node@v5
        with: { node-version: 20 }
      - uses: actions/setup-java@v5
        with: { distribution: temurin, java-version: 17 }
      - if: matrix.suite == 'gradle'
        uses: mamba-org/setup-micromamba@v2
      - if: github.event_name == 'schedule'
        run: echo "SEED=$GITHUB_RUN_ID" | tee -a "$GITHUB_ENV"
      - run: npm ci && npm run test:${{ matrix.suite }}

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

  capture:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-java@v5
        with: { distribution: temurin, java-version: 17 }
      - uses: ./capture
      # Two builds in one shell, because on Windows the first one's variables stay in that shell.
      - if: runner.os == 'Windows'
        shell: cmd
        working-directory: examples/shop
        run: call mvn -B -q compile && call mvn -B -q "-Dmaven.ext.class.path=%CD%\core\target\classes" compile spotbugs:spotbugs
      - if: runner.os != 'Windows'
        working-directory: examples/shop
        run: mvn -B -q compile spotbugs:spotbugs
      - id: gate
        uses: ./
        with: { fail-on-violation: false, annotate: log, max-annotations: 0 }
      - name: Check that both modules were captured
        shell: bash
        env:
          COUNTS: ${{ steps.gate.outputs.surviving }} ${{ steps.gate.outputs.incomplete }} ${{ steps.gate.outputs.suppressed-in-source }}
        run: test "$COUNTS" = '12 0 0'
