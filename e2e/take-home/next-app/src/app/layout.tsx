import type { ReactNode } from 'react'
import { Hydrated } from './hydrated'

export default function Layout({ children }: { children: ReactNode }): ReactNode {
  return (
    <html lang="en">
      <body>
        <main>{children}</main>
        <Hydrated />
      </body>
    </html>
  )
}
