# Runs the README's test command on each system that a developer may have.
name: Test

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: test-${{ github.ref }}
  cancel-in-progress: true

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - run: rustup update stable
      # xtask installs system packages only as root. The runner comes with Chrome and Firefox.
      - name: Install WebKit, a display, Mesa and actionlint
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update
          webkit=$(apt-cache pkgnames webkit | grep -xE 'webkit2gtk-driver|webkitgtk-webdriver' | tail -n 1)
          sudo apt-get install --yes --no-install-recommends "$webkit" fonts-inter \
            xvfb xauth libgl1 libegl1 libgles2 libgl1-mesa-dri libglx-mesa0 libvulkan1 mesa-vulkan-drivers
          go install github.com/rhysd/actionlint/cmd/actionlint@v1.7.12
          echo "$(go env GOPATH)/bin" >> "$GITHUB_PATH"
      - run: cargo xtask test
