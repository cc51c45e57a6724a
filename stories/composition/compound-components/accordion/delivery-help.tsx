import type { ReactNode } from 'react'
import {
  Accordion,
  AccordionItem,
  AccordionPanel,
  AccordionTrigger,
  type AccordionProps,
} from 'react-pattern-catalog/patterns/accordion'

export function DeliveryHelp(props: AccordionProps): ReactNode {
  return (
    <Accordion {...props}>
      <AccordionItem value="delivery times">
        <AccordionTrigger>When will it arrive?</AccordionTrigger>
        <AccordionPanel>Orders placed before noon arrive on the next working day.</AccordionPanel>
      </AccordionItem>
      <AccordionItem value="returns">
        <AccordionTrigger>Can I send it back?</AccordionTrigger>
        <AccordionPanel>Yes, within 30 days. The label is in the box.</AccordionPanel>
      </AccordionItem>
      <AccordionItem value="tracking" disabled>
        <AccordionTrigger>Where is my parcel?</AccordionTrigger>
        <AccordionPanel>Tracking starts when the parcel leaves us.</AccordionPanel>
      </AccordionItem>
    </Accordion>
  )
}
