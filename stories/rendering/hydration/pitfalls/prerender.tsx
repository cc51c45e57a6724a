import type { ReactNode } from 'react'
import { renderToString } from 'react-dom/server'
import { PAGES } from './mismatch'

type Sides<T> = Record<'broken' | 'fixed', T>

const both = ({ broken, fixed }: Sides<ReactNode>): Sides<string> => ({
  broken: renderToString(broken),
  fixed: renderToString(fixed),
})

// Runs in Node during the build: at another time, and with no window.
export default { date: both(PAGES.date), window: both(PAGES.window) }
