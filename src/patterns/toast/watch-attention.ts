/**
 * Reports whether the user is reading `region`: pointing at it, or there by keyboard. The listeners
 * are native, because React's miss the pointer and focus leaving a toast that is removed.
 */
export function watchAttention(
  region: HTMLElement,
  onChange: (attending: boolean) => void,
  signal: AbortSignal,
): void {
  const state = { pointer: false, focus: false, pressed: false, touch: false }
  function update(change: Partial<typeof state>): void {
    Object.assign(state, change)
    // The focus that a click leaves behind would hold the toasts for ever.
    onChange(state.pointer || (state.focus && !state.pressed))
  }
  const on = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
  ): void => region.addEventListener(type, listener, { signal })

  // Not `pointerenter`, which also fires when a toast appears under a resting pointer.
  on('pointermove', () => update({ pointer: true }))
  on('pointerdown', ({ pointerType }) =>
    update({ pointer: true, pressed: true, touch: pointerType === 'touch' }),
  )
  on('pointerleave', () => update({ pointer: false }))
  on('focusin', () => update({ focus: true }))
  on('focusout', () => update({ focus: false }))
  // A tap must not take the focus from a field, and the keyboard off the screen with it.
  on('mousedown', (event) => {
    if (state.touch) event.preventDefault()
  })
  region.ownerDocument.addEventListener('keydown', () => update({ pressed: false }), {
    signal,
    capture: true,
  })
}
