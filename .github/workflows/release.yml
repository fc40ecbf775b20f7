# A tag such as v0.2.0 gets a draft release, with each system's program and wheel.
name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  test:
    uses: ./.github/workflows/test.yml

  build:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { os: ubuntu-24.04, target: x86_64-unknown-linux-gnu, name: linux-x86_64 }
          # The program must start where Visual C++'s libraries are not installed.
          - { os: windows-2025, target: x86_64-pc-windows-msvc, name: windows-x86_64, flags: -C target-feature=+crt-static }
          - { os: macos-15, target: aarch64-apple-darwin, name: macos-arm64 }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 120
    env:
      SYSTEM: ${{ matrix.target }}
      FOLDER: tugplan-${{ github.ref_name }}-${{ matrix.name }}
      RUSTFLAGS: ${{ matrix.flags }}
      MACOSX_DEPLOYMENT_TARGET: "11.0"
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
      - name: Build for glibc 2.17
        if: runner.os == 'Linux'
        run: |
          scripts/wheel --portable
          scripts/check-wheel dist/*.whl
          # shellcheck source=/dev/null
          source scripts/packages.sh
          need_zig
          cargo zigbuild --release --locked --package tugplan --target "$SYSTEM.2.17"
      - name: Build
        if: runner.os != 'Linux'
        run: |
          python -m pip install --requirement python/building.txt
          maturin build --release --target "$SYSTEM" --out dist
          cargo build --release --locked --package tugplan --target "$SYSTEM"
      - name: Pack
        run: |
          mkdir "$FOLDER"
          cp -R LICENSE README.md CHANGELOG.md CONTRIBUTING.md docs instances models "$FOLDER"
          if [ "$RUNNER_OS" = Windows ]; then
              cp "target/$SYSTEM/release/tugplan.exe" "$FOLDER"
              7z a "dist/$FOLDER.zip" "$FOLDER"
          else
              cp "target/$SYSTEM/release/tugplan" "$FOLDER"
              if [ "$RUNNER_OS" = macOS ]; then cp scripts/Board.command "$FOLDER"; fi
              tar -czf "dist/$FOLDER.tar.gz" "$FOLDER"
          fi
      - name: Run the main job with the program and with the wheel
        run: |
          python -m pip install --no-index dist/*.whl
          cd "$FOLDER"
          test "$(./tugplan -V)" = "tugplan ${GITHUB_REF_NAME#v}"
          ./tugplan import --jobs instances/sheets/jobs.csv --fleet instances/sheets/fleet.csv \
              --places instances/sheets/places.csv -o day.json
          ./tugplan solve day.json -o plan.json | grep '^Status: optimal'
          ./tugplan report day.json plan.json -o day.html -o day.xlsx
          python -m tugplan solve day.json | grep '^Status: optimal'
      - uses: actions/upload-artifact@v6
        with:
          name: ${{ matrix.name }}
          path: dist
          if-no-files-found: error

  draft:
    needs: [test, build]
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v7
        with:
          path: dist
          merge-multiple: true
      - run: gh release create "$GITHUB_REF_NAME" dist/* --repo "$GITHUB_REPOSITORY" --draft --verify-tag --notes "See CHANGELOG.md."
        env:
          GH_TOKEN: ${{ github.token }}
