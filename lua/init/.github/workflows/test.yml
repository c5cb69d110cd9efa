name: Test

on: [push, pull_request]

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    env:
      # Where dstlab comes from: anything that npm can install, such as a git URL or a tarball.
      DSTLAB_PACKAGE: dstlab@latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - run: npm install --prefix "$RUNNER_TEMP" "$DSTLAB_PACKAGE"
      - run: echo "$RUNNER_TEMP/node_modules/.bin" >> "$GITHUB_PATH"
      - run: dstlab check . --strict
      - run: dstlab test --role both --strict --junit reports/junit.xml --lcov reports/lcov.info
      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: reports
          path: reports
