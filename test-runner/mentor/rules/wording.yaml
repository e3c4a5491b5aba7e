# Each message may ask `library`: whether the student has katafold/extras at hand.
suppressed-error:
  message: |
    `{{name}}` stops the compiler from reporting type errors here.

    A type error is often a case that the code has not thought about. Take the comment out and read
    what the compiler has to say.
loop-is-frequencies:
  concept: grouping
  message: |
    This counts how often each key occurs, which is what `{{better}}` does.

    {{#if direct}}It takes the items, and needs no accumulator.{{else}}Map the items to their keys, and it does the rest.{{/if}}{{#if builtIn}} The result is a Dict, with its keys in sorted order.{{/if}}
loop-is-group-by:
  concept: grouping
  message: |
    This collects items under a key, which is what `{{better}}` does.

    It asks only how to get an item's key, and keeps each group in the order of the input.
accumulating-spread:
  concept: folds
  message: |
    Each step copies all of {{name}} in order to add to it.

    For 10,000 items that can be 50 million copies. {{#if list}}See whether `map`, `filter` or
    `flatMap` fits. If not, it is safe to add in place to an array that your function made itself.{{else}}It
    is safe to add in place to a collection that your function made itself.{{#if library}} The library's
    collections need no copy either: each version shares most of the one before.{{/if}}{{/if}}
list-for-lookup:
  message: |
    `{{used}}` lists the whole collection to answer one question.

    `{{better}}` answers it without a list.
get-then-insert:
  concept: dicts
  message: |
    This reads a key and then stores a new value under it, which `{{better}}` does in one step.

    Its callback gets the old value, or `undefined` if there is none, and returns the new one.
loop-is-filter:
  concept: dicts
  message: |
    This copies the entries that pass a test into a new dictionary, which is what `{{better}}` does.

    It needs only the test. Its callback gets the value first, then the key.
dict-round-trip:
  concept: dicts
  message: |
    The entries are listed, worked on, and then built into a dictionary again.

    `{{better}}` works on the dictionary itself. Its callback gets the value first, then the key.
needless-sort:
  concept: ordering
  message: |
    {{#if before}}This sort is wasted: the {{kind}} that is built from it has an order of its own.{{else}}This sorts what is already in order.{{/if}}

    A {{kind}} always hands out its contents from the smallest key to the largest.
manual-separator:
  message: |
    The separators are placed by hand, so one end of the text needs special care.

    Collect the pieces in an array. `join` puts a separator between them and at neither end.
map-for-effect:
  message: |
    `{{used}}` builds a result here that nothing uses.

    If the callback is there for what it does, `for...of` says so. If not, this line can go.
explicit-any:
  message: |
    `any` turns off type checking for this value, and for all that is computed from it.

    Name the type that you mean. If it can really be anything, use `unknown` or a type parameter.
repeated-lookup:
  concept: dicts
  message: |
    {{#if entry}}
    This looks up the value of the entry that is being visited.

    The walk hands you each value with its key, and that one is never `undefined`.
    {{else if keys}}
    This walks through the keys and looks each value up again.

    `{{group}}.toList` gives each key with its value, and that one is never `undefined`.
    {{else if member}}
    This key is looked up twice: once by `{{group}}.member`, and again by `{{group}}.get`.

    `{{group}}.get` answers both questions, since it gives `undefined` for an absent key.
    {{else}}
    This key has been looked up already.

    Keep the first answer in a `const`. Once you have checked that for `undefined`, the compiler
    remembers.
    {{/if}}
non-null-assertion:
  concept: maybe
  message: |
    `!` promises that this value is never `{{missing}}`, and nothing checks the promise.

    A test or a fallback with `??` lets the compiler prove it, and stays right when the code around
    it changes.
check-before-remove:
  message: |
    `{{used}}` needs no check first.

    When there is nothing to remove, it gives back the same contents.
map-then-filter:
  concept: maybe
  message: |
    Mapping and then dropping each `undefined` is one step: `{{better}}`.

    It keeps the results that are there, and its type says that none is missing.
filter-for-one:
  message: |
    This filters the whole array to learn {{#if first}}the first match{{else}}whether anything matches{{/if}}.

    `{{better}}` says that directly, and stops at the first match.
needless-copy:
  concept: immutability
  message: |
    This copy is not needed: `{{used}}` leaves the array that it is given as it is.

    Only methods that change an array, such as `sort`, `reverse` and `push`, need a copy first.
leftover-logging:
  message: |
    `{{name}}` is still in code that passes.

    If it was there to help you debug, it can go now.
unused-code:
  message: |
    {{#if unreachable}}This line never runs: a `return` or a `throw` comes before it.{{else}}Nothing uses {{name}}.{{/if}}

    Without it, a reader has less to puzzle over.
needless-boolean:
  message: |
    The condition is a boolean already, so there is no need to choose between `true` and `false`.

    Use {{#if negated}}its opposite{{else}}the condition itself{{/if}} as the value.
pass-through-lambda:
  message: |
    This callback only hands its arguments on to {{name}}.

    A function is a value, so you can pass {{name}} itself.
needless-let:
  concept: immutability
  message: |
    {{name}} is declared with `let`, and never given another value.

    `const` tells a reader so at once.
