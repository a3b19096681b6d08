# The manifest from which the set-up page registers the App. docs/app.md says what each permission is for.
# A name can be taken only once on GitHub: change it here, or on the page that GitHub shows.
name: Rollcall
description: Tells a reviewer which tests a change added, renamed, moved, removed, disabled or weakened.
url: https://www.npmjs.com/package/test-rollcall
public: false

default_events:
  - check_run
  - check_suite
  - issue_comment
  - merge_group
  - pull_request
  - push
  - repository

default_permissions:
  checks: write
  contents: read
  issues: read
  merge_queues: read
  metadata: read
  pull_requests: write
