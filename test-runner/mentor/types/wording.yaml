# Type errors, then syntax errors. `compiler` is the compiler's own text.
forbidden-import:
  message: |
    {{#if relative}}There is no file {{name}} in this solution's folder.{{else}}A solution cannot use {{name}}.{{/if}}

    A solution may import `'katafold/extras'` and `.ts` files in its own folder, and nothing else.

    {{compiler}}
unknown-import:
  message: |
    {{from}} exports nothing named {{name}}.

    {{#if close}}Did you mean {{close}}?{{else if library}}It has `Dict`, `AssocDict`, `SortedSet`,
    `AssocSet`, `Arr`, `Maybe` and `pipe`. A function such as `insert` is reached through its group:
    `Dict.insert`.{{else}}Check the spelling, and that its declaration there starts with
    `export`.{{/if}}

    {{compiler}}
not-imported:
  message: |
    {{name}} is used here, and has not been imported.

    Add it to the names that you import from `'katafold/extras'`.

    {{compiler}}
unavailable-global:
  message: |
    {{name}} is not available to a solution.

    A solution has the language's own built-ins, `console` and `structuredClone`, and nothing from
    Node or a browser.

    {{compiler}}
maybe-has-no-wrapper:
  concept: maybe
  message: |
    There is no {{name}} here: a Maybe has no wrapper.

    A value that is present is the value itself, and one that is absent is `undefined`.

    {{compiler}}
unknown-name:
  message: |
    Nothing named {{name}} is in scope here.

    {{#if close}}Did you mean {{close}}?{{else}}Check the spelling. A name that is declared inside
    braces is known only inside them.{{/if}}

    {{compiler}}
unknown-function:
  message: |
    `{{group}}` has no function named {{name}}.

    {{#if close}}Did you mean `{{group}}.{{close}}`?{{else if builtIn}}Arrays have a method of that
    name, which you call on the array itself.{{else}}`kata docs` lists the functions that it
    has.{{/if}}

    {{compiler}}
method-on-collection:
  message: |
    This {{kind}} has no {{name}}: unlike a built-in collection, it has no methods or properties.

    {{#if close}}The function is `{{kind}}.{{close}}`, and takes the collection as its first
    argument.{{else}}Its functions live in `{{kind}}`, and take the collection as their first
    argument. `for...of` works on it too.{{/if}}

    {{compiler}}
unknown-property:
  message: |
    The type of this value has no {{name}}.

    {{#if close}}Did you mean {{close}}?{{else}}The compiler names the type below. Is it the one
    that you expected here?{{/if}}

    {{compiler}}
indexed-dict:
  concept: dicts
  message: |
    Square brackets do not reach the entries of this {{kind}}.

    `{{kind}}.get` reads a key, and `{{kind}}.insert` returns a new collection with the key set.

    {{compiler}}
indexed-object:
  message: |
    This object's type lists its keys, and any string at all might not be one of them.

    An object that takes any key has the type `Record<string, Value>`.

    {{compiler}}
no-constructor:
  message: |
    `{{kind}}` is a group of functions, not a class.

    Start from `{{kind}}.empty()` or `{{kind}}.fromList`.

    {{compiler}}
argument-order:
  concept: signatures
  message: |
    `{{name}}` takes its data first, and here the data comes last, as in Elm.

    Put the value that you are working on first, and any callback last. Only a step in `pipe` leaves
    the data out.

    {{compiler}}
fold-order:
  concept: folds
  message: |
    `{{name}}` takes the starting value before the callback.

    `reduce` has those two the other way round.

    {{compiler}}
data-in-pipe:
  concept: pipelines
  message: |
    This step of the `pipe` is a finished call, so `pipe` gets its result instead of a function.

    `pipe` supplies the data. Leave the first argument of `{{name}}` out.

    {{compiler}}
argument-count:
  concept: signatures
  message: |
    {{#if name}}`{{name}}` has the wrong number of arguments: it takes {{wanted}}, and gets {{given}}.{{else}}This call has the wrong number of arguments.{{/if}}

    Read the function's signature, and match each parameter with an argument.

    {{compiler}}
step-without-data:
  concept: pipelines
  message: |
    `{{name}}` is one argument short here, so it gives a function instead of a result.

    That form is a step for `pipe`. Outside a `pipe`, give the data as the first argument.

    {{compiler}}
empty-not-called:
  message: |
    `{{name}}` is a function, and it is not called here.

    `{{name}}()` gives the empty collection.

    {{compiler}}
accumulator-type:
  concept: folds
  message: |
    The compiler cannot tell what {{start}} is going to hold, so it lets nothing in.

    An accumulator gets its type from its starting value. Say the type there, as in `{{typed}}`,
    with your own types filled in.

    {{compiler}}
step-result:
  concept: folds
  message: |
    What the callback of `{{name}}` returns does not fit the accumulator's type.

    Every way through the callback has to return a whole accumulator. If it does, the starting value
    does not show the type that you mean: name it, as in `{{name}}<Type>(step, start)`.

    {{compiler}}
boolean-comparison:
  message: |
    A comparison for `{{name}}` has to give a number, and this one gives a boolean.

    It has three answers: below 0 if its first argument comes first, above 0 if the second does, and
    0 for a tie.

    {{compiler}}
null-is-kept:
  concept: maybe
  message: |
    This callback may give `null`, which `{{name}}` keeps like any other value.

    Only `undefined` means "leave this one out".

    {{compiler}}
value-then-key:
  concept: dicts
  message: |
    `{{name}}` gives its callback {{#if fold}}the accumulator, {{/if}}the value and then the key, as separate arguments.

    Only a listed entry is a `[key, value]` pair. Check what each of your parameters receives.

    {{compiler}}
accumulator-first:
  concept: folds
  message: |
    `{{name}}` gives its callback the accumulator first.

    Elm has it last. Check what each of your parameters receives.

    {{compiler}}
readonly-method:
  concept: immutability
  message: |
    `{{method}}` would change this collection, and its type is read-only.

    {{#if own}}You made it here, so it is yours to change if you declare it with a type that is not
    read-only.{{else}}Other code may rely on it to stay as it is.{{/if}} {{#if instead}}{{#if own}}Or
    build a new one{{else}}Build a new one instead{{/if}}, for example {{instead}}.{{else}}{{#unless
    own}}Make a copy of your own, and change that.{{/unless}}{{/if}}

    {{compiler}}
readonly-write:
  concept: immutability
  message: |
    This writes to something that is read-only.

    {{#if own}}Its type forbids that, even for a value that you made here.{{else}}Other code may rely
    on it to stay as it is.{{/if}} Build a new value with the change in it: spread for an object,
    `with` for an array.

    {{compiler}}
readonly-to-mutable:
  concept: immutability
  message: |
    A read-only array is used where one that may be changed is wanted.

    Hand over a new array, such as a copy. If you wrote the wanted type yourself and nothing changes
    the array, you can mark that type `readonly` instead.

    {{compiler}}
const-assigned:
  message: |
    {{name}} is a `const`, so it cannot be given a new value.

    Give the new value a name of its own, or declare this one with `let`.

    {{compiler}}
possibly-undefined:
  concept: maybe
  message: |
    {{subject}} may be `{{missing}}`, and the code goes on as if it could not.

    Decide what should happen when there is no value: give a fallback with `??`, or test for
    `{{missing}}` first.

    {{compiler}}
undefined-stored:
  concept: maybe
  message: |
    This may put `undefined` into a dictionary, which cannot store it.

    Decide what should happen when there is no value: leave that key out, or give a fallback.

    {{compiler}}
no-return:
  message: |
    {{#if some}}One way through this function reaches its end without a `return`.{{else}}This function promises a result, and never returns one.{{/if}}

    Between braces, a value is handed back only by `return`.

    {{compiler}}
callback-returns-nothing:
  message: |
    This callback returns nothing.

    An arrow function with braces needs `return`. Without braces, its expression is the result.

    {{compiler}}
not-a-pair:
  message: |
    A pair is wanted here, and the compiler sees an array of any length.

    Does it always hold exactly two items? If so, give it a type that says so, such as
    `[string, number]`, or write `[a, b] as const`.

    {{compiler}}
not-comparable:
  concept: ordering
  message: |
    This cannot be put in order, so it cannot be a key here.

    A comparable value is a string, a number, or an array of those. `AssocDict` and `AssocSet` take
    other keys, and a type parameter needs `extends Comparable`.

    {{compiler}}
wrong-collection:
  message: |
    This gives {{given}}, where {{wanted}} is wanted.

    {{#if convert}}If you do mean to turn one into the other, look at `{{convert}}`.{{else}}One kind
    of collection cannot stand in for another.{{/if}}

    {{compiler}}
declared-twice:
  message: |
    This name is declared twice.

    Remove one of the two, or rename it.

    {{compiler}}
used-too-early:
  message: |
    This variable may be read before it has a value.

    Give it one on every way that leads here.

    {{compiler}}
operand-types:
  message: |
    This operator does not work on values of these types.

    Check what each side holds. Is one of them a text or a collection, where you expect a number?

    {{compiler}}
chained-comparison:
  message: |
    Comparisons do not chain: the second one here is given the `true` or `false` of the first.

    Write each as a comparison of its own, and join them.

    {{compiler}}
never-equal:
  message: |
    These two can never be equal, because their types have no value in common.

    Check what each side holds.

    {{compiler}}
unknown-type:
  message: |
    The compiler knows nothing about this value's type, so it allows nothing to be done with it.

    Give a type to the place that it comes from, or test it first with `typeof` or `instanceof`.

    {{compiler}}
mixed-operators:
  concept: maybe
  message: |
    `??` cannot stand beside `||` or `&&` without brackets.

    Put brackets around the part that should be worked out first.

    {{compiler}}
implicit-any:
  concept: signatures
  message: |
    This parameter has no type, and the compiler cannot work one out.

    Write its type after its name, as in `count: number`.

    {{compiler}}
type-mismatch:
  message: |
    The type here is {{given}}, where {{wanted}} is wanted.

    Which of the two is the one that you meant?

    {{compiler}}
type-error:
  message: |
    The compiler does not accept this line.

    {{compiler}}
unclosed-string:
  message: |
    A string on this line has no closing quote.

    It must end on its line, with the same kind of quote that it starts with.

    {{compiler}}
unclosed-template:
  message: |
    A template string has no closing backtick, most likely this one.

    {{compiler}}
unclosed-comment:
  message: |
    This comment is never closed with `*/`.

    {{compiler}}
foreign-operator:
  message: |
    TypeScript has no `{{sign}}`.

    {{#if arrow}}A function's arrow is `=>`.{{else}}To send a value through several steps, use
    `pipe(value, step, step)`.{{/if}}

    {{compiler}}
stray-character:
  message: |
    This line has a character that cannot stand in code ({{name}}).

    {{#if quote}}It is a curly quote, as a word processor writes it. Type a straight one.{{else}}It
    may have come along with pasted text. Delete it and type that spot again.{{/if}}

    {{compiler}}
unclosed-bracket:
  message: |
    A `{{bracket}}` is never closed, most likely one on this line.

    Find where its `{{closer}}` belongs. The compiler may notice only further down.

    {{compiler}}
unopened-bracket:
  message: |
    This `{{bracket}}` has no opening bracket to match it.

    Either there is one too many, here or above, or an opening one is missing.

    {{compiler}}
object-as-body:
  message: |
    After `=>`, a `{` begins the function's body, so this is not read as an object.

    To return an object, put round brackets around it: `() => ({ a: 1, b: 2 })`.

    {{compiler}}
value-expected:
  message: |
    A value is missing here.

    Look for an operator, a comma or an `=` with nothing on one side of it.

    {{compiler}}
reserved-word:
  message: |
    This word belongs to the language, so it cannot be a name.

    {{compiler}}
sign-expected:
  message: |
    The compiler cannot read on from here, and was looking for {{sign}}.

    The slip may be a little before this spot.

    {{compiler}}
syntax-error:
  message: |
    The compiler cannot read on from here.

    The slip may be a little before this spot.

    {{compiler}}
