import type { Decorator } from '@storybook/react-vite'
import { useEffect, useRef, useState, type ReactNode } from 'react'
import { workshops } from './driver'

interface Props {
  /** Keeps a refused field from taking the focus, as it must not when a docs page opens. */
  quietly: boolean
  settled: () => Promise<void>
  children: ReactNode
}

function SubmitOnMount({ quietly, settled, children }: Props): ReactNode {
  const ref = useRef<HTMLDivElement>(null)
  const [inert, setInert] = useState(quietly)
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
  <SubmitOnMount quietly={context.viewMode === 'docs'} settled={workshops(context).settled}>
    <Story />
  </SubmitOnMount>
)
