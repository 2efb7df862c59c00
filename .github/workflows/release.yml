name: Release
on:
  release:
    types: [released]
permissions:
  contents: write
jobs:
  move-major-tag:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - name: Point the major tag, such as v1, at this release
        env:
          TAG: ${{ github.event.release.tag_name }}
        run: |
          if [ "$TAG" != "v$(node dist/cli/index.js --version)" ]; then
            echo "::error::The tag is not the version that dist/ was built with."
            exit 1
          fi
          git push --force origin "HEAD:refs/tags/${TAG%%.*}"
