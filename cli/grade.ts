export async function run(): Promise<number> {
  throw new Error('The engine is not built yet.')
}
