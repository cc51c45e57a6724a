import { createContext, use } from 'react'
import * as v from 'valibot'
import {
  lazyWithRetry,
  type RetryableComponent,
} from 'react-pattern-catalog/patterns/lazy-with-retry'
import { createPromiseCache, type PromiseCache } from 'react-pattern-catalog/patterns/promise-cache'
import { request, requestJson } from '#src/lib/request'

export interface Music {
  cache: PromiseCache<string[]>
  TourDates: RetryableComponent<{ artist: string }>
}

export const pathOf = (artist: string, part: string): string =>
  `/artists/${encodeURIComponent(artist)}/${part}`

export const loadLines = (url: string): Promise<string[]> => requestJson(url, v.array(v.string()))

/** An app would create these once, at module level. Here each demo has its own. */
export function createMusic(apiUrl: string): Music {
  return {
    cache: createPromiseCache((path) => loadLines(apiUrl + path)),
    TourDates: lazyWithRetry(async () => {
      // This request exists only so that the mock network can delay or fail the import.
      await request(`${apiUrl}/tour-dates.js`)
      return import('./tour-dates')
    }),
  }
}

export const MusicContext = createContext<Music | undefined>(undefined)

export function useMusic(): Music {
  const music = use(MusicContext)
  if (!music) throw new Error('useMusic needs a MusicContext above it.')
  return music
}
