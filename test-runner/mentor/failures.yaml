# What the mentor says of a run. {{subject}} is "Task 3", a function's name, or "Your solution".

general:
  throws:
    kind: crash
    message: |
      {{subject}} throws {{error}}.

      {{#if undefinedValue}}Something on this line is `undefined`. Follow the call above by hand, and see where that value comes from.{{/if}}
  reaches-todo:
    kind: crash
    message: |
      {{subject}} still reaches `todo()`.

      That call stands in for code that is not written yet.
  cannot-import:
    kind: crash
    message: |
      {{subject}} cannot import {{error}}.

      A solution may import `katafold/extras`, and `.ts` files in its own folder.
  changes-built-in:
    kind: crash
    message: |
      {{subject}} writes to something that is read-only: {{error}}.

      Built-ins, globals and the library cannot be changed here. Keep what you need in your own
      functions and variables.
  mutates-argument:
    kind: mistake
    concept: immutability
    message: |
      {{subject}} changes one of its arguments.

      The caller still holds that value, and must find it as it was, nested parts included. Work on
      a copy, or use an operation that returns a new value.
  endless-recursion:
    kind: limit
    message: |
      {{subject}} calls itself until it reaches the call stack's limit.

      Look for the case that ends the recursion, and check that every call moves towards it. If it
      does and the input is long, a loop or a fold needs no stack.
  time-limit:
    kind: limit
    message: |
      {{subject}} did not finish within the time limit of {{seconds}} s.

      {{#if test}}It was stopped in the test {{test}}. {{/if}}{{#if loop}}This loop was still going round. What changes on each turn, and does that bring its end closer?{{else}}Look for work that never ends, or that grows much faster than its input.{{/if}}
  memory-limit:
    kind: limit
    message: |
      {{subject}} went over the memory limit of {{megabytes}} MB.

      {{#if test}}It was stopped in the test {{test}}. {{/if}}Look for something that keeps growing, and for what should stop it.
  out-of-time:
    kind: limit
    message: |
      {{subject}} was not finished within the {{seconds}} s that a whole submission may take.

      Any later tasks were not run. Speed up the slow ones, or grade this one alone with `--task {{task}}`.
  missing-export:
    kind: compile
    message: |
      {{subject}} needs an exported function {{name}}{{#if close}}, and yours is spelt {{close}}{{/if}}.

      {{#if declared}}It is there, but the tests cannot see it. Put `export` in front.{{else}}{{#if notFunction}}That export is not a function.{{else}}The tests look for exactly that name.{{/if}}{{/if}}
  no-exports:
    kind: compile
    message: |
      This file exports none of the exercise's functions.

      The tests look for {{names}}. Check that this is the right file, and that it is saved.
  no-return:
    kind: mistake
    message: |
      {{subject}} returns `undefined` for every input that was tried.

      {{#if hasResult}}Follow the call above by hand, and see where its result comes from. A search
      that matches nothing gives `undefined`. So do an index outside an array, and `console.log`.{{else}}A
      function with braces around its body gives `undefined` unless it reaches a `return`. A
      `return` inside a callback ends only that callback.{{/if}}
  returns-input:
    kind: mistake
    concept: immutability
    message: |
      {{subject}} returns one of its arguments unchanged.

      Follow the call above by hand. Is the change ever made? If so, check that the new value is the
      one that you return: an immutable update leaves the old one as it was.
  inherited-key:
    kind: mistake
    concept: dicts
    message: |
      {{subject}} goes wrong only on names that every plain object inherits, such as `constructor`.

      A plain `{}` is never quite empty: reading `constructor` or `toString` from it finds a
      function, and writing `__proto__` stores nothing. A Dict or a Map holds only what you put in.
  keeps-state:
    kind: mistake
    concept: immutability
    message: |
      {{subject}} gives different results for the same arguments.

      The call above came after others, and may work when it is the first. Look for a variable
      outside the function that one call changes and the next one reads, or for a use of chance.
  depends-on-broken:
    kind: mistake
    message: |
      {{subject}} fails only because {{#if inTests}}its tests use{{else}}it calls{{/if}} {{names}}, which {{#if unwritten}}{{#if several}}are{{else}}is{{/if}} not written{{else}}{{#if several}}do{{else}}does{{/if}} not work{{/if}} yet.

      {{#if first}}Finish task {{first}} first.{{/if}}
  failing-test:
    kind: example
    message: |
      {{subject}} does not pass the test {{test}}.

      {{detail}}
  wrong-result:
    kind: example
    message: |
      {{subject}} {{difference}}.

      {{#if observed}}Where the instructions allow several results, the expected one is only an example.{{/if}}

# These complete "Task 3 ...". {{at}} is empty, or names the part of the result that differs.
differences:
  type: returns {{received}}{{at}}, where {{expected}} is expected
  key-type: returns the key {{received}}{{at}} where {{expected}} is expected, and the two differ in type
  missing-key: returns a result that is missing the key {{what}}{{at}}
  extra-key: returns a result with an extra key, {{what}}{{at}}
  missing-item: returns a result that is missing {{what}}{{at}}
  extra-item: returns a result with an extra item, {{what}}{{at}}
  order: returns the right items{{at}} in the wrong order
  spacing: returns text{{at}} that differs from the expected text only in spacing
  case: returns text{{at}} that differs from the expected text only in upper and lower case
  value: returns a wrong value{{at}}
  should-throw: returns a result where it should throw an error
  wrong-error: throws an error, as it should, but with another message
  not-an-error: throws {{received}}, which is not an `Error`
  other: returns a result that the instructions do not allow

refusals:
  too-large: |
    This submission is over the size limit of {{megabytes}} MiB, so it was not graded.

    Remove what the solution does not need, such as pasted data.
  too-many-files: |
    This submission is over the limit of {{files}} files, so it was not graded.

    Join some of the helper files.
  linked-file: |
    This file is a link to somewhere outside its folder, so it was not graded.

    Put the file itself here, or grade it where it is.
  unreadable: |
    This file cannot be read, so it was not graded.

    Check that it is an ordinary file, and that you have permission to read it.
  too-deep: |
    This code is nested more deeply than the grader's limit, so it was not graded.

    Give some of the inner parts names of their own.
  compiler-time: |
    The compiler did not finish within the time limit of {{seconds}} s, so nothing was graded.

    Look for a recursive type, or one that multiplies large unions.
  compiler-memory: |
    The compiler went over its memory limit on this code, so nothing was graded.

    Look for a recursive type, or one that multiplies large unions.

# Plain text, for a test's own name, message and output.
tests:
  probe: '{{name}} > gives the right result on generated inputs'
  cut: '[{{count}} more characters of output were cut]'
  todo: Not started.
  missing: The solution does not export a function {{name}}.
  mutation: An argument was changed.
  time: Did not finish within {{seconds}} s.
  memory: Went over the memory limit of {{megabytes}} MB.
