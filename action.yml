name: Katafold
description: Grades TypeScript katas, annotates the student's lines, and writes a step summary.
branding:
  icon: check-circle
  color: purple
inputs:
  path:
    description: A solution file, a folder or a zip archive.
    default: .
  exercise:
    description: Grade this exercise alone.
    default: ''
  track:
    description: The folder of another track.
    default: ''
  notes:
    description: A mentor's notes file.
    default: ''
  shard:
    description: Grade one part of a class, as in 2/4.
    default: ''
  grades:
    description: Where to save the Grades as JSON, for `kata report`.
    default: grades.jsonl
  must-pass:
    description: With `false`, only a fault of the grader or wrong usage fails the step.
    default: 'true'
outputs:
  passed:
    description: Whether every submission passed.
    value: ${{ steps.grade.outputs.passed }}
runs:
  using: composite
  steps:
    - name: Build Katafold
      shell: bash
      run: node "$GITHUB_ACTION_PATH/scripts/setup.js"
    - name: Grade
      id: grade
      shell: bash
      # Inputs arrive as variables, so that none can become part of the script.
      env:
        SOLUTIONS: ${{ inputs.path }}
        EXERCISE: ${{ inputs.exercise }}
        TRACK: ${{ inputs.track }}
        NOTES: ${{ inputs.notes }}
        SHARD: ${{ inputs.shard }}
        GRADES: ${{ inputs.grades }}
        MUST_PASS: ${{ inputs.must-pass }}
      run: |
        kata() { node "$GITHUB_ACTION_PATH/bin/kata.js" "$@"; }
        status=0
        kata grade --format json --out "$GRADES" ${EXERCISE:+"--exercise=$EXERCISE"} \
          ${TRACK:+"--track=$TRACK"} ${NOTES:+"--notes=$NOTES"} ${SHARD:+"--shard=$SHARD"} \
          -- "$SOLUTIONS" >/dev/null || status=$?
        if [ "$status" != 2 ] && [ -s "$GRADES" ]; then kata report --format github -- "$GRADES"; fi
        echo "passed=$([ "$status" = 0 ] && echo true || echo false)" >>"$GITHUB_OUTPUT"
        if [ "$status" = 1 ] && [ "$MUST_PASS" = false ]; then status=0; fi
        exit "$status"
