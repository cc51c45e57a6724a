import { StrictMode, type ComponentType, type ReactNode } from 'react'

// The tests paste each page's Usage block into this folder.
const files = import.meta.glob<ComponentType>('./usage/*.tsx', { import: 'default' })

export const NAMES = Object.keys(files).map((file) => file.slice('./usage/'.length, -'.tsx'.length))

export async function loadExample(name: string): Promise<ReactNode> {
  const App = await files[`./usage/${name}.tsx`]?.()
  if (!App) throw new Error(`${name} has no default export.`)
  return (
    <StrictMode>
      <App />
    </StrictMode>
  )
}
