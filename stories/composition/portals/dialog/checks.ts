import { expect, screen, waitFor } from 'storybook/test'
import { button, field, openDialogs, pageIsLocked } from '../queries'

/** The stories run these checks with simulated input, and real-input.test.tsx with real keys. */
export interface User {
  click: (element: Element) => Promise<void>
  keyboard: (keys: string) => Promise<void>
}

const expectOpen = (...titles: string[]): Promise<void> =>
  waitFor(() => expect(openDialogs()).toEqual(titles))

const expectFocus = (name: string): Promise<void> =>
  waitFor(() => expect(button(name)).toHaveFocus())

async function openBoth(user: User): Promise<void> {
  await user.click(button('Manage Joost'))
  await user.keyboard('{Tab}{Enter}')
  await expectOpen('Joost de Wit', 'Remove Joost?')
  await expectFocus('Keep')
  await expect(pageIsLocked()).toBe(true)
}

export async function tabStaysInside(user: User): Promise<void> {
  await user.click(button('Invite'))
  await expect(field('Email')).toHaveFocus()
  await user.keyboard('{Shift>}{Tab}{/Shift}')
  await expectFocus('Close')
  await user.keyboard('{Tab}')
  await expect(field('Email')).toHaveFocus()
  await user.keyboard('{Escape}')
  await expectOpen()
  await expectFocus('Invite')
}

export async function escapeClosesTheTop(user: User): Promise<void> {
  await openBoth(user)
  await user.keyboard('{Escape}')
  await expectOpen('Joost de Wit')
  await expectFocus('Remove from project')
  await expect(pageIsLocked()).toBe(true)

  await user.keyboard('{Escape}')
  await expectOpen()
  await expectFocus('Manage Joost')
  await expect(pageIsLocked()).toBe(false)
}

export async function lowerClosesFirst(user: User): Promise<void> {
  await openBoth(user)
  await user.click(button('Close his details'))
  await expectOpen('Remove Joost?')
  await expect(pageIsLocked()).toBe(true)

  await user.keyboard('{Escape}')
  await expectOpen()
  await expectFocus('Manage Joost')
  await expect(pageIsLocked()).toBe(false)
}

export async function bothUnmount(user: User): Promise<void> {
  await openBoth(user)
  await user.keyboard('{Tab}{Enter}')
  await expectOpen()
  await expectFocus('Add him again')
  await expect(pageIsLocked()).toBe(false)
}

export async function outerFormGetsNoEvents(user: User, submit = '{Enter}'): Promise<void> {
  await user.click(button('New client'))
  await user.keyboard('Okafor')
  await user.click(button('Clear'))
  await user.click(field('Company'))
  await user.keyboard(`Okafor Print${submit}`)
  await expectOpen()
  await expect(screen.getByRole('heading', { name: 'Invoice for Okafor Print' })).toBeVisible()
  await expect(screen.getByRole('status')).toHaveTextContent('Draft')

  await user.click(button('Send invoice'))
  await expect(screen.getByRole('status')).toHaveTextContent('Sent')
}

export async function focusReturnsToMenuButton(user: User): Promise<void> {
  for (const name of ['File', 'More']) {
    await user.click(button(name))
    await waitFor(() => expect(screen.getByRole('menuitem')).toHaveFocus())
    await user.keyboard('{Enter}')
    await expectOpen('Properties')
    await expectFocus('Done')
    await user.keyboard('{Escape}')
    await expectOpen()
    await expectFocus(name)
  }
}
