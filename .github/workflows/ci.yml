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
      - run: apt-get update -q && apt-get install -qy git ca-certificates bzip2
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0 # The tests build the earlier releases from history.
      - run: git config --global --add safe.directory '*'
      - uses: mamba-org/setup-micromamba@v2 # .ci/run fetches Ruff and mypy with it.
      - run: .ci/run

  # The tests need Linux, so these try what a new user does, from a checkout.
  launchers:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { os: windows-latest, shell: cmd, launcher: call dormouse.cmd }
          - { os: windows-latest, shell: bash, launcher: ./dormouse }
          - { os: macos-latest, shell: bash, launcher: ./dormouse }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 20
    defaults:
      run:
        shell: ${{ matrix.shell }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
      - run: ${{ matrix.launcher }} run gnp:n=10000,degree=10 --local-workers 2 --json > run.json
      - run: grep "$(awk '$1 == "digest" { print $2 }' README.md)" run.json
        shell: bash
      - run: ${{ matrix.launcher }} check docs/examples/Slots.java --problem mis
      - run: ${{ matrix.launcher }} sweep --config conf/sweeps/quick.conf --out "a sweep"
      - run: ${{ matrix.launcher }} sweep --config conf/sweeps/quick.conf --seeds 4 --out "a sweep"
      - run: ${{ matrix.launcher }} merge "a sweep" --out merged
