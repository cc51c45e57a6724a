'use client'

import { useEffect } from 'react'

/** The tests wait for this mark. It comes once React is idle, and so has hydrated every part. */
export function Hydrated(): null {
  useEffect(() => {
    requestIdleCallback(() => document.body.toggleAttribute('data-hydrated', true))
  }, [])
  return null
}
