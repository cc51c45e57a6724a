import type { ReactNode } from 'react'
import { TextField } from 'react-pattern-catalog/patterns/text-field'

const FILE = { label: 'File name', defaultValue: 'Harbour survey.pdf' }

/** Its stories show each state twice, once for each way to forward a ref. */
export const TEXT_FIELDS: Record<string, ReactNode> = {
  Default: <TextField {...FILE} hint="Everyone in the folder sees it." />,
  Invalid: <TextField {...FILE} error="Another file has that name." />,
  Disabled: <TextField {...FILE} disabled />,
  'Long text': (
    <TextField
      {...FILE}
      label="File name, as it will appear in the shared folder and in download links"
      error="A name cannot hold a slash or a colon, or end with a full stop, because some systems cannot store it."
    />
  ),
}
