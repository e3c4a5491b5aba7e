# A message is shown once its edit has made the task pass. It names the misconception, not the edit.
missing-return:
  message: |
    {{#if fold}}
    This step of the fold can end without handing the accumulator on.

    The next step gets whatever this one returns. What does it get now?
    {{else}}
    This value is worked out, and never handed back.

    A function with braces gives `undefined` unless it is told otherwise. How does the value get to
    the caller?
    {{/if}}
dropped-result:
  concept: immutability
  message: |
    The result of {{name}} is thrown away.

    It does not change {{target}}: it returns a new value. Where should that new value go?
for-in:
  message: |
    {{#if indexed}}
    `for...in` gives the positions, as strings, and not the items.
    {{else}}
    `for...in` finds nothing in this collection, so the loop never runs.
    {{/if}}

    It lists an object's property names. Which loop hands you a collection's contents?
fallback-precedence:
  concept: maybe
  message: |
    `{{operator}}` is applied before `{{fallback}}` here.

    So the fallback does not stand in for the missing value alone. Follow a value that is present,
    and then one that is absent, through this line. Which part has to be worked out first?
postfix-value:
  message: |
    {{step}} gives the value from before the step.

    The variable changes, and the old value is what gets used here. Which of the two do you need?
return-in-loop:
  message: |
    This `return` ends the function in the first round of the loop.

    The other items are never seen. At what point is the answer known?
return-in-for-each:
  message: |
    This `return` leaves only the callback, and `forEach` throws its value away.

    The function around it carries on. Which loop, or which array method, can stop with an answer?
sort-as-text:
  concept: ordering
  message: |
    Without a comparison, `{{name}}` orders numbers as text, so 10 comes before 9.

    How can you tell it which of two numbers comes first?
shared-fill:
  concept: immutability
  message: |
    `fill` puts the very same object in every place.

    A change to one is then a change to all. How can each place get an object of its own?
zero-as-absent:
  concept: maybe
  message: |
    This treats {{falsy}} as if the value were missing.

    {{#if fallback}}
    `||` falls back on everything that counts as false. Which operator falls back only when there is
    no value?
    {{else}}
    As a condition it counts as false, like `undefined`. How can you ask only whether a value is
    there?
    {{/if}}
replaces-once:
  message: |
    This `replace` changes only the first match.

    What happens to a text that has two?
loop-starts-at-one:
  message: |
    This loop starts at 1, and misses the round before that.

    What is the first position, or the smallest number, that it has to cover?
boundary:
  message: |
    {{test}} goes the wrong way when its two sides are equal.

    It is {{#if holds}}true{{else}}false{{/if}} then. What should happen exactly at that boundary?
combine-order:
  concept: collisions
  message: |
    The callback of `{{name}}` has its two values the wrong way round.

    {{#if union}}
    It gets the value from the first dictionary, and then the one from the second.
    {{else}}
    It gets the value that is already stored, and then the one that is being added.
    {{/if}}
    What does each of your parameters hold?
operand-order:
  message: |
    {{#if name}}
    The two sides of `{{name}}` play different parts, and here each has the other's.

    {{#if diff}}It keeps what is in the first and not in the second.{{else}}For a key that both have, the value comes from the first.{{/if}}
    In a `pipe`, the first is the one that is piped in. Which side should that be?
    {{else}}
    This spread overwrites what stands before it.

    When an object is given a key twice, the later value stays. Which one should win?
    {{/if}}
sort-direction:
  concept: ordering
  message: |
    This comparison sorts in the opposite direction.

    A negative result puts the first argument first. Try it on two items: which should lead?
fold-direction:
  concept: folds
  message: |
    `{{name}}` walks from {{#if forwards}}first to last{{else}}last to first{{/if}}, and your step is written for the other direction.

    Trace it on two items. Which one reaches the accumulator first, and where does it end up?
callback-order:
  message: |
    The callback of `{{name}}` has two parameters the wrong way round.

    It is given {{order}}. What does each of your parameters hold?
