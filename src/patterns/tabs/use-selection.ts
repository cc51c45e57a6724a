import { useEffectEvent, useLayoutEffect, useRef, useState } from 'react'
import { flushSync } from 'react-dom'
import { neighboursOf } from '../../lib/compound'
import { readTabs, type TabInfo } from './dom'

interface Options {
  list: HTMLElement | null
  /** The value that was asked for, which may have no tab. */
  wanted: string | undefined
  setWanted: (value: string) => void
  /** The tab or panel that has the focus, or had it until it went away. */
  focused: HTMLElement | undefined
  onFocusLost: () => void
}

function usable(value: string | undefined, tabs: TabInfo[]): TabInfo | undefined {
  return tabs.find((tab) => tab.value === value && !tab.disabled)
}

/** The nearest tab, by the old order, that can take over. Failing that, the first that can. */
function heirOf(value: string | undefined, before: TabInfo[], now: TabInfo[]): TabInfo | undefined {
  const order = before.map((tab) => tab.value)
  const candidates = [...neighboursOf(value, order), ...now.map((tab) => tab.value)]
  return candidates.map((candidate) => usable(candidate, now)).find(Boolean)
}

function isGone(part: HTMLElement): boolean {
  return !part.isConnected || part.matches('[hidden], [aria-disabled="true"]')
}

/** Gives the value to show, and keeps selection and focus on real tabs as tabs come and go. */
export function useSelection({
  list,
  wanted,
  setWanted,
  focused,
  onFocusLost,
}: Options): string | undefined {
  const [standIn, setStandIn] = useState<{ replaces: string | undefined; value: string }>()
  const selected = standIn && standIn.replaces === wanted ? standIn.value : wanted
  const lastSeen = useRef<TabInfo[]>([])

  function mendSelection(before: TabInfo[], now: TabInfo[]): TabInfo | undefined {
    if (standIn && usable(wanted, now)) setStandIn(undefined)
    const current = usable(wanted, now) ?? usable(selected, now)
    if (current) return current

    const heir = heirOf(selected, before, now)
    if (!heir) return undefined
    setStandIn({ replaces: wanted, value: heir.value })
    // A tab that was never there may still be on its way, so only a loss changes the value.
    if (usable(selected, before)) setWanted(heir.value)
    return heir
  }

  const mend = useEffectEvent(() => {
    if (!list) return
    const before = lastSeen.current
    const now = readTabs(list)
    lastSeen.current = now
    const current = mendSelection(before, now)

    if (!focused || !isGone(focused)) return
    onFocusLost()
    const active = document.activeElement
    if (active !== document.body && !focused.contains(active)) return
    const wasUnselectedTab = focused.getAttribute('aria-selected') === 'false'
    const heir = wasUnselectedTab ? heirOf(focused.dataset.value, before, now) : current
    const target = heir?.element ?? list
    target.focus()
  })

  // Only the DOM knows which tabs exist, so look after each render, before the browser paints.
  useLayoutEffect(() => mend())

  // A wrapper with state of its own can change the tabs without rendering `Tabs`.
  useLayoutEffect(() => {
    if (!list) return
    const observer = new MutationObserver(() => flushSync(() => mend()))
    observer.observe(list, {
      subtree: true,
      childList: true,
      attributeFilter: ['aria-disabled', 'data-value', 'hidden'],
    })
    return () => observer.disconnect()
  }, [list])

  return selected
}
