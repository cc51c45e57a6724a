import { Suspense, use, useEffect, useState, type ReactNode } from 'react'
import {
  RetryBoundary,
  type RetryBoundaryProps,
} from 'react-pattern-catalog/patterns/with-error-boundary'
import { Skeleton } from '#src/ui/skeleton'
import { StreamView } from '#stories/support/network/stream-view'
import { fetchTree } from './fetch-tree'
import styles from './server-components.module.css'

interface ServerPageProps extends Pick<RetryBoundaryProps, 'FallbackComponent'> {
  url: string
  children: (parts: { result: ReactNode; payload: ReactNode; reload: () => void }) => ReactNode
}

const Tree = ({ tree }: { tree: Promise<ReactNode> }): ReactNode => use(tree)

/** A page from the server, and the payload that it was made from. */
export function ServerPage({ url, FallbackComponent, children }: ServerPageProps): ReactNode {
  const [attempt, setAttempt] = useState(0)
  const [page, setPage] = useState<{ tree: Promise<ReactNode>; chunks: string[] }>()

  useEffect(() => {
    const controller = new AbortController()
    const tree = fetchTree(url, controller.signal, (text) =>
      setPage((last) => (last?.tree === tree ? { tree, chunks: [...last.chunks, text] } : last)),
    )
    // `use` reports a failure, but one after the cleanup would be an unhandled rejection.
    tree.catch(() => undefined)
    // eslint-disable-next-line react-hooks/set-state-in-effect -- the request is what this effect makes, and the render needs it
    setPage({ tree, chunks: [] })
    return () => controller.abort()
  }, [url, attempt])

  function reload(): void {
    setPage(undefined)
    setAttempt(attempt + 1)
  }

  const result = (
    <div className={styles.result}>
      <RetryBoundary
        resetKeys={[attempt]}
        FallbackComponent={FallbackComponent}
        onReset={() => page && reload()}
      >
        <Suspense fallback={<Skeleton width="50%" />}>{page && <Tree tree={page.tree} />}</Suspense>
      </RetryBoundary>
    </div>
  )
  return children({
    result,
    reload,
    payload: <StreamView title="The payload" chunks={page?.chunks ?? []} />,
  })
}
