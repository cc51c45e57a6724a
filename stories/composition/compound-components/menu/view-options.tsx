import { useState, type ReactNode } from 'react'
import {
  Menu,
  MenuButton,
  MenuCheckboxItem,
  MenuLinkItem,
  MenuList,
  MenuRadioGroup,
  MenuRadioItem,
  MenuSeparator,
} from 'react-pattern-catalog/patterns/menu'
import { Icon } from '#src/ui/icon'
import { Row } from '#stories/support/demo/layout'

export function ViewOptions(): ReactNode {
  const [archived, setArchived] = useState(false)
  const [previews, setPreviews] = useState(true)
  const [order, setOrder] = useState('newest')
  return (
    <Row>
      <Menu>
        <MenuButton>
          View <Icon name="chevron-down" />
        </MenuButton>
        <MenuList>
          <MenuCheckboxItem checked={archived} onCheckedChange={setArchived} closeOnSelect={false}>
            Show archived
          </MenuCheckboxItem>
          <MenuCheckboxItem checked={previews} onCheckedChange={setPreviews} closeOnSelect={false}>
            Show previews
          </MenuCheckboxItem>
          <MenuSeparator />
          <MenuRadioGroup aria-label="Order" value={order} onValueChange={setOrder}>
            <MenuRadioItem value="newest">Newest first</MenuRadioItem>
            <MenuRadioItem value="largest">Largest first</MenuRadioItem>
          </MenuRadioGroup>
          <MenuSeparator />
          <MenuLinkItem href="https://www.w3.org/WAI/ARIA/apg/patterns/menubar/" target="_blank">
            About menus
          </MenuLinkItem>
        </MenuList>
      </Menu>
    </Row>
  )
}
