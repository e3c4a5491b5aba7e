import { execFileSync, spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it, onTestFinished, vi } from 'vitest'
import { bin, endless, reference, sample } from '../student/fixtures/sample.ts'

const patience = { timeout: 60_000, interval: 100 }
const hasTmux = spawnSync('tmux', ['-V']).status === 0

it.skipIf(process.platform === 'win32')(
  'prints plain reports to a pipe, and takes its processes with it',
  async () => {
    const { root, solution } = await sample()
    const child = spawn(process.execPath, [bin, 'watch', 'top-scorers', '--poll'], {
      cwd: root,
      detached: true,
    })
    onTestFinished(() => void child.kill())
    let output = ''
    child.stdout.on('data', (chunk) => (output += chunk))
    await vi.waitFor(() => expect(output).toContain('0 of 7 tasks'), patience)
    writeFileSync(solution, reference)
    await vi.waitFor(() => expect(output).toContain('1 of 2 exercises'), patience)
    expect(output).not.toContain('\x1b')

    child.kill('SIGTERM')
    expect(await once(child, 'exit')).toEqual([0, null])
    await vi.waitFor(() => expect(() => process.kill(-child.pid!, 0)).toThrow('ESRCH'), patience)
  },
)

it.skipIf(!hasTmux)(
  'in a terminal, survives a loop and a resize, and leaves it as it was',
  async () => {
    const { home, root, solution } = await sample()
    const tmux = (...args: string[]) =>
      execFileSync('tmux', ['-u', '-f', '/dev/null', '-S', join(home, 'tmux'), ...args], {
        encoding: 'utf8',
      })
    const shows = (pattern: RegExp) =>
      vi.waitFor(() => expect(tmux('capture-pane', '-p')).toMatch(pattern), patience)
    const script =
      'cd "$1"; a=$(stty -g); echo before; "$2" "$3"; echo "exit $?"; [ "$a" = "$(stty -g)" ] && echo same; read a'
    const command = ['sh', '-c', script, 'sh', join(root, 'top-scorers'), process.execPath, bin]
    tmux('new-session', '-d', '-x', '100', '-y', '40', ...command)
    onTestFinished(() => void tmux('kill-server'))

    await shows(/Edit top-scorers\.ts[^]*0 of 7 tasks[^]*h hint.*q quit/)
    writeFileSync(solution, endless)
    await shows(/6 of 7 tasks/)
    tmux('resize-window', '-x', '40', '-y', '10')
    await shows(/more\nh hint.*\n.*q quit/)
    tmux('resize-window', '-x', '100', '-y', '40')
    tmux('send-keys', 'q')
    await shows(/before[^]*exit 0\nsame/)
    expect(tmux('display', '-p', '#{alternate_on} #{cursor_flag} #{wrap_flag}')).toBe('0 1 1\n')
  },
)
