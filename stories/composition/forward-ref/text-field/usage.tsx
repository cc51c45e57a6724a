import { useState, type ReactNode } from 'react'
import { Field, TextField } from 'react-pattern-catalog/patterns/text-field'
import 'react-pattern-catalog/styles.css'

export default function App(): ReactNode {
  const [name, setName] = useState('Harbour survey.pdf')
  return (
    <>
      <TextField
        label="File name"
        hint="Everyone in the folder sees it."
        error={name.trim() === '' && 'Enter a file name.'}
        value={name}
        onChange={(event) => setName(event.target.value)}
      />
      {/* Field gives any other control the same label, hint and error. */}
      <Field label="Description" hint="Shown in search results.">
        {(props) => <textarea rows={3} {...props} />}
      </Field>
    </>
  )
}
