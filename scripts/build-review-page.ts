import { builtFile } from '../track/package.ts'
import { bundle } from './bundle.ts'

/** The script and the styles that `kata review` puts inside its page. */
export async function buildReviewPage(): Promise<void> {
  await bundle({
    entryPoints: ['classroom/review/browser/main.ts', 'classroom/review/browser/style.css'],
    outdir: builtFile('review'),
    platform: 'browser',
    format: 'iife',
    minify: true,
  })
}
