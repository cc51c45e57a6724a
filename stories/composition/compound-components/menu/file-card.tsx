import { useState, type ReactNode } from 'react'
import {
  Menu,
  MenuButton,
  MenuItem,
  MenuList,
  MenuSeparator,
  type MenuListProps,
  type MenuProps,
} from 'react-pattern-catalog/patterns/menu'
import { Icon } from '#src/ui/icon'
import { Card, Heading, Row, Stack, Text } from '#stories/support/demo/layout'
import styles from './menu-demos.module.css'

export interface FileCardProps
  extends Omit<MenuProps, 'children'>, Pick<MenuListProps, 'placement'> {
  onAction?: (action: string) => void
}

/** A card that clips whatever leaves it, as cards with rounded corners often do. */
export function FileCard({ placement, onAction, ...props }: FileCardProps): ReactNode {
  const [status, setStatus] = useState('PDF, 2.4 MB')
  const choose = (action: string) => () => {
    setStatus(`You chose ${action}`)
    onAction?.(action)
  }
  return (
    <Card className={styles.clipping} role="group" aria-label="Flat lease">
      <Row spread>
        <Stack tight>
          <Heading>Flat lease</Heading>
          <Text muted role="status">
            {status}
          </Text>
        </Stack>
        <Menu {...props}>
          <MenuButton>
            Actions <Icon name="chevron-down" />
          </MenuButton>
          <MenuList placement={placement}>
            <MenuItem onSelect={choose('Download')}>Download</MenuItem>
            <MenuItem onSelect={choose('Duplicate')}>Duplicate</MenuItem>
            <MenuItem onSelect={choose('Send a copy')}>Send a copy</MenuItem>
            <MenuItem onSelect={choose('Send for signing')}>Send for signing</MenuItem>
            <MenuItem onSelect={choose('Rename')} disabled>
              Rename
            </MenuItem>
            <MenuSeparator />
            <MenuItem onSelect={choose('Archive')}>Archive</MenuItem>
          </MenuList>
        </Menu>
      </Row>
    </Card>
  )
}
