import { createElement, useState, type ReactNode } from 'react'

// The server component reads its data, and describes what to show.
function renderRecipe(): { type: string; props: object }[] {
  const row = { title: 'Shakshuka', eggs: 2, secret: 'smoked paprika' }
  return [
    { type: 'p', props: { children: row.title } },
    { type: 'Eggs', props: { initial: row.eggs } },
  ]
}

// The network carries only data. A function in the props throws here.
const payload = structuredClone(renderRecipe())

// The client component's code is in the browser, so it can have state.
function Eggs({ initial = 0 }: { initial?: number }): ReactNode {
  const [eggs, setEggs] = useState(initial)
  return <button onClick={() => setEggs(eggs + 1)}>{eggs} eggs</button>
}

export default function App(): ReactNode {
  const tree = payload.map(({ type, props }, key) =>
    createElement(type === 'Eggs' ? Eggs : type, { ...props, key }),
  )
  return [...tree, <p key="payload">Sent: {JSON.stringify(payload)}</p>]
}
