// What importing an asset gives: see scripts/assets.ts.

declare module '*.yaml' {
  const data: unknown
  export default data
}

declare module '*.txt' {
  const text: string
  export default text
}

/** Values are HTML-escaped in `.html.hbs` and `.xml.hbs` templates, and in no others. */
declare module '*.hbs' {
  const render: import('handlebars').TemplateDelegate<object>
  export default render
}
