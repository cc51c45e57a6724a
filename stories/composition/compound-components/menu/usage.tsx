import { useState, type ReactNode } from 'react'
import {
  Menu,
  MenuButton,
  MenuItem,
  MenuList,
  MenuSeparator,
} from 'react-pattern-catalog/patterns/menu'
import 'react-pattern-catalog/styles.css'

export default function App(): ReactNode {
  const [copies, setCopies] = useState(1)
  return (
    <>
      <Menu>
        <MenuButton>Actions</MenuButton>
        <MenuList>
          <MenuItem onSelect={() => setCopies(copies + 1)}>Duplicate</MenuItem>
          <MenuSeparator />
          <MenuItem disabled={copies === 1} onSelect={() => setCopies(1)}>
            Delete duplicates
          </MenuItem>
        </MenuList>
      </Menu>
      <p role="status">Copies of the lease: {copies}</p>
    </>
  )
}
