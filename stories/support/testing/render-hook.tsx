import { Activity, StrictMode, useLayoutEffect } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { runAsStory } from './run-as-story'

interface MountedHook<Input, Result> {
  /** What the hook returned in the last commit. */
  current: Result | undefined
  /** `hidden` puts it in a hidden `<Activity>`, which keeps its state and ends its effects. */
  rerender: (input: Input, mode?: 'visible' | 'hidden') => void
  unmount: () => void
}

/** Mounts a hook under StrictMode, with the mock worker and the guards, while `run` lasts. */
export function renderHook<Input, Result>(
  useHook: (input: Input) => Result,
  first: Input,
  run: (hook: MountedHook<Input, Result>) => Promise<void>,
): Promise<void> {
  return runAsStory(async () => {
    const root = createRoot(document.createElement('div'))
    const hook: MountedHook<Input, Result> = {
      current: undefined,
      rerender: (input, mode = 'visible') =>
        flushSync(() =>
          root.render(
            <StrictMode>
              <Activity mode={mode}>
                <Probe input={input} />
              </Activity>
            </StrictMode>,
          ),
        ),
      unmount: () => root.unmount(),
    }
    const publish = (result: Result): void => void (hook.current = result)

    function Probe({ input }: { input: Input }): null {
      const result = useHook(input)
      useLayoutEffect(() => publish(result))
      return null
    }

    hook.rerender(first)
    await run(hook).finally(hook.unmount)
  })
}
