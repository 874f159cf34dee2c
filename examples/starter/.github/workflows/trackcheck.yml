# Checks every design in the repository, and reviews what a pull request changes.
# Commit the package as tools/trackcheck.deb, or set the repository variable TRACKCHECK_DEB to its URL.
name: trackcheck
on: [push, pull_request]
permissions:
  contents: read
jobs:
  check:
    runs-on: ubuntu-latest
    container: debian:12
    steps:
      - run: apt-get update && apt-get install -y --no-install-recommends ca-certificates curl git git-lfs
      - uses: actions/checkout@v6
        with:
          fetch-depth: 0
          lfs: true
          submodules: recursive
      - name: Install trackcheck
        env:
          TRACKCHECK_DEB: ${{ vars.TRACKCHECK_DEB }}
        run: |
          cp tools/trackcheck.deb /tmp/ 2>/dev/null ||
            curl -fsSL -o /tmp/trackcheck.deb "${TRACKCHECK_DEB:?set it, or commit tools/trackcheck.deb}"
          apt-get install -y --no-install-recommends /tmp/trackcheck.deb
      - run: git config --global --add safe.directory '*'
      - name: Fetch the base's large files
        if: github.event_name == 'pull_request'
        env:
          BASE: ${{ github.event.pull_request.base.sha }}
        run: git lfs fetch origin "$BASE"
      - name: Check
        env:
          BASE: ${{ github.event.pull_request.base.sha }}
        run: |
          trackcheck check ${BASE:+--base "git:$BASE"} --format github \
            --report "markdown=$GITHUB_STEP_SUMMARY" --report html=review.html --report sarif=trackcheck.sarif
      - uses: actions/upload-artifact@v7
        if: always()
        with:
          name: trackcheck
          path: |
            review.html
            trackcheck.sarif
