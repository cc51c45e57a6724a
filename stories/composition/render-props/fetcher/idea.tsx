import { useEffect, useState, type ReactNode } from 'react'

const fakeRequest = (): Promise<string> =>
  new Promise((resolve) => setTimeout(resolve, 800, '09:04 to Haarlem'))

type Render = (data: string | null, reload: () => void) => ReactNode

// Fetcher owns the request. Its caller decides how each state looks.
function Fetcher({ children }: { children: Render }): ReactNode {
  const [data, setData] = useState<string | null>(null)
  useEffect(() => {
    if (data === null) void fakeRequest().then(setData)
  }, [data])
  return children(data, () => setData(null))
}

export default function App(): ReactNode {
  return (
    <Fetcher>
      {(train, reload) => (
        <>
          <p>Next train: {train ?? 'loading…'}</p>
          <button onClick={reload}>Reload</button>
        </>
      )}
    </Fetcher>
  )
}
