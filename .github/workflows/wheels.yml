# Builds the Python package: a source package, and from it one wheel for each system.
name: Wheels

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  source:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - run: rustup update stable
      - run: pipx run build --sdist --outdir packages
      - uses: actions/upload-artifact@v6
        with:
          name: source
          path: packages

  wheel:
    needs: source
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, ubuntu-24.04-arm, macos-latest, macos-15-intel, windows-latest]
    runs-on: ${{ matrix.os }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/download-artifact@v7
        with:
          name: source
      # It holds the built viewer, so every wheel has the same.
      - run: tar --extract --strip-components=1 --file baryview-*.tar.gz
      - uses: actions/setup-python@v6
        with:
          python-version: "3.13"
      - uses: PyO3/maturin-action@v1
        with:
          args: --release --out wheels
          manylinux: 2_28
          rust-toolchain: stable
      - name: Install it and use it
        working-directory: wheels
        run: |
          python -m pip install ./*.whl
          python -c "
          import baryview
          view = baryview.show(([[0, 0], [2, 0], [0, 3]], [[0, 1, 2]]), browser=False)
          view.save_html('triangle.html')
          view.mesh.export('triangle.ply')
          assert view.mesh.values('face-area') == [3]"
          baryview info triangle.ply
      - uses: actions/upload-artifact@v6
        with:
          name: wheel-${{ matrix.os }}
          path: wheels/*.whl
