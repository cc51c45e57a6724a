import { onMountEnd, type MountContext } from './per-mount'

/**
 * A play function's first click gives its frame the focus, unless the frame had it already. A
 * component would take that for the user's return and reload, so only a dispatched event gets through.
 */
export function ignoreWindowFocus(context: MountContext): void {
  if (!context.playFunction || context.viewMode === 'docs') return
  function stop(event: Event): void {
    if (event.isTrusted && event.target === window) event.stopImmediatePropagation()
  }
  addEventListener('focus', stop, true)
  onMountEnd(context, () => removeEventListener('focus', stop, true))
}
