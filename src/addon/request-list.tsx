/** @jsxRuntime classic */
import React, { useRef, type ComponentProps } from 'react'
import { Badge, Button } from 'storybook/internal/components'
import { styled } from 'storybook/theming'
import type { Command, Row } from './messages'
import { layOutBars, type Bar } from './timeline'

const ACTIONS = [
  { title: 'Release', failure: undefined },
  { title: 'Fail with 500', failure: 'status' },
  { title: 'Drop', failure: 'drop' },
] as const

const List = styled.ol(({ theme }) => ({
  margin: 0,
  padding: 0,
  listStyle: 'none',
  fontSize: theme.typography.size.s2 - 1,
  li: {
    display: 'flex',
    flexWrap: 'wrap',
    alignItems: 'center',
    gap: '4px 12px',
    padding: '6px 15px',
    borderBottom: `1px solid ${theme.appBorderColor}`,
    '&:focus-visible': { outline: `2px solid ${theme.color.secondary}`, outlineOffset: -2 },
  },
  'code, pre': { font: `${theme.typography.size.s1}px/1.5 ${theme.typography.fonts.mono}` },
  pre: { margin: '4px 0', whiteSpace: 'pre-wrap' },
  summary: { cursor: 'pointer', color: theme.barTextColor },
}))

const Sent = styled.div({ flex: '1 1 240px', minWidth: 0, overflowWrap: 'anywhere' })

const Result = styled.div({ flex: '0 0 120px' })

const Track = styled.div(({ theme }) => ({
  flex: '1 1 140px',
  display: 'flex',
  height: 8,
  borderRadius: 4,
  background: theme.appBorderColor,
  div: { flexShrink: 0, minWidth: 4, borderRadius: 4, background: theme.color.secondary },
  '[data-status=warning]': { background: theme.color.warning },
  '[data-status=negative]': { background: theme.color.negative },
  '[data-status=neutral]': { background: theme.barTextColor },
}))

const End = styled.div(({ theme }) => ({
  flex: '0 0 250px',
  display: 'flex',
  alignItems: 'center',
  gap: 6,
  minHeight: 28,
  color: theme.barTextColor,
  fontVariantNumeric: 'tabular-nums',
}))

function resultOf({
  heldAt,
  outcome,
  status,
}: Row): [string, ComponentProps<typeof Badge>['status']] {
  if (heldAt) return [heldAt === 'request' ? 'Request held' : 'Response held', 'warning']
  if (outcome === 'pending') return ['Pending', 'neutral']
  if (outcome === 'aborted') return ['Aborted', 'neutral']
  if (outcome === 'dropped') return ['Dropped', 'negative']
  return [String(status), status !== undefined && status < 400 ? 'positive' : 'negative']
}

type Send = (command: Command) => void

function RequestRow({ row, bar, send }: { row: Row; bar?: Bar; send: Send }): React.ReactNode {
  const item = useRef<HTMLLIElement>(null)
  const name = `${row.method} ${row.url}`
  const [result, status] = resultOf(row)
  return (
    <li ref={item} tabIndex={-1}>
      <Sent>
        <code>{name}</code>
        {row.body && (
          <details>
            <summary>Request body</summary>
            <pre>{row.body}</pre>
          </details>
        )}
      </Sent>
      <Result>
        <Badge status={status}>{result}</Badge>
      </Result>
      <Track aria-hidden>
        {bar && (
          <div
            data-status={status}
            style={{
              marginInlineStart: `min(${bar.start * 100}%, 100% - 4px)`,
              width: `${bar.length * 100}%`,
            }}
          />
        )}
      </Track>
      <End>
        {row.endMs !== undefined && `${Math.round(row.endMs - row.startMs).toLocaleString()} ms`}
        {row.heldAt &&
          ACTIONS.map(({ title, failure }) => (
            <Button
              key={title}
              ariaLabel={`${title}: ${name}`}
              disableAllTooltips
              onClick={({ currentTarget }) => {
                // The button is about to go, and would take the focus with it.
                if (currentTarget === document.activeElement) item.current?.focus()
                send({ type: 'release', id: row.id, failure })
              }}
            >
              {title}
            </Button>
          ))}
      </End>
    </li>
  )
}

export function RequestList(props: { rows: Row[]; nowMs: number; send: Send }): React.ReactNode {
  const { rows, nowMs, send } = props
  const bars = layOutBars(rows, nowMs)
  return (
    <List aria-label="Requests">
      {rows.map((row, index) => (
        <RequestRow key={row.id} row={row} bar={bars[index]} send={send} />
      ))}
    </List>
  )
}
