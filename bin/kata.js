#!/usr/bin/env node
// Kept to old syntax, so that an old Node gets as far as the sentence below.
const [major, minor] = process.versions.node.split('.').map(Number)

if (major < 20 || major === 21 || (major === 20 && minor < 19) || (major === 22 && minor < 12)) {
  console.error(
    `Katafold needs Node 20.19, 22.12 or newer, and this is Node ${process.versions.node}: please upgrade it.`,
  )
  process.exitCode = 3
} else {
  const listing = /^list( --json)?$/.test(process.argv.slice(2).join(' '))
  import(listing ? '../dist/quick-list.js' : '../dist/cli.js').catch((error) => {
    console.error(`Katafold could not start, so run "npm install" in its folder: ${error.message}`)
    process.exitCode = 3
  })
}
