import { testRule } from './fixtures/test-rule.ts'

testRule('explicit-any', {
  flags: ['const all: any[] = []; return all', 'return d as any'],
  spares: [
    'return Dict.any(d, (n) => n > 1)',
    'return <F extends (...args: any[]) => any>(g: F) => g',
  ],
})
