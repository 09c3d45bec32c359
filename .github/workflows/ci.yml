name: CI

on: [push, pull_request]

permissions:
  contents: read

jobs:
  all:
    runs-on: ubuntu-latest
    # Debian has Chromium as a plain package, and .ci/run installs what it needs with apt.
    container: debian:bookworm
    timeout-minutes: 45
    steps:
      - run: apt-get update -q && apt-get install -qy git ca-certificates
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0 # The tests build the earlier releases from history.
      - run: git config --global --add safe.directory '*'
      - run: .ci/run
