import { testRule } from './fixtures/test-rule.ts'

testRule('map-for-effect', {
  flags: ['const out: string[] = []; xs.map((x) => out.push(x)); return out'],
  spares: ['return xs.map((x) => x + k)', 'const own = { map: () => 1 }; own.map()'],
})
