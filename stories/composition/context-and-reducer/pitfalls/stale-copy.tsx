import { createContext, use, useId, useState, type ReactNode } from 'react'
import * as v from 'valibot'
import {
  CartProvider,
  useCart,
  useCartDispatch,
  type Notes,
} from 'react-pattern-catalog/patterns/cart'
import { errorMessage } from '#src/lib/error-message'
import { requestJson } from '#src/lib/request'
import { Button } from '#src/ui/button'
import { Input, Label } from '#src/ui/input'
import { Notice } from '#src/ui/notice'
import { Row, Stack, Text } from '#stories/support/demo/layout'
import { Pitfall } from '#stories/support/demo/pitfall'

type OnSaved = (field: keyof Notes, text: string) => void

const FIELDS = [
  { field: 'giftMessage', label: 'Gift message' },
  { field: 'deliveryNote', label: 'Delivery note' },
] as const
const NO_NOTES: Notes = { giftMessage: '', deliveryNote: '' }
const SavedNote = v.object({ text: v.string() })

/** Saves each field with a request of its own, and shows what the context then holds. */
function NotesForm(props: { apiUrl: string; saved: Notes; onSaved: OnSaved }): ReactNode {
  const { apiUrl, saved, onSaved } = props
  const [draft, setDraft] = useState({ giftMessage: 'Happy birthday', deliveryNote: 'Ring twice' })
  const [error, setError] = useState<string>()
  const id = useId()

  function saveBoth(): void {
    setError(undefined)
    for (const { field } of FIELDS) {
      const body = { text: draft[field] }
      requestJson(`${apiUrl}/notes/${field}`, SavedNote, { method: 'PUT', body }).then(
        ({ text }) => onSaved(field, text),
        (reason: unknown) => setError(errorMessage(reason)),
      )
    }
  }

  return (
    <>
      {FIELDS.map(({ field, label }) => (
        <Stack tight key={field}>
          <Label htmlFor={id + field}>{label}</Label>
          <Input
            id={id + field}
            aria-describedby={`${id}${field}-saved`}
            value={draft[field]}
            onChange={({ target: { value } }) => setDraft((old) => ({ ...old, [field]: value }))}
          />
          <Text muted id={`${id}${field}-saved`} role="status">
            {saved[field] ? `Saved: ${saved[field]}` : 'Nothing saved'}
          </Text>
        </Stack>
      ))}
      <Row>
        <Button onClick={saveBoth}>Save both</Button>
      </Row>
      {error && <Notice tone="danger">{error}</Notice>}
    </>
  )
}

const NotesContext = createContext<[Notes, (notes: Notes) => void]>([NO_NOTES, () => undefined])

function NotesProvider({ children }: { children: ReactNode }): ReactNode {
  return <NotesContext value={useState(NO_NOTES)}>{children}</NotesContext>
}

function BrokenNotes({ apiUrl }: { apiUrl: string }): ReactNode {
  // #region broken
  const [notes, setNotes] = use(NotesContext)
  // `notes` is stale: it is from before either request, so the second response undoes the first.
  const onSaved: OnSaved = (field, text) => setNotes({ ...notes, [field]: text })
  // #endregion
  return <NotesForm apiUrl={apiUrl} saved={notes} onSaved={onSaved} />
}

function FixedNotes({ apiUrl }: { apiUrl: string }): ReactNode {
  const { notes } = useCart()
  // #region fixed
  const dispatch = useCartDispatch()
  const onSaved: OnSaved = (field, text) => dispatch({ type: 'noteChanged', field, text })
  // #endregion
  return <NotesForm apiUrl={apiUrl} saved={notes} onSaved={onSaved} />
}

export function StaleCopyPitfall({ apiUrl }: { apiUrl: string }): ReactNode {
  return (
    <Pitfall
      why="Press Save both: each response writes back a stale copy of the state, so the later one overwrites the earlier."
      broken={
        <NotesProvider>
          <BrokenNotes apiUrl={apiUrl} />
        </NotesProvider>
      }
      fixed={
        <CartProvider ordersUrl={`${apiUrl}/orders`}>
          <FixedNotes apiUrl={apiUrl} />
        </CartProvider>
      }
    />
  )
}
