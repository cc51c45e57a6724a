export { Menu, type MenuProps } from './menu'
export { MenuButton, type MenuButtonProps } from './menu-button'
export { MenuItem, MenuSeparator, type MenuItemProps } from './menu-item'
export { MenuList, type MenuListProps } from './menu-list'
