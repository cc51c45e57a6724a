/** Adds letters as the browser does, with no pause in which a background render could finish. */
export async function typeQuickly(input: HTMLInputElement, text: string): Promise<void> {
  for (const letter of text) {
    input.setRangeText(letter, input.value.length, input.value.length, 'end')
    input.dispatchEvent(new Event('input', { bubbles: true }))
    // Urgent work is done by the next microtask.
    await Promise.resolve()
  }
}
