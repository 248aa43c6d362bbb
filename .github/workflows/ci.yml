name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with: { node-version: 20, cache: npm }
      - run: bash .ci/run

  verify:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v7
        with: { fetch-depth: 0 }
      - uses: actions/setup-node@v7
        with: { node-version: 20, cache: npm }
      - run: npm run setup
      - name: Verify the shipped cases
        run: node dist/cli.js verify --out phasecheck-out/verify
      - name: Hold the speed against the base branch
        if: ${{ !cancelled() && github.event_name == 'pull_request' }}
        env:
          BASE: ${{ github.event.pull_request.base.sha }}
        run: node dist/cli.js bench --against "$BASE" --out phasecheck-out/bench
      - name: Merge the reports and write the job summary
        if: ${{ !cancelled() }}
        run: |
          # The steps above have already passed or failed on the verdicts.
          node dist/cli.js report phasecheck-out/*/results.json --out phasecheck-out || true
          cat phasecheck-out/summary.md >> "$GITHUB_STEP_SUMMARY"
      - uses: actions/upload-artifact@v7
        if: ${{ !cancelled() }}
        with: { name: phasecheck-report, path: phasecheck-out }
