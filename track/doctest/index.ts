// Checks the examples in Markdown and doc comments. docs/library.md describes how to write them.
export { checkExamples } from './check.ts'
export { type Document, type Fault, markdownDocuments } from './documents.ts'
