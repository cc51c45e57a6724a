import { useRef, type KeyboardEvent } from 'react'

/** A pause this long starts a new search. */
const RESET_MS = 700

/** Lower case and without accents, so that "e" finds "Éditer". */
function normalizeText(text: string): string {
  return text
    .normalize('NFD')
    .replace(/\p{Diacritic}/gu, '')
    .toLowerCase()
}

function labelOf(item: HTMLElement): string {
  return normalizeText(item.dataset.textValue ?? item.textContent).trim()
}

function isCharacter({ key, ctrlKey, altKey, metaKey }: KeyboardEvent): boolean {
  // Windows reports AltGr, which types letters such as ł, as Ctrl and Alt together.
  return /^.$/u.test(key) && !metaKey && (!ctrlKey || altKey)
}

/** Returns a function that takes each key press, and finds the item that matches the typed text. */
export function useTypeahead(): (
  event: KeyboardEvent,
  items: HTMLElement[],
) => HTMLElement | undefined {
  const typed = useRef({ text: '', at: 0 })

  return (event, items) => {
    const letter = normalizeText(event.key)
    if (!isCharacter(event) || letter === '') return undefined
    const at = Date.now()
    const text = (at - typed.current.at < RESET_MS ? typed.current.text : '') + letter
    typed.current = { text, at }

    // One letter, however often it is pressed, cycles to the next item that starts with it.
    // A longer search may go on matching the current item.
    const isCycling = text.replaceAll(letter, '') === ''
    const current = items.findIndex((item) => item === event.target)
    const start = isCycling ? current + 1 : Math.max(current, 0)
    return [...items.slice(start), ...items.slice(0, start)].find((item) =>
      labelOf(item).startsWith(isCycling ? letter : text),
    )
  }
}
