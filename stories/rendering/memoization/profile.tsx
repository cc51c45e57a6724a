import { memo, Profiler, type ProfilerOnRenderCallback, type ReactNode } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { Slow } from '../../support/demo/slow'

export interface Commit {
  id: string
  phase: string
  actualDuration?: number
  baseDuration?: number
}

const MemoSlow = memo(Slow)

/** Renders a slow component twice, with and without `memo`, and returns what each Profiler saw. */
export function profile(): Commit[] {
  const commits: Commit[] = []

  // #region profiler
  const onRender: ProfilerOnRenderCallback = (id, phase, actualDuration, baseDuration) => {
    commits.push({ id, phase, actualDuration, baseDuration })
  }

  function Page(): ReactNode {
    return (
      <>
        <Profiler id="Plain" onRender={onRender}>
          <Slow ms={20} />
        </Profiler>
        <Profiler id="memo" onRender={onRender}>
          <MemoSlow ms={20} />
        </Profiler>
      </>
    )
  }
  // #endregion

  const root = createRoot(document.createElement('div'))
  flushSync(() => root.render(<Page />))
  flushSync(() => root.render(<Page />))
  root.unmount()
  return commits
}
