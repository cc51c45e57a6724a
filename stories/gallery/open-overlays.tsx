import type { ReactNode } from 'react'
import { Dialog, type DialogProps } from 'react-pattern-catalog/patterns/dialog'
import {
  Menu,
  MenuButton,
  MenuItem,
  MenuList,
  MenuSeparator,
} from 'react-pattern-catalog/patterns/menu'
import { TextField } from 'react-pattern-catalog/patterns/text-field'
import { Button } from '#src/ui/button'
import { Icon } from '#src/ui/icon'
import { Notice } from '#src/ui/notice'
import { Spinner } from '#src/ui/spinner'
import { Row, Stack, Text } from '#stories/support/demo/layout'
import { Frame } from './frame'

// The stories of these two wait for a click, so the Gallery opens them itself.

function openDialog(title: string, content: ReactNode, props?: Partial<DialogProps>): ReactNode {
  return (
    <Frame label={`An open dialog: ${title}`}>
      <Dialog open title={title} {...props}>
        <Stack>{content}</Stack>
      </Dialog>
    </Frame>
  )
}

const actions = (label: string, variant: 'primary' | 'danger'): ReactNode => (
  <Row style={{ justifyContent: 'end' }}>
    <Button>Cancel</Button>
    <Button variant={variant}>{label}</Button>
  </Row>
)

export const OPEN_DIALOGS: Record<string, ReactNode> = {
  Open: openDialog(
    'Invite a colleague',
    <>
      <TextField label="Email" defaultValue="amara@example.com" />
      {actions('Send invitation', 'primary')}
    </>,
  ),
  Confirmation: openDialog('Delete this page?', actions('Delete', 'danger'), {
    role: 'alertdialog',
    description: 'Its 14 comments will be deleted too.',
  }),
  Loading: openDialog(
    'Earlier versions',
    <Row>
      <Spinner /> Looking for versions…
    </Row>,
  ),
  Empty: openDialog('Earlier versions', <Text muted>This page has not been changed yet.</Text>),
  Failed: openDialog(
    'Earlier versions',
    <Notice tone="danger" action={<Button size="sm">Try again</Button>}>
      The archive is offline.
    </Notice>,
  ),
  'Long text': openDialog(
    'Everything that has changed since you last signed in',
    [
      'opens large catalogues faster',
      'prints crop marks',
      'exports to PDF/X',
      'checks spelling in Welsh',
    ].map((change, age) => (
      <Text key={change}>
        <strong>Version 3.{12 - age}</strong> {change}, and fixes several bugs that you reported.
      </Text>
    )),
  ),
}

function openMenu(name: string, items: ReactNode): ReactNode {
  return (
    <Frame label={`An open menu: ${name}`}>
      <Menu open>
        <MenuButton>
          {name} <Icon name="chevron-down" />
        </MenuButton>
        <MenuList>{items}</MenuList>
      </Menu>
    </Frame>
  )
}

export const OPEN_MENUS: Record<string, ReactNode> = {
  'Open, with a disabled item': openMenu(
    'Invoice',
    <>
      <MenuItem>
        <Icon name="pencil" /> Rename
      </MenuItem>
      <MenuItem>
        <Icon name="plus" /> Duplicate
      </MenuItem>
      <MenuItem disabled>
        <Icon name="lock" /> Send for signing
      </MenuItem>
      <MenuSeparator />
      <MenuItem>
        <Icon name="trash" /> Delete
      </MenuItem>
    </>,
  ),
  'More items than fit': openMenu(
    'Year',
    Array.from({ length: 20 }, (_, age) => <MenuItem key={age}>{2026 - age}</MenuItem>),
  ),
  'Long text': openMenu(
    'Move to',
    <>
      <MenuItem>Drafts</MenuItem>
      <MenuItem>Invoices that are waiting for a purchase order from the customer</MenuItem>
      <MenuItem>Paid in the last financial year</MenuItem>
    </>,
  ),
}
