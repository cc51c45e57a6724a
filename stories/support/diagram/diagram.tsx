import { Children, Fragment, type ReactNode } from 'react'
import { cx } from '#src/lib/cx'
import { Icon } from '#src/ui/icon'
import styles from './diagram.module.css'

export type Tone = 'accent' | 'danger' | 'success'

/** A drawing made of the blocks below. `alt` says in full what it shows. */
export function Diagram({ alt, children }: { alt: string; children: ReactNode }): ReactNode {
  return (
    <div role="img" aria-label={alt} dir="ltr" className={cx(styles.diagram, 'sb-unstyled')}>
      {children}
    </div>
  )
}

/** One side of a comparison. Several stand side by side in a diagram, while there is room. */
export function Side({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <div className={styles.side}>
      <span className={styles.title}>{title}</span>
      {children}
    </div>
  )
}

interface BoxProps {
  /** Set as code: a component, an element or a function. */
  label: string
  note?: string
  tone?: Tone
  /** Lays the boxes inside it side by side. */
  row?: boolean
  children?: ReactNode
}

/** A thing. Boxes inside it are what it contains, renders or wraps. */
export function Box({ label, note, tone, row, children }: BoxProps): ReactNode {
  return (
    <div className={styles.box} data-tone={tone}>
      <span className={styles.label}>{label}</span> <span className={styles.note}>{note}</span>
      {children && <div className={cx(styles.inside, row && styles.row)}>{children}</div>}
    </div>
  )
}

interface FlowProps {
  /** What passes along each arrow, in order. */
  arrows?: string[]
  children: ReactNode
}

/** Boxes that follow one another, with arrows between them. */
export function Flow({ arrows = [], children }: FlowProps): ReactNode {
  return (
    <div className={styles.flow}>
      <div>
        {Children.toArray(children).map((box, index) => (
          <Fragment key={index}>
            {index > 0 && (
              <span className={styles.arrow}>
                <Icon name="forward" />
                {arrows[index - 1]}
              </span>
            )}
            {box}
          </Fragment>
        ))}
      </div>
    </div>
  )
}
