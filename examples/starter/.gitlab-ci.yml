# Checks every design in the repository, and reviews what a merge request changes.
# Commit the package as tools/trackcheck.deb, or set the CI/CD variable TRACKCHECK_DEB to its URL.
trackcheck:
  image: debian:12
  rules:
    - if: $CI_PIPELINE_SOURCE == "merge_request_event"
    - if: $CI_COMMIT_BRANCH && $CI_OPEN_MERGE_REQUESTS == null
  variables:
    GIT_DEPTH: "0"
    GIT_SUBMODULE_STRATEGY: recursive
  before_script:
    - apt-get update && apt-get install -y --no-install-recommends ca-certificates curl git git-lfs
    - cp tools/trackcheck.deb /tmp/ 2>/dev/null ||
      curl -fsSL -o /tmp/trackcheck.deb "${TRACKCHECK_DEB:?set it, or commit tools/trackcheck.deb}"
    - apt-get install -y --no-install-recommends /tmp/trackcheck.deb
    - if [ -n "$CI_MERGE_REQUEST_DIFF_BASE_SHA" ]; then git lfs fetch origin "$CI_MERGE_REQUEST_DIFF_BASE_SHA"; fi
  script:
    - trackcheck check ${CI_MERGE_REQUEST_DIFF_BASE_SHA:+--base "git:$CI_MERGE_REQUEST_DIFF_BASE_SHA"}
      --report gitlab=code-quality.json --report junit=junit.xml --report html=review.html
  artifacts:
    when: always
    paths: [review.html]
    reports:
      codequality: code-quality.json
      junit: junit.xml
