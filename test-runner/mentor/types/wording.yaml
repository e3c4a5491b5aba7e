type-error:
  message: |
    The types on this line do not fit together.

    {{compiler}}
syntax-error:
  message: |
    TypeScript cannot read this line.

    {{compiler}}
