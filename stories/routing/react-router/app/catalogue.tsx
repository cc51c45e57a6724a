import { useEffect, useEffectEvent, useRef, type ReactNode } from 'react'
import {
  NavigationType,
  NavLink,
  Outlet,
  useLoaderData,
  useLocation,
  useNavigation,
  useNavigationType,
  useSearchParams,
} from 'react-router'
import * as v from 'valibot'
import { Button } from '#src/ui/button'
import { Input } from '#src/ui/input'
import { Chip } from '#stories/support/demo/chips'
import { Stack, Text } from '#stories/support/demo/layout'
import { Book, get, type Args } from './api'
import styles from './app.module.css'

export const loadBooks = (args: Args): Promise<Book[]> =>
  get(args, `/books${args.url.search}`, v.array(Book))

function useFilters(): [URLSearchParams, (name: string, value: string) => void] {
  const [current, setParams] = useSearchParams()
  // The URL changes only once the data has loaded. A control should not wait for that.
  const next = useNavigation().location
  const params = next ? new URLSearchParams(next.search) : current

  function set(name: string, value: string): void {
    const changed = new URLSearchParams(params)
    if (value) changed.set(name, value)
    else changed.delete(name)
    setParams(changed)
  }
  return [params, set]
}

function Filters(): ReactNode {
  const [params, set] = useFilters()

  // The URL fills the box, except while someone is typing in it.
  const input = useRef<HTMLInputElement>(null)
  const q = useSearchParams()[0].get('q') ?? ''
  const isBackOrForward = useNavigationType() === NavigationType.Pop
  const fill = useEffectEvent((text: string) => {
    if (input.current && (isBackOrForward || document.activeElement !== input.current))
      input.current.value = text
  })
  useEffect(() => fill(q), [q])

  return (
    <form
      className={styles.filters}
      onSubmit={(event) => {
        event.preventDefault()
        set('q', input.current?.value ?? '')
      }}
    >
      <Input ref={input} type="search" aria-label="Search" placeholder="Title or author" />
      <Button type="submit">Find</Button>
      <Chip
        type="checkbox"
        checked={params.has('shelf')}
        onChange={(event) => set('shelf', event.target.checked ? '1' : '')}
      >
        On the shelf
      </Chip>
    </form>
  )
}

export function Catalogue(): ReactNode {
  const books = useLoaderData<typeof loadBooks>()
  const { search } = useLocation()
  return (
    <Stack>
      <h2 data-route-heading>Catalogue</h2>
      <Filters />
      <div className={styles.split}>
        {books.length === 0 ? (
          <Text muted>No book matches.</Text>
        ) : (
          <ul aria-label="Books">
            {books.map(({ id, title }) => (
              <li key={id}>
                <NavLink to={{ pathname: encodeURIComponent(id), search }}>{title}</NavLink>
              </li>
            ))}
          </ul>
        )}
        <Outlet />
      </div>
    </Stack>
  )
}

export function ChooseABook(): ReactNode {
  return <Text muted>Choose a book.</Text>
}
