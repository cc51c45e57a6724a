/** A row as a person sees it. */
export interface SeenRow {
  key: string
  title: string
  done: boolean
  saving: boolean
}

// Plain selectors, not queries by role: this runs after every change to the page.
export function readRows(root: HTMLElement): SeenRow[] {
  const checkboxes = root.querySelectorAll<HTMLInputElement>(
    '[aria-label="Tasks"] [type="checkbox"]',
  )
  return Array.from(checkboxes, (checkbox) => ({
    key: checkbox.closest('li')?.dataset.row ?? '',
    title: checkbox.ariaLabel ?? '',
    done: checkbox.checked,
    saving: checkbox.closest('li')?.ariaBusy === 'true',
  }))
}

export function readRole(root: HTMLElement, role: 'alert' | 'status'): string {
  return Array.from(root.querySelectorAll(`[role="${role}"]`), (node) => node.textContent).join(' ')
}

/** A row in a failure message, such as `[x] Water the plants (saving)`. */
export function describeRow({
  title,
  done,
  saving,
}: Pick<SeenRow, 'title' | 'done'> & { saving?: boolean }): string {
  return `[${done ? 'x' : ' '}] ${title}${saving ? ' (saving)' : ''}`
}

/** Records each new value of `read`, after every change to the page, until the result is called. */
export function watch<T>(root: HTMLElement, read: (rows: SeenRow[]) => T): () => T[] {
  const values = [read(readRows(root))]
  function sample(): void {
    const value = read(readRows(root))
    if (JSON.stringify(value) !== JSON.stringify(values.at(-1))) values.push(value)
  }
  const observer = new MutationObserver(sample)
  observer.observe(root, { subtree: true, childList: true, attributes: true, characterData: true })
  // If the store handles a click late, React resets the checkbox, which changes no attribute. So
  // sample when the click begins, once the browser has toggled it, and again when it ends.
  root.addEventListener('click', sample, true)
  root.addEventListener('change', sample)
  return () => {
    sample()
    observer.disconnect()
    root.removeEventListener('click', sample, true)
    root.removeEventListener('change', sample)
    return values
  }
}
