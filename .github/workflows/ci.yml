name: CI

on: [push, pull_request]

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          cache: npm
      - uses: actions/cache@v4
        with:
          path: ~/.cache/obby-tools
          key: tools-${{ runner.os }}-${{ hashFiles('rokit.toml') }}
      - run: bash .ci/run
        env:
          OBBY_NO_DOWNLOAD: "0"
