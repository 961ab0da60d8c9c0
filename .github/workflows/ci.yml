name: CI

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  checks:
    runs-on: ubuntu-latest
    timeout-minutes: 40
    # The script installs what it needs from Debian.
    container: debian:bookworm
    steps:
      - run: apt-get -qq update && apt-get -qq install --no-install-recommends git ca-certificates
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0 # The API is compared with that of an earlier commit.
      - run: git config --global safe.directory '*' && .ci/run

  systems:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, ubuntu-24.04-arm, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 25
          cache: maven
      - name: Test, and make the archives
        run: mvn -B -ntp -Pstandalone verify
      - name: Try the self-contained archive
        run: .ci/standalone
      - uses: actions/upload-artifact@v4
        with:
          name: archive-${{ matrix.os }}
          if-no-files-found: error
          path: |
            tools/distribution/target/frontis-*-x64.tar.gz
            tools/distribution/target/frontis-*-arm64.tar.gz
      - if: matrix.os == 'ubuntu-latest'
        uses: actions/upload-artifact@v4
        with:
          name: archive-any
          if-no-files-found: error
          path: |
            tools/distribution/target/frontis-[0-9]*
            !tools/distribution/target/frontis-*-x64.tar.gz

  image-and-action:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v4
      - name: Build the manual in the image
        run: |
          docker build -t frontis .
          docker run --rm --user "$(id -u):$(id -g)" -v "$PWD:/site" frontis build docs
          test -s docs/output/index.html
      - uses: ./
        with:
          site: docs
          check: 'true'
      - run: test -s _site/index.html

  release:
    if: github.ref_type == 'tag'
    needs: [checks, systems, image-and-action]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          pattern: archive-*
          merge-multiple: true
      - name: Attach the archives to the release
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
        run: |
          # The action finds an archive by its tag, so the tag must be the version.
          test -f "frontis-${GITHUB_REF_NAME#v}.tar.gz"
          sha256sum frontis-* >SHA256SUMS
          gh release view "$GITHUB_REF_NAME" >/dev/null 2>&1 ||
            gh release create "$GITHUB_REF_NAME" --verify-tag --generate-notes
          gh release upload "$GITHUB_REF_NAME" --clobber frontis-* SHA256SUMS
