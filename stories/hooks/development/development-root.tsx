import { useCallback, useLayoutEffect, useState, type ReactNode } from 'react'
import { cx } from '#src/lib/cx'
import { Notice } from '#src/ui/notice'
import exampleStyles from '#stories/support/example/example.module.css'
import type { Problem, Root } from './bundle'
import development from './bundle.tsx?development'
import styles from './development-root.module.css'

/** The development React's `createElement`, and the components whose hooks belong to that React. */
export { development }

interface DevelopmentRootProps {
  /** An element from `development.createElement`. */
  children: ReactNode
  strict?: boolean
}

/** Renders with a development React, which has StrictMode and full errors, and shows those errors. */
export function DevelopmentRoot({ children, strict = false }: DevelopmentRootProps): ReactNode {
  // In state, so that the page's own StrictMode has made its second root before anything renders.
  const [root, setRoot] = useState<Root>()
  const [problems, setProblems] = useState<Problem[]>([])

  const attach = useCallback((container: HTMLDivElement) => {
    const created = development.createReportingRoot(container)
    setRoot(created)
    return created.unmount
  }, [])

  useLayoutEffect(() => {
    // eslint-disable-next-line react-hooks/set-state-in-effect -- they are known only once the other root has rendered
    if (root) setProblems(root.render(children, strict))
  }, [root, children, strict])

  return (
    <>
      <div ref={attach} className={cx(exampleStyles.result, styles.root)} />
      {problems.map(({ tone, text }, index) => (
        <Notice key={index} tone={tone}>
          {text}
        </Notice>
      ))}
    </>
  )
}
