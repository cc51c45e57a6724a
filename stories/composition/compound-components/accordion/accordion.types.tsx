import { Accordion } from 'react-pattern-catalog/patterns/accordion'

// Checked by the compiler, and never rendered.
export const typeErrors = [
  // @ts-expect-error -- a single accordion has one value
  <Accordion value={['returns']} />,
  // @ts-expect-error -- a multiple accordion has an array
  <Accordion type="multiple" value="returns" />,
  // @ts-expect-error -- only a single accordion can be made to stay open
  <Accordion type="multiple" collapsible={false} />,
]
