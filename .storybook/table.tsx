import type { ComponentProps, ReactNode } from 'react'

/** A Markdown table. A wide one scrolls, so the keyboard must be able to reach it. */
export function Table(props: ComponentProps<'table'>): ReactNode {
  return (
    <div className="table" tabIndex={0}>
      <table {...props} />
    </div>
  )
}
