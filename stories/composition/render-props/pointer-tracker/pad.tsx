import type { HTMLAttributes, ReactNode } from 'react'
import type { WithPointerProps } from 'react-pattern-catalog/patterns/pointer'
import { Stack, Text } from '#stories/support/demo/layout'
import styles from './pad.module.css'

export interface PadProps extends WithPointerProps, HTMLAttributes<Element> {
  label: string
}

/** Shows a pointer's position and status. It has no state: both come from its `pointer` prop. */
export function Pad({ label, pointer, children, ...props }: PadProps): ReactNode {
  return (
    <Stack tight role="group" aria-label={label}>
      <figure
        {...pointer.getSurfaceProps(props)}
        className={styles.pad}
        data-status={pointer.status}
      >
        <figcaption>{label}</figcaption>
        {children}
        {pointer.status !== 'away' && (
          <span
            className={styles.dot}
            style={{ left: pointer.x, top: pointer.y, scale: 1 + 2 * pointer.pressure }}
          />
        )}
      </figure>
      {/* Not announced: it changes with every pixel. */}
      <Text muted role="status" aria-live="off" className={styles.reading}>
        {pointer.status === 'away'
          ? 'Point, drag or touch'
          : `${pointer.type} ${pointer.status} at ${Math.round(pointer.x)}, ${Math.round(pointer.y)}`}
      </Text>
    </Stack>
  )
}
