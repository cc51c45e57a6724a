import { useSyncExternalStore } from 'react'
import { UPDATE_GLOBALS } from 'storybook/internal/core-events'
import { addons } from 'storybook/preview-api'
import { brandCss } from './brand-css'
import { DEFAULT_BRAND, type Brand } from './default-brand'
import { parseBrand } from './parse-brand'

const SAVE_DELAY_MS = 200

const style = document.head.appendChild(document.createElement('style'))
const listeners = new Set<() => void>()
let brand = DEFAULT_BRAND
let saveTimer: ReturnType<typeof setTimeout> | undefined

function setBrand(next: Brand): void {
  if (JSON.stringify(next) === JSON.stringify(brand)) return
  brand = next
  style.textContent = brandCss(brand)
  for (const listener of listeners) listener()
}

/** Restyles the page to match Storybook's globals, unless a newer change is waiting to be saved. */
export function showBrand(globals: Record<string, unknown>): void {
  if (saveTimer === undefined) setBrand(parseBrand(globals))
}

/** Restyles the page at once. Saving to the globals re-renders every story, so it is debounced. */
export function changeBrand(change: Partial<Brand>): void {
  setBrand(parseBrand({ ...brand, ...change }))
  clearTimeout(saveTimer)
  saveTimer = setTimeout(() => {
    saveTimer = undefined
    addons.getChannel().emit(UPDATE_GLOBALS, { globals: brand })
  }, SAVE_DELAY_MS)
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener)
  return () => listeners.delete(listener)
}

export const useBrand = (): Brand => useSyncExternalStore(subscribe, () => brand)
