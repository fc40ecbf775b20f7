name: Test

on:
  push:
    branches: [main]
  pull_request:
  workflow_call:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  linux:
    runs-on: ubuntu-24.04
    timeout-minutes: 120
    steps:
      - uses: actions/checkout@v5
        with:
          # cargo installs from no shallow clone.
          fetch-depth: 0
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
      - run: .ci/run
        env:
          # Ubuntu lets no other Chromium start its sandbox.
          CHROMIUM: /usr/bin/google-chrome

  others:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-2025, macos-15]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 120
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
      - name: Rust tests, but for those that need CBC, GLPK, Chromium or LibreOffice
        run: >-
          cargo test --config .cargo/quick.toml --release --locked --workspace --no-fail-fast --
          --skip commands::docs --skip files::exports --skip files::extending --skip files::reports
          --skip solution_file --skip libreoffice --skip proofs::bilevel --skip proofs::exporting
      - name: Python tests
        if: ${{ !cancelled() }}
        run: |
          python -m pip install . --requirement python/testing.txt
          python -m pytest --quiet python/tests -k "not cbc"
