type Field = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement

const FIELDS = 'input:not([type="file"]), select, textarea'

// A ref can attach more than once, and a field can lie inside two roots.
const seen = new WeakSet<Element>()

const isField = (element: Element): element is Field => element.matches(FIELDS)
const isCheckable = (field: Field): field is HTMLInputElement & { type: 'checkbox' | 'radio' } =>
  field.type === 'checkbox' || field.type === 'radio'

function replayChoice(select: HTMLSelectElement): void {
  const options = [...select.options]
  // Only HTML from a server marks the option that React's state names.
  if (!options.some((option) => option.defaultSelected)) return
  if (options.every((option) => option.selected === option.defaultSelected)) return
  const chosen = options.filter((option) => option.selected)
  queueMicrotask(() => {
    for (const option of options) option.selected = chosen.includes(option)
    select.dispatchEvent(new Event('change', { bubbles: true }))
  })
}

function replayClick(box: HTMLInputElement): void {
  const { checked } = box
  if (checked === box.defaultChecked || (box.type === 'radio' && !checked)) return
  queueMicrotask(() => {
    box.checked = !checked
    box.click()
  })
}

function replayText(field: HTMLInputElement | HTMLTextAreaElement): void {
  const { value, defaultValue, selectionStart, selectionEnd } = field
  if (value === defaultValue) return
  // The browser also changes a value by itself: an empty colour becomes black.
  if (Object.assign(field.cloneNode(), { value: defaultValue }).value === value) return
  queueMicrotask(() => {
    // React ignores the event unless the value differs from the last one that it saw being set.
    field.value = defaultValue
    Reflect.set(Reflect.getPrototypeOf(field) ?? field, 'value', value, field)
    if (selectionStart !== null) field.setSelectionRange(selectionStart, selectionEnd)
    field.dispatchEvent(new Event('input', { bubbles: true }))
  })
}

/**
 * A ref for a field, or for an element around fields. React calls no `onChange` for what was
 * typed, ticked or autofilled before hydration, and its next render wipes it. This reads each
 * field first, and repeats the missed event once the commit is over.
 */
export function replayEarlyInput(root: Element | null): void {
  if (!root || seen.has(root)) return
  for (const element of [root, ...root.querySelectorAll(FIELDS)]) {
    if (seen.has(element)) continue
    seen.add(element)
    if (!isField(element) || element.matches(':disabled')) continue
    if ('options' in element) replayChoice(element)
    else if (isCheckable(element)) replayClick(element)
    else replayText(element)
  }
}
