import { useState, type ReactNode } from 'react'
import {
  Accordion,
  AccordionItem,
  AccordionPanel,
  AccordionTrigger,
} from 'react-pattern-catalog/patterns/accordion'
import { Button } from '#src/ui/button'
import { Input } from '#src/ui/input'
import { Row, Stack } from '#stories/support/demo/layout'

function Assistance({ name }: { name: string }): ReactNode {
  return (
    <Accordion headingLevel={4}>
      <AccordionItem value="assistance">
        <AccordionTrigger>Assistance for {name}</AccordionTrigger>
        <AccordionPanel>Staff can meet you at the gate with a ramp.</AccordionPanel>
      </AccordionItem>
    </Accordion>
  )
}

/** A form in an accordion, with another accordion inside it. */
export function Passengers(): ReactNode {
  const [names, setNames] = useState(['Amara Okafor', 'Jonas Berg', 'Mei Tanaka'])
  const [open, setOpen] = useState<string | null>('Amara Okafor')
  return (
    <Accordion value={open} onValueChange={setOpen}>
      {names.map((name) => (
        <AccordionItem key={name} value={name}>
          <AccordionTrigger>{name}</AccordionTrigger>
          <AccordionPanel>
            <Stack>
              <Input aria-label="Passport number" placeholder="Passport number" />
              <Assistance name={name} />
              <Row>
                <Button size="sm" variant="primary" onClick={() => setOpen(null)}>
                  Done
                </Button>
                {names.length > 1 && (
                  <Button size="sm" onClick={() => setNames(names.filter((n) => n !== name))}>
                    Remove
                  </Button>
                )}
              </Row>
            </Stack>
          </AccordionPanel>
        </AccordionItem>
      ))}
    </Accordion>
  )
}
