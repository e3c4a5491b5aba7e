export * as Example from './kit.ts'
export * from './kit.ts'
