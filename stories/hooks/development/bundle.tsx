// Imported with `?development`, so all of this runs on a development React, even in the built site.
// That bundle has no CSS, so these components render plain elements.
import { createElement, StrictMode, type ReactNode } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { ProfileClass } from '../classes-and-hooks/profile-class'
import { ProfileFunction } from '../classes-and-hooks/profile-function'
import { LoggedRoom } from '../effects/logged-room'
import { BrokenTopic, FixedTopic } from '../effects/pitfalls/async-callback'
import { BrokenOrder, FixedOrder } from '../rules-of-hooks/pitfalls/conditional-hook'
import { BrokenTickets, FixedTickets } from '../rules-of-hooks/pitfalls/early-return'

export interface Problem {
  tone: 'warning' | 'danger'
  text: string
}

export interface Root {
  /** Renders at once, and returns what React warned of or threw. */
  render: (element: ReactNode, strict: boolean) => Problem[]
  unmount: () => void
}

// The first is about the page's test set-up. React gives the second only once, and then throws.
const NOT_SHOWN = /not wrapped in act|change in the order of Hooks/

function createReportingRoot(container: Element): Root {
  // By text, because StrictMode has React run into the same problem twice.
  const problems = new Map<string, Problem['tone']>()
  const root = createRoot(container, {
    onUncaughtError: (error) => problems.set(String(error), 'danger'),
  })

  function collectProblems(work: () => void): Problem[] {
    problems.clear()
    const original = console.error
    console.error = (format: unknown, ...values: unknown[]) => {
      const message = String(format).replace(/%s/g, () => String(values.shift()))
      const [text = ''] = message.split('\n')
      if (!NOT_SHOWN.test(text)) problems.set(text, 'warning')
    }
    try {
      work()
    } finally {
      console.error = original
    }
    return [...problems].map(([text, tone]) => ({ tone, text }))
  }

  return {
    render: (element, strict) =>
      collectProblems(() =>
        flushSync(() => root.render(strict ? <StrictMode>{element}</StrictMode> : element)),
      ),
    unmount: () => void collectProblems(() => root.unmount()),
  }
}

export default {
  createElement,
  createReportingRoot,
  BrokenOrder,
  BrokenTickets,
  BrokenTopic,
  FixedOrder,
  FixedTickets,
  FixedTopic,
  LoggedRoom,
  ProfileClass,
  ProfileFunction,
}
