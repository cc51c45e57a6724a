export type { Placement } from '@floating-ui/react-dom'
export { Menu, type MenuProps } from './menu'
export { MenuButton, type MenuButtonProps } from './menu-button'
export {
  MenuCheckboxItem,
  MenuRadioGroup,
  MenuRadioItem,
  type MenuCheckboxItemProps,
  type MenuRadioGroupProps,
  type MenuRadioItemProps,
} from './menu-checkable-items'
export { MenuItem, MenuSeparator, type MenuItemProps } from './menu-item'
export { MenuLinkItem, type MenuLinkItemProps } from './menu-link-item'
export { MenuList, type MenuListProps } from './menu-list'
