import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { type Browser, chromium } from 'playwright-core'

const names = ['chromium', 'chromium-browser', 'google-chrome', 'chrome.exe']

/** Starts the Chromium that CHROMIUM names, or else the one on PATH. For tests. */
export function launchChromium(): Promise<Browser> {
  const folders = (process.env.PATH ?? '').split(delimiter)
  const onPath = names.flatMap((name) => folders.map((folder) => join(folder, name)))
  const executablePath = process.env.CHROMIUM ?? onPath.find((path) => existsSync(path))
  if (!executablePath)
    throw new Error('These tests need Chromium: put it on PATH, or set CHROMIUM.')
  return chromium.launch({ executablePath })
}
