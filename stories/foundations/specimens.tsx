import type { ReactNode } from 'react'
import { Field, TextField } from 'react-pattern-catalog/patterns/text-field'
import { Badge } from '#src/ui/badge'
import { Button } from '#src/ui/button'
import { Icon, type IconProps } from '#src/ui/icon'
import { PATHS } from '#src/ui/icon-paths'
import { Select } from '#src/ui/input'
import { Notice } from '#src/ui/notice'
import { Skeleton } from '#src/ui/skeleton'
import { Spinner } from '#src/ui/spinner'
import { Columns, Row, Stack, Text } from '#stories/support/demo/layout'
import styles from './foundations.module.css'

const ICON_NAMES = Object.keys(PATHS) as IconProps['name'][]

const VARIANTS = {
  Primary: 'primary',
  Secondary: 'secondary',
  Ghost: 'ghost',
  Danger: 'danger',
} as const

function port(
  label: string,
  props: { error?: string; disabled?: boolean; value?: string },
): ReactNode {
  return (
    <Field label={label} error={props.error}>
      {(control) => (
        <Select {...control} disabled={props.disabled} defaultValue={props.value}>
          <option value="">Choose a port</option>
          <option>Oban</option>
          <option>Mallaig</option>
        </Select>
      )}
    </Field>
  )
}

/** Each primitive in each of its variants and states, by heading. The Gallery shows them too. */
export const SPECIMENS: Record<string, ReactNode> = {
  Buttons: (
    <>
      {Object.entries(VARIANTS).map(([name, variant]) => (
        <Row key={name}>
          <Button variant={variant} className={styles.button}>
            {name}
          </Button>
          <Button variant={variant} disabled>
            Disabled
          </Button>
          <Button variant={variant} size="sm">
            Small
          </Button>
          <Button variant={variant} size="icon" aria-label="Edit">
            <Icon name="pencil" />
          </Button>
        </Row>
      ))}
    </>
  ),
  'Badges and icons': (
    <>
      <Row>
        <Badge>Neutral</Badge>
        <Badge tone="accent">Accent</Badge>
        <Badge tone="success">Success</Badge>
        <Badge tone="warning">Warning</Badge>
        <Badge tone="danger">Danger</Badge>
      </Row>
      <Row>
        {ICON_NAMES.map((name) => (
          <Icon key={name} name={name} />
        ))}
      </Row>
    </>
  ),
  Inputs: (
    <Columns className={styles.fields}>
      <TextField label="Empty" placeholder="Town" />
      <TextField label="Filled" defaultValue="Oban" />
      <TextField label="Invalid" defaultValue="EH6" error="Enter the whole postcode." />
      <TextField label="Disabled" defaultValue="Scotland" disabled />
    </Columns>
  ),
  Selects: (
    <Columns className={styles.fields}>
      {port('Empty', {})}
      {port('Filled', { value: 'Oban' })}
      {port('Invalid', { error: 'Choose where to sail from.' })}
      {port('Disabled', { value: 'Mallaig', disabled: true })}
    </Columns>
  ),
  Notices: (
    <Stack tight>
      <Notice>Info: the ferry leaves at nine.</Notice>
      <Notice tone="success">Success: your seat is booked.</Notice>
      <Notice tone="warning">Warning: only three cabins are left.</Notice>
      <Notice tone="danger">Danger: the booking could not be saved.</Notice>
    </Stack>
  ),
  'Spinner and skeleton': (
    <>
      <Row>
        <Spinner />
        <Text muted>A spinner is for an action, a skeleton for content.</Text>
      </Row>
      <div>
        <Skeleton width="40%" />
        <Skeleton />
        <Skeleton width="75%" />
      </div>
    </>
  ),
}
