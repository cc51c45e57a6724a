import type { ReactNode } from 'react'
import { Skeleton } from '#src/ui/skeleton'
import { VisuallyHidden } from '#src/ui/visually-hidden'

export function LoadingFallback({ what, lines }: { what: string; lines: number }): ReactNode {
  return (
    <div role="status">
      <VisuallyHidden>Loading {what}</VisuallyHidden>
      {Array.from({ length: lines }, (_, index) => (
        <Skeleton key={index} width={`${80 - (index % 3) * 15}%`} />
      ))}
    </div>
  )
}
