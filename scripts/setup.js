// Installs and builds whatever is missing or out of date. It runs before any tool exists, so it
// is plain JavaScript.
import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

const cwd = fileURLToPath(new URL('..', import.meta.url))
const tsx = fileURLToPath(new URL('../node_modules/tsx/dist/cli.mjs', import.meta.url))

function run(command, args, shell) {
  const { status } = spawnSync(command, args, { cwd, shell, stdio: ['ignore', 2, 2] })
  if (status !== 0) process.exit(status ?? 1)
}

// Installing globally from a git URL, npm links to its temporary clone and then deletes the clone.
const { npm_config_global, npm_config_install_links, _PACOTE_NO_PREPARE_: fromGit } = process.env
if (fromGit && npm_config_global === 'true' && npm_config_install_links !== 'true') {
  console.error('npm would leave a broken link. Run the same command again with --install-links.')
  process.exit(1)
}

// Such an install passes its own --global on to us.
if (!existsSync(tsx)) run('npm ci --include=dev --ignore-scripts --global=false', [], true)
run(process.execPath, [tsx, 'scripts/build.ts', '--if-stale'], false)
