import { fileURLToPath } from 'node:url'
import type { Options } from 'storybook/internal/types'

const FONT = fileURLToPath(
  import.meta.resolve('@fontsource-variable/inter/files/inter-latin-wght-normal.woff2'),
)
const LICENCE = fileURLToPath(import.meta.resolve('@fontsource-variable/inter/LICENSE'))

/** Inter, at the URL that manager-head.html and preview-head.html name. */
export const FONT_FILES = [
  { from: FONT, to: '/fonts/inter-latin.woff2' },
  { from: LICENCE, to: '/fonts/LICENSE.txt' },
]

/**
 * Leaves two addons out of the built sidebar, which pays for most of the font. The docs addon adds
 * only a Code panel there, which is off, and the Vitest addon needs the dev server.
 */
function managerEntries(entries: string[] = [], { configType }: Options): string[] {
  const unused = /addon-(docs|vitest)[\\/]dist[\\/]manager\.js$/
  return configType === 'PRODUCTION' ? entries.filter((entry) => !unused.test(entry)) : entries
}

/** To spread into main.ts, whose type lacks this preset hook. */
export const WITHOUT_UNUSED_ADDONS = { managerEntries }
