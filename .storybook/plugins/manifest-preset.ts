import type { IndexEntry } from 'storybook/internal/types'
import { loadPages } from './load-pages.ts'

/** Decides what goes in `manifests/`, which Storybook writes for coding assistants. */
export const manifestPreset = {
  async experimental_manifests(
    _generated: unknown,
    { manifestEntries }: { manifestEntries: IndexEntry[] },
  ): Promise<object> {
    const { manifests } = await import('../../scripts/pages/manifest.ts')
    return manifests(await loadPages(), manifestEntries)
  },
}
