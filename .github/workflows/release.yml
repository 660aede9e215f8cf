# On a version tag: tests and builds the program on each system, and drafts a release with the archives.
name: release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        include:
          # Windows gets the C runtime linked in, and Linux an old glibc, so that neither needs anything installed.
          - { os: windows-latest, target: x86_64-pc-windows-msvc, ending: .exe, flags: -C target-feature=+crt-static }
          - { os: ubuntu-22.04, target: x86_64-unknown-linux-gnu }
          - { os: macos-latest, target: aarch64-apple-darwin }
          - { os: macos-15-intel, target: x86_64-apple-darwin }
    runs-on: ${{ matrix.os }}
    env:
      RUSTFLAGS: ${{ matrix.flags }}
      NAME: teplotest-${{ matrix.target }}
    steps:
      - uses: actions/checkout@v4
      - run: rustup toolchain install stable --profile minimal --target ${{ matrix.target }}
      - run: cargo +stable test --release --locked --target ${{ matrix.target }}
      - run: cargo +stable build --release --locked --target ${{ matrix.target }}
      - name: Gather the files
        run: |
          mkdir -p "$NAME/fonts"
          cp "target/${{ matrix.target }}/release/teplotest${{ matrix.ending }}" README.md LICENSE-* "$NAME"
          cp -r docs samples "$NAME"
          find fonts -type f ! -name '*.ttf' ! -name '*.otf' -exec cp {} "$NAME/fonts" \;
      - name: Add an icon for the page, since Finder gives the program a terminal
        if: runner.os == 'macOS'
        run: |
          printf '#!/bin/sh\nexec "$(dirname "$0")/teplotest" serve\n' > "$NAME/teplotest.command"
          chmod +x "$NAME/teplotest.command"
      - if: runner.os == 'Windows'
        run: 7z a -mcu=on "$NAME.zip" "$NAME"
      - if: runner.os != 'Windows'
        run: tar -czf "$NAME.tar.gz" "$NAME"
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ env.NAME }}
          path: ${{ env.NAME }}.*

  publish:
    if: startsWith(github.ref, 'refs/tags/')
    needs: build
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          merge-multiple: true
      - run: sha256sum teplotest-* > SHA256SUMS
      - run: gh release create "$GITHUB_REF_NAME" --draft --title "$GITHUB_REF_NAME" --notes "" teplotest-* SHA256SUMS
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
