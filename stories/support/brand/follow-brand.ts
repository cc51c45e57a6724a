import { GLOBALS_UPDATED, SET_GLOBALS } from 'storybook/internal/core-events'
import type { Globals } from 'storybook/internal/types'
import { addons } from 'storybook/preview-api'
import { DEFAULT_BRAND } from './default-brand'

let applying: Promise<void> | undefined

function apply(globals: Globals): void {
  const isDefault = Object.entries(DEFAULT_BRAND).every(([name, value]) => globals[name] === value)
  // Most visitors never set a brand, so they never load its code.
  if (isDefault && !applying) return
  applying = import('./brand-store').then(({ showBrand }) => showBrand(globals))
}

/** Keeps the page in the brand that Storybook's globals describe. Returns the cleanup function. */
export function followBrand(): () => void {
  const channel = addons.getChannel()
  const listener = ({ globals }: { globals: Globals }): void => apply(globals)
  for (const event of [SET_GLOBALS, GLOBALS_UPDATED]) channel.on(event, listener)
  return () => {
    for (const event of [SET_GLOBALS, GLOBALS_UPDATED]) channel.off(event, listener)
  }
}

/** Await it before rendering, so that a link with a brand never flashes the default one. */
export const brandApplied = (): Promise<void> => applying ?? Promise.resolve()
