/** @jsxRuntime classic */
import React, { useEffect, useState } from 'react'
import { Button, EmptyTabContent, Form } from 'storybook/internal/components'
import { useChannel, useStorybookState } from 'storybook/manager-api'
import { styled } from 'storybook/theming'
import type { Profile } from '../mocks/profiles'
import { COMMAND, SNAPSHOT, type Command, type Snapshot } from './messages'
import { RequestList } from './request-list'

const PROFILES: { value: Profile; title: string }[] = [
  { value: 'instant', title: 'Instant' },
  { value: 'realistic', title: 'Realistic' },
  { value: 'slow', title: 'Slow' },
  { value: 'flaky', title: 'Flaky' },
  { value: 'offline', title: 'Offline' },
]

const HOLDS = [
  { stage: 'request', title: 'Hold requests' },
  { stage: 'reply', title: 'Hold responses' },
] as const

const Controls = styled.div(({ theme }) => ({
  position: 'sticky',
  top: 0,
  zIndex: 1,
  display: 'flex',
  flexWrap: 'wrap',
  alignItems: 'center',
  gap: '6px 16px',
  padding: '6px 15px',
  borderBottom: `1px solid ${theme.appBorderColor}`,
  background: theme.background.content,
  fontSize: theme.typography.size.s2 - 1,
  label: { display: 'flex', alignItems: 'center', gap: 6, minHeight: 28, whiteSpace: 'nowrap' },
  '[role=status]': { marginInlineStart: 'auto', color: theme.barTextColor },
}))

// Otherwise a click on Release would close the autocomplete that is waiting for that response.
function keepFocusInStory(event: React.MouseEvent): void {
  if (event.target instanceof Element && event.target.closest('button')) event.preventDefault()
}

export function Panel(): React.ReactNode {
  const { storyId } = useStorybookState()
  const [snapshot, setSnapshot] = useState<Snapshot>()
  const emit = useChannel({ [SNAPSHOT]: setSnapshot })
  const send = (command: Command): void => emit(COMMAND, command)

  // The story may have made requests before the panel was opened.
  useEffect(() => emit(COMMAND, { type: 'report' } satisfies Command), [emit])

  if (snapshot?.storyId !== storyId) return <EmptyTabContent title="Waiting for the story" />
  if (!snapshot.hasMsw) {
    return (
      <EmptyTabContent
        title="MSW was not found"
        description="List this addon after msw-storybook-addon, version 3 or later."
      />
    )
  }

  const { settings, rows, nowMs } = snapshot
  const held = rows.filter((row) => row.heldAt).length
  return (
    <section aria-label="Network" onMouseDown={keepFocusInStory}>
      <Controls>
        {HOLDS.map(({ stage, title }) => (
          <label key={stage}>
            <Form.Checkbox
              checked={settings.hold[stage]}
              onChange={({ target }) => {
                // The story's frame confirms it a moment later.
                const hold = { ...settings.hold, [stage]: target.checked }
                setSnapshot({ ...snapshot, settings: { ...settings, hold } })
                send({ type: 'hold', stage, on: target.checked })
              }}
            />
            {title}
          </label>
        ))}
        <label>
          Profile
          <Form.Select
            value={settings.profile ?? ''}
            onChange={({ currentTarget }) => {
              const profile = PROFILES.find(({ value }) => value === currentTarget.value)?.value
              setSnapshot({ ...snapshot, settings: { ...settings, profile } })
              send({ type: 'profile', profile })
            }}
          >
            <option value="">As in the story</option>
            {PROFILES.map(({ value, title }) => (
              <option key={value} value={value}>
                {title}
              </option>
            ))}
          </Form.Select>
        </label>
        <Button
          ariaLabel={false}
          disabled={held === 0}
          onClick={() => send({ type: 'releaseAll' })}
        >
          Release all
        </Button>
        <span role="status">{held > 0 ? `${held} held` : 'Nothing held'}</span>
      </Controls>
      {rows.length > 0 ? (
        <RequestList rows={rows} nowMs={nowMs} send={send} />
      ) : (
        <EmptyTabContent
          title="No requests yet"
          description="Requests that match an MSW handler appear here. To hold the first one, turn on a hold and reload the story."
        />
      )}
    </section>
  )
}
