#!/usr/bin/env node
// CommonJS, which starts sooner, and old syntax, so that an old Node gets as far as the sentence.
const [major, minor] = process.versions.node.split('.').map(Number)

function stop(sentence) {
  console.error(sentence)
  process.exitCode = 3
}

if (major < 20 || major === 21 || (major === 20 && minor < 19) || (major === 22 && minor < 12)) {
  stop(
    `Katafold needs Node 20.19, 22.12 or newer, and this is Node ${process.versions.node}: please upgrade it.`,
  )
} else {
  try {
    require('../dist/launch.cjs')
  } catch (error) {
    stop(
      `Katafold could not start, so run "npm install" in its folder: ${error.message.split('\n')[0]}`,
    )
  }
}
