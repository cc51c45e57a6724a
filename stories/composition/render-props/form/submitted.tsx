import type { Decorator } from '@storybook/react-vite'
import { useEffect, useRef, useState, type ReactNode } from 'react'
import { workshops } from './test-helpers'

interface Props {
  /** Stops an invalid field from taking the focus when a docs page opens. */
  preventFocus: boolean
  settled: () => Promise<void>
  children: ReactNode
}

function SubmitOnMount({ preventFocus, settled, children }: Props): ReactNode {
  const ref = useRef<HTMLDivElement>(null)
  const [inert, setInert] = useState(preventFocus)
  useEffect(() => {
    ref.current?.querySelector('form')?.requestSubmit()
    void settled().then(() => setInert(false))
  }, [settled])
  return (
    <div ref={ref} inert={inert}>
      {children}
    </div>
  )
}

/** Shows a story's form as it is after a submit, with no play function. */
export const submitted: Decorator = (Story, context) => (
  <SubmitOnMount preventFocus={context.viewMode === 'docs'} settled={workshops(context).settled}>
    <Story />
  </SubmitOnMount>
)
