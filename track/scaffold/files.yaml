# What `kata new` writes: a small exercise that passes `kata check`. Paths and texts are templates.
exercise:
  '.docs/instructions.md': |
    # Instructions

    A shop keeps its stock as a Dict from each product to how many are left.
    {{#if concept}}

    ## 1. Count the stock
    {{/if}}

    `total(stock)` adds up the counts. An empty stock gives 0.

    ```ts
    total(Dict.singleton('tea', 3))
    //--> 3
    ```
  '.docs/hints.md': |
    # Hints

    ## {{#if concept}}1. Count the stock{{else}}General{{/if}}

    - What is the total before you have seen any product?
    - `Dict.foldl` carries a value through a Dict's entries.
    - Start from the empty stock's total, and let each step add one count.
  '{{slug}}.ts': |
    import { Dict, todo } from 'katafold/extras'

    /** How many items there are, of all products together. */
    export function total(stock: Dict<string, number>): number {
      return todo()
    }
  '{{slug}}.test.ts': |
    import { Dict } from 'katafold/extras'
    import { describe, expect, it } from 'vitest'
    import { total } from './{{slug}}.ts'

    describe('total', () => {
      it('adds up the counts', () => {
        expect(total(Dict.frequencies(['tea', 'jam', 'tea']))).toBe(3)
      })
    })
  '.meta/config.json': |
    {
      "blurb": "Add up a shop's stock.",
      "authors": ["katafold"],
      "files": {
        "solution": ["{{slug}}.ts"],
        "test": ["{{slug}}.test.ts"],
        "{{reference}}": [".meta/{{reference}}.ts"]
      },
      "custom": { "tasks": [["total"]] }
    }
  '.meta/{{reference}}.ts': |
    import { Dict } from 'katafold/extras'

    export function total(stock: Dict<string, number>): number {
      return Dict.foldl(stock, 0, (sum, count) => sum + count)
    }
  '.meta/design.md': |
    # Notes on the reference

    A fold that starts from 0 needs no special case for an empty stock.
  '.meta/hidden.test.ts': |
    import { Dict } from 'katafold/extras'
    import { describe, expect, it } from 'vitest'
    import { total } from '../{{slug}}.ts'

    describe('total', () => {
      it('gives 0 for an empty stock', () => {
        expect(total(Dict.empty())).toBe(0)
      })
    })
  '.meta/probes.ts': |
    import fc from 'fast-check'
    import type { Probe } from 'katafold'
    import { Dict } from 'katafold/extras'

    const entry = fc.tuple(fc.constantFrom('tea', 'jam', 'rye'), fc.nat(5))

    export const total: Probe<[Dict<string, number>]> = {
      input: fc.tuple(fc.array(entry).map((entries) => Dict.fromList(entries))),
      mistakes: {
        'counts-products': (stock) => Dict.size(stock),
        'keeps-last-count': (stock) => Dict.values(stock).at(-1) ?? 0,
      },
    }
  '.meta/mentor.yaml': |
    mistakes:
      counts-products:
        message: |
          `\{{function}}` counts the products, not the items.

          Each entry carries a count of its own.
      keeps-last-count:
        message: |
          `\{{function}}` returns the last product's count alone.

          Each step has to build on the total from the step before.
  '.meta/alternatives/loop.ts': |
    import type { Dict } from 'katafold/extras'

    export function total(stock: Dict<string, number>): number {
      let sum = 0
      for (const [, count] of stock) sum += count
      return sum
    }
  '.meta/alternatives/reduce.ts': |
    import { Dict } from 'katafold/extras'

    export const total = (stock: Dict<string, number>): number =>
      Dict.values(stock).reduce((sum, count) => sum + count, 0)

concept:
  introduction.md: |
    # Introduction

    Begin with a worked example of {{concept}}, and give only what the exercise needs.
  about.md: |
    # About

    Go deeper into {{concept}} here. Students read this after the exercise.
  links.json: |
    []
  .meta/config.json: |
    { "blurb": "An introduction to {{concept}}.", "authors": ["katafold"] }

track:
  language: My Track
  slug: my-track
  active: false
  blurb: TypeScript exercises, graded by Katafold.
  version: 3
  status: { concept_exercises: true, test_runner: false, representer: false, analyzer: false }
  online_editor: { indent_style: space, indent_size: 2 }
  exercises: { concept: [], practice: [] }
  concepts: []
  tags: []
