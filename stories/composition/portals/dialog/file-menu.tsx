import { useId, useState, type ReactNode } from 'react'
import { Dialog } from 'react-pattern-catalog/patterns/dialog'
import { Menu, MenuButton, MenuItem, MenuList } from 'react-pattern-catalog/patterns/menu'
import { Button } from '#src/ui/button'
import { Card, Row } from '#stories/support/demo/layout'
import { Actions } from '../actions'

/** Unmounts its focused item without refocusing its button, as many menus do. */
function MenuThatLosesFocus({ onSelect }: { onSelect: () => void }): ReactNode {
  const id = useId()
  const [open, setOpen] = useState(false)
  return (
    <>
      <Button
        aria-haspopup="menu"
        aria-expanded={open}
        aria-controls={open ? id : undefined}
        onClick={() => setOpen(!open)}
      >
        More
      </Button>
      {open && (
        <div id={id} role="menu" aria-label="More">
          <Button
            role="menuitem"
            variant="ghost"
            autoFocus
            onClick={() => {
              setOpen(false)
              onSelect()
            }}
          >
            Properties…
          </Button>
        </div>
      )}
    </>
  )
}

export function FileMenu(): ReactNode {
  const [open, setOpen] = useState(false)
  return (
    <Card>
      <Row>
        <Menu>
          <MenuButton>File</MenuButton>
          <MenuList>
            <MenuItem onSelect={() => setOpen(true)}>Properties…</MenuItem>
          </MenuList>
        </Menu>
        <MenuThatLosesFocus onSelect={() => setOpen(true)} />
      </Row>
      <Dialog
        title="Properties"
        description="Spring catalogue.pdf has 48 pages and takes 12 MB."
        open={open}
        onOpenChange={setOpen}
      >
        <Actions>
          <Button onClick={() => setOpen(false)}>Done</Button>
        </Actions>
      </Dialog>
    </Card>
  )
}
