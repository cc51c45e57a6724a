import { StrictMode, type ReactNode } from 'react'
import { COMPONENTS } from './components.tsx'
import { HOOKS } from './hooks.tsx'
import { BOARDS } from './stores.tsx'

/** One use of every entry of the package. */
export function App(): ReactNode {
  return (
    <StrictMode>
      <main style={{ columns: '20rem', gap: '2rem' }}>
        {Object.entries({ ...COMPONENTS, ...HOOKS, ...BOARDS }).map(([name, example]) => (
          <section key={name} id={name} style={{ breakInside: 'avoid', paddingBlockEnd: '1rem' }}>
            <h2 style={{ margin: '0 0 0.5rem', fontSize: '0.75rem' }}>{name}</h2>
            {example}
          </section>
        ))}
      </main>
    </StrictMode>
  )
}
