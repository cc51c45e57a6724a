import type { ReactNode } from 'react'
import {
  Accordion,
  AccordionItem,
  AccordionPanel,
  AccordionTrigger,
} from 'react-pattern-catalog/patterns/accordion'
import 'react-pattern-catalog/styles.css'

export default function App(): ReactNode {
  return (
    <Accordion defaultValue="delivery" headingLevel={2}>
      <AccordionItem value="delivery">
        <AccordionTrigger>When will it arrive?</AccordionTrigger>
        <AccordionPanel>On the next working day.</AccordionPanel>
      </AccordionItem>
      <AccordionItem value="returns">
        <AccordionTrigger>Can I send it back?</AccordionTrigger>
        <AccordionPanel>Yes, within 30 days. The label is in the box.</AccordionPanel>
      </AccordionItem>
    </Accordion>
  )
}
