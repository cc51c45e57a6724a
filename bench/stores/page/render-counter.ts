/** The part of React's internal tree that its DevTools also read. A production build has it too. */
interface Fiber {
  tag: number
  flags: number
  memoizedProps: { 'data-row'?: string } | null
  alternate: Fiber | null
  child: Fiber | null
  sibling: Fiber | null
}

// Function, class, forwardRef and memo.
const COMPONENT_TAGS = [0, 1, 11, 15]
const PERFORMED_WORK = 1

let rendered: Set<Fiber> | undefined

function visit(fiber: Fiber, seen: Set<Fiber>): void {
  const { tag, flags, alternate } = fiber
  const didRender = COMPONENT_TAGS.includes(tag) && (flags & PERFORMED_WORK) !== 0
  // A component has two fibers, which take turns.
  if (didRender && !(alternate && seen.has(alternate))) seen.add(fiber)
  if (fiber.child === alternate?.child) return
  for (let child = fiber.child; child; child = child.sibling) visit(child, seen)
}

Object.assign(window, {
  __REACT_DEVTOOLS_GLOBAL_HOOK__: {
    supportsFiber: true,
    inject: () => 1,
    onCommitFiberRoot(_renderer: number, root: { current: Fiber }) {
      if (rendered) visit(root.current, rendered)
    },
  },
})

/** Counts each component once, however often it rendered: how often depends on timing. */
export async function whatRenders(
  act: () => Promise<void>,
): Promise<{ components: number; rows: number }> {
  const seen = (rendered = new Set<Fiber>())
  await act()
  rendered = undefined
  // A row's view returns the row's element. A component that only subscribes for it does not.
  const rows = new Set([...seen].flatMap(({ child }) => child?.memoizedProps?.['data-row'] ?? []))
  if (seen.size === 0) throw new Error('No render was seen. Have React’s internals changed?')
  return { components: seen.size, rows: rows.size }
}
