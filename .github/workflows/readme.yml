# The README's commands, on each system. `.ci/run` does all the other checks, on Debian.
name: README

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  commands:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
        node: [20, 24]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v5
        with:
          # The last step installs from this clone, so it gets its whole history, as a user's would.
          fetch-depth: 0
      - uses: actions/setup-node@v5
        with:
          node-version: ${{ matrix.node }}
      - uses: oven-sh/setup-bun@v2

      # Each installs what it needs, so there is no `npm ci` before them.
      - run: npm start
      - run: npm test
      # These start many processes, and need no other program.
      - run: node scripts/test.mjs test/e2e/processes

      - name: Install from the clone, with npm and with Bun
        if: ${{ !cancelled() }}
        shell: bash
        run: |
          git branch --force installed HEAD
          clone="git+$(node --print 'url.pathToFileURL(process.cwd()).href')#installed"
          example="import('inkpaper').then(({ Terminal }) => Terminal.out.bold('installed').println())"
          cd "$RUNNER_TEMP"
          mkdir with-npm with-bun
          echo '{}' | tee with-npm/package.json >with-bun/package.json
          (cd with-npm && npm install "$clone" && node --eval "$example" && npx inkpaper --version)
          (cd with-bun && bun add "$clone" && bun --eval "$example")
