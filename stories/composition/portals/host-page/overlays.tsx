import type { ComponentProps, ReactNode } from 'react'
import { Dialog } from 'react-pattern-catalog/patterns/dialog'
import { Menu, MenuButton, MenuItem, MenuList } from 'react-pattern-catalog/patterns/menu'
import { ToastProvider, useToast } from 'react-pattern-catalog/patterns/toast'
import { Tooltip } from 'react-pattern-catalog/patterns/tooltip'

type ActionsProps = ComponentProps<typeof Menu> & { list?: ComponentProps<typeof MenuList> }

export const Actions = ({ children, list, ...props }: ActionsProps): ReactNode => (
  <Menu {...props}>
    <MenuButton>Actions</MenuButton>
    <MenuList {...list}>
      <MenuItem>Copy</MenuItem>
      {children}
      <MenuItem>Move</MenuItem>
    </MenuList>
  </Menu>
)

export const Hint = (props: object): ReactNode => (
  <Tooltip asChild content="Kept for 30 days" delayMs={0} {...props}>
    <button>Delete</button>
  </Tooltip>
)

export const Settings = (props: object): ReactNode => (
  <Dialog title="Settings" trigger={<button>Open</button>} {...props} />
)

export function Save(): ReactNode {
  const toast = useToast()
  return <button onClick={() => toast.show({ message: 'Saved' })}>Save</button>
}

export const Toasts = ({ children = <Save />, ...props }: { children?: ReactNode }): ReactNode => (
  <ToastProvider {...props}>{children}</ToastProvider>
)
