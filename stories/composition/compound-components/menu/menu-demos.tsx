import { useId, useRef, useState, type ReactNode } from 'react'
import { Menu, MenuButton, MenuItem, MenuList } from 'react-pattern-catalog/patterns/menu'
import { Button } from '#src/ui/button'
import { Icon } from '#src/ui/icon'
import { Heading, Row, Stack } from '#stories/support/demo/layout'
import styles from './menu-demos.module.css'

/** A menu that opens a native dialog, which has a menu of its own. */
export function SharingDialog(): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null)
  const titleId = useId()
  const [access, setAccess] = useState('Can view')
  return (
    <Row>
      <Menu>
        <MenuButton>
          Actions <Icon name="chevron-down" />
        </MenuButton>
        <MenuList>
          <MenuItem onSelect={() => dialog.current?.showModal()}>Share…</MenuItem>
        </MenuList>
      </Menu>
      <dialog ref={dialog} aria-labelledby={titleId} className={styles.dialog}>
        <Stack>
          <Heading id={titleId}>Share with Priya Nair</Heading>
          <Row spread>
            <Menu>
              <MenuButton>
                {access} <Icon name="chevron-down" />
              </MenuButton>
              <MenuList>
                {['Can view', 'Can comment', 'Can edit'].map((level) => (
                  <MenuItem key={level} onSelect={() => setAccess(level)}>
                    {level}
                  </MenuItem>
                ))}
              </MenuList>
            </Menu>
            <Button variant="primary" onClick={() => dialog.current?.close()}>
              Done
            </Button>
          </Row>
        </Stack>
      </dialog>
    </Row>
  )
}

const SEARCHES = ['Flats in Leith', 'Écoles near Lyon', 'Garden offices']

/** Removable items, in a menu that its parent opens and closes. */
export function RecentSearches(): ReactNode {
  const [open, setOpen] = useState(false)
  const [searches, setSearches] = useState(SEARCHES)
  return (
    <Row>
      <Menu open={open} onOpenChange={setOpen}>
        <MenuButton>
          Recent searches <Icon name="chevron-down" />
        </MenuButton>
        <MenuList>
          {searches.map((search) => (
            <MenuItem
              key={search}
              aria-keyshortcuts="Delete"
              onKeyDown={({ key }) => {
                if (key !== 'Delete') return
                setSearches(searches.filter((other) => other !== search))
                if (searches.length === 1) setOpen(false)
              }}
            >
              {search}
            </MenuItem>
          ))}
          {searches.length === 0 && <MenuItem disabled>No recent searches</MenuItem>}
        </MenuList>
      </Menu>
      <Button
        variant="ghost"
        onClick={() => {
          setSearches(SEARCHES)
          setOpen(true)
        }}
      >
        Restore and show
      </Button>
    </Row>
  )
}

const YEARS = Array.from({ length: 60 }, (_, index) => 2026 - index)

/** More items than any screen has room for. */
export function Archive(): ReactNode {
  return (
    <Row>
      <Menu>
        <MenuButton>
          Annual reports <Icon name="chevron-down" />
        </MenuButton>
        <MenuList>
          <MenuItem>Every report since the society was founded, as one archive</MenuItem>
          {YEARS.map((year) => (
            <MenuItem key={year} textValue={String(year)}>
              Report for {year}
            </MenuItem>
          ))}
        </MenuList>
      </Menu>
    </Row>
  )
}
