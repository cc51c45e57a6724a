import { useLayoutEffect, useRef, useState } from 'react'
import { flushSync } from 'react-dom'
import { neighboursOf } from '../../lib/compound'
import { activeElementOf, isFocusLost } from '../../lib/dom'
import { useEffectEvent } from '../../lib/use-effect-event'
import { readTabs, type TabInfo } from './dom'

interface Options {
  list: HTMLElement | null
  /** The value that was asked for, which may have no tab. */
  requested: string | undefined
  setRequested: (value: string) => void
  /** The tab or panel that has the focus, or had it until it was removed or hidden. */
  focused: HTMLElement | undefined
  onFocusLost: () => void
}

function findEnabled(value: string | undefined, tabs: TabInfo[]): TabInfo | undefined {
  return tabs.find((tab) => tab.value === value && !tab.disabled)
}

/** The nearest enabled neighbour in the previous order, or else the first enabled tab. Never a hidden one. */
function findReplacement(
  value: string | undefined,
  before: TabInfo[],
  now: TabInfo[],
): TabInfo | undefined {
  const order = before.map((tab) => tab.value)
  const candidates = [...neighboursOf(value, order), ...now.map((tab) => tab.value)]
  return candidates.map((candidate) => findEnabled(candidate, now)).find((tab) => tab?.shown)
}

function isUnavailable(part: HTMLElement): boolean {
  return !part.isConnected || part.matches('[hidden], [aria-disabled="true"]')
}

/** Returns the value to show, and moves selection and focus when their tab is removed or disabled. */
export function useSelection({
  list,
  requested,
  setRequested,
  focused,
  onFocusLost,
}: Options): string | undefined {
  const [fallback, setFallback] = useState<{ replaces: string | undefined; value: string }>()
  const selected = fallback && fallback.replaces === requested ? fallback.value : requested
  const previousTabs = useRef<TabInfo[]>([])

  function syncSelection(before: TabInfo[], now: TabInfo[]): TabInfo | undefined {
    if (fallback && findEnabled(requested, now)) setFallback(undefined)
    const current = findEnabled(requested, now) ?? findEnabled(selected, now)
    if (current) return current

    const replacement = findReplacement(selected, before, now)
    if (!replacement) return undefined
    setFallback({ replaces: requested, value: replacement.value })
    // A tab that has not rendered yet may still appear, so only losing a tab changes the value.
    if (findEnabled(selected, before)) setRequested(replacement.value)
    return replacement
  }

  const syncWithTabs = useEffectEvent(() => {
    if (!list) return
    const before = previousTabs.current
    const now = readTabs(list)
    previousTabs.current = now
    const current = syncSelection(before, now)

    if (!focused || !isUnavailable(focused)) return
    onFocusLost()
    if (!isFocusLost(list) && !focused.contains(activeElementOf(list))) return
    const wasUnselectedTab = focused.getAttribute('aria-selected') === 'false'
    const replacement = wasUnselectedTab
      ? findReplacement(focused.dataset.value, before, now)
      : current
    const target = replacement?.element ?? list
    target.focus()
  })

  // Only the DOM knows which tabs exist, so look after each render, before the browser paints.
  useLayoutEffect(() => syncWithTabs())

  // A wrapper with state of its own can change the tabs without re-rendering `Tabs`.
  useLayoutEffect(() => {
    if (!list) return
    const observer = new MutationObserver(() => flushSync(() => syncWithTabs()))
    observer.observe(list, {
      subtree: true,
      childList: true,
      attributeFilter: ['aria-disabled', 'data-value', 'hidden'],
    })
    return () => observer.disconnect()
  }, [list])

  return selected
}
