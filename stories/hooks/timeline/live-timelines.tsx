import { useCallback, useState, useSyncExternalStore, type ReactNode } from 'react'
import { Badge, type BadgeProps } from '#src/ui/badge'
import { Button } from '#src/ui/button'
import { Columns, Row, Text } from '#stories/support/demo/layout'
import { Panel } from '#stories/support/demo/panel'
import { Choice } from '#stories/support/demo/switches'
import { DevelopmentRoot } from '../development/development-root'
import { createEventLog, type EventLog } from './event-log'
import styles from './live-timelines.module.css'

export interface Column {
  title: string
  strict?: boolean
  render: (value: string, log: (text: string) => void) => ReactNode
}

function toneOf(call: string): BadgeProps['tone'] {
  if (/setup|DidMount/.test(call)) return 'success'
  if (/cleanup|WillUnmount/.test(call)) return 'warning'
  return 'neutral'
}

function Steps({ events, title }: { events: EventLog; title: string }): ReactNode {
  const steps = useSyncExternalStore(events.subscribe, events.steps)
  return (
    <ol aria-label="Timeline" className={styles.steps}>
      {steps.map(({ id, action, calls }) => {
        const own = calls.filter(({ column }) => column === title)
        return (
          <li key={id}>
            <strong>{action}</strong>
            <Row>
              {own.map(({ text }, index) => (
                <Badge key={index} tone={toneOf(text)} data-call>
                  {text}
                </Badge>
              ))}
              {own.length === 0 && <Text muted>No calls</Text>}
            </Row>
          </li>
        )
      })}
    </ol>
  )
}

interface TimelineProps extends Column {
  events: EventLog
  value: string
  mounted: boolean
}

function Timeline({ title, strict, render, events, value, mounted }: TimelineProps): ReactNode {
  const log = useCallback((text: string) => events.add(title, text), [events, title])
  return (
    <Panel title={title}>
      <div className={styles.result}>
        <DevelopmentRoot strict={strict}>{mounted && render(value, log)}</DevelopmentRoot>
        {!mounted && <Text muted>Not mounted.</Text>}
      </div>
      <Steps events={events} title={title} />
    </Panel>
  )
}

interface LiveTimelinesProps {
  /** The name of the prop that the visitor can change, and its values. */
  legend: string
  options: readonly [string, ...string[]]
  columns: Column[]
}

/** Components under one set of controls, each above a record of what React has called in it. */
export function LiveTimelines({ legend, options, columns }: LiveTimelinesProps): ReactNode {
  const [events] = useState(() => createEventLog('Mount'))
  const [state, setState] = useState({ value: options[0], mounted: true })

  function update(action: string, change?: Partial<typeof state>): void {
    events.begin(action)
    setState({ ...state, ...change })
  }

  const toggle = state.mounted ? 'Unmount' : 'Mount'
  return (
    <>
      <Row spread>
        <Choice
          legend={legend}
          options={options}
          value={state.value}
          onChange={(value) => update(`Change to ${value}`, { value })}
        />
        <Row>
          <Button onClick={() => update('Re-render')}>Re-render</Button>
          <Button onClick={() => update(toggle, { mounted: !state.mounted })}>{toggle}</Button>
        </Row>
      </Row>
      <Columns>
        {columns.map((column) => (
          <Timeline key={column.title} {...column} {...state} events={events} />
        ))}
      </Columns>
    </>
  )
}
