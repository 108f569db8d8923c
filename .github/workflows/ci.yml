name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  dev:
    name: ./dev ${{ matrix.job }}
    runs-on: ubuntu-latest
    # The sizes and cycle counts that are checked belong to this release's SDCC and cc65.
    container: debian:12
    timeout-minutes: 60
    strategy:
      fail-fast: false
      matrix:
        job: [test, lint, crosscheck]
    steps:
      - name: Install git, so that the checkout is a repository
        run: |
          apt-get update -qq
          apt-get install -y -qq --no-install-recommends git ca-certificates
          git config --global --add safe.directory '*'
      - uses: actions/checkout@v4
      - run: ./dev ${{ matrix.job }}
