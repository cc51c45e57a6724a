'use client'

import type { ReactNode } from 'react'
import { Outlet, useLoaderData } from 'react-router'

export const SKIPPED =
  'The sign-in check did not run. It needs a data router that runs middleware: not <Routes>, and not a dataStrategy that leaves it out.'

export function CheckedOutlet(): ReactNode {
  // Outside a data router, this hook itself throws.
  if (useLoaderData() !== true) throw new Error(SKIPPED)
  return <Outlet />
}
