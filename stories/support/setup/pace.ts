import type { StoryContext } from '@storybook/react-vite'
import { userEvent } from 'storybook/test'
import { latency } from '#src/network/timing'

const PAUSE_MS = 700
const ACTIONS = [
  'clear',
  'click',
  'dblClick',
  'hover',
  'keyboard',
  'paste',
  'pointer',
  'selectOptions',
  'tab',
  'type',
  'unhover',
  'upload',
]

/** An animation changes no attribute and adds no element, so the story's checks cannot see it. */
function mark(element: Element): void {
  const ring = { outline: '3px dashed var(--rpc-warning)', outlineOffset: '3px' }
  element.scrollIntoView({ block: 'nearest' })
  element.animate([ring, ring], { duration: PAUSE_MS, id: 'pace-mark' })
}

/** At the toolbar's human pace, makes each step and action wait, and each action mark its element. */
export function pace(
  context: Pick<StoryContext, 'abortSignal' | 'globals' | 'step' | 'userEvent'>,
): void {
  // Storybook leaves it empty where there is no clipboard, as on an origin that is not secure.
  const user = Object.keys(context.userEvent).length > 0 ? context.userEvent : userEvent.setup()
  context.userEvent = user
  if (context.globals.pace !== 'human') return

  // Some steps dispatch events of their own, such as a pen's.
  const { step } = context
  context.step = async (label, play) => {
    await latency(PAUSE_MS)
    await step(label, play)
  }

  const slowed = ACTIONS.map((name) => {
    const act = Reflect.get(user, name) as (...args: unknown[]) => Promise<unknown>
    async function slowly(...args: unknown[]): Promise<unknown> {
      const target = args[0] instanceof Element ? args[0] : document.activeElement
      if (target && target !== document.body) mark(target)
      await latency(PAUSE_MS)
      context.abortSignal.throwIfAborted()
      return act(...args)
    }
    return [name, slowly] as const
  })
  context.userEvent = { ...user, ...Object.fromEntries(slowed) }
}
