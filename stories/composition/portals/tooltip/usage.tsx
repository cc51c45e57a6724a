import { useState, type ReactNode } from 'react'
import { Tooltip } from 'react-pattern-catalog/patterns/tooltip'
import 'react-pattern-catalog/styles.css'

export default function App(): ReactNode {
  const [deleted, setDeleted] = useState(false)
  return (
    <p>
      {deleted ? <del>Spring catalogue.pdf</del> : 'Spring catalogue.pdf'}{' '}
      <Tooltip content="Deleted files are kept for 30 days" placement="bottom">
        {(props) => (
          <button {...props} onClick={() => setDeleted(!deleted)}>
            {deleted ? 'Restore' : 'Delete'}
          </button>
        )}
      </Tooltip>
    </p>
  )
}
