import { useState, type ReactNode } from 'react'
import {
  Accordion,
  AccordionItem,
  AccordionPanel,
  AccordionTrigger,
} from 'react-pattern-catalog/patterns/accordion'
import { Menu, MenuButton, MenuItem, MenuList } from 'react-pattern-catalog/patterns/menu'
import { Tab, TabList, TabPanel, Tabs, type TabsProps } from 'react-pattern-catalog/patterns/tabs'
import { Badge } from '#src/ui/badge'
import { Icon } from '#src/ui/icon'
import { Card, Heading, Row } from '#stories/support/demo/layout'

interface Stop {
  city: string
  nights: number
  hotel: string
  plans: string
}

const STOPS: Stop[] = [
  { city: 'Lisbon', nights: 3, hotel: 'A guest house in Alfama.', plans: 'Tram 28, then Belém.' },
  { city: 'Coimbra', nights: 1, hotel: 'A room by the river.', plans: 'The university library.' },
  { city: 'Porto', nights: 2, hotel: 'A flat in Ribeira.', plans: 'A boat up the Douro.' },
]

function CityTab({ city, nights }: Stop): ReactNode {
  return (
    <Tab value={city} aria-label={`${city}, ${nights} ${nights === 1 ? 'night' : 'nights'}`}>
      {city} <Badge>{nights}</Badge>
    </Tab>
  )
}

function Topic({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <AccordionItem value={title}>
      <AccordionTrigger>{title}</AccordionTrigger>
      <AccordionPanel>{children}</AccordionPanel>
    </AccordionItem>
  )
}

/** All three widgets, with their parts wrapped in components of the demo's own. */
export function Trip(props: Pick<TabsProps, 'activation' | 'onValueChange'>): ReactNode {
  const [stops, setStops] = useState(STOPS)
  return (
    <Card>
      <Row spread>
        <Heading>A week in Portugal</Heading>
        <Menu>
          <MenuButton size="sm">
            Route <Icon name="chevron-down" />
          </MenuButton>
          <MenuList placement="bottom-end">
            <MenuItem onSelect={() => setStops(stops.toReversed())}>Reverse the route</MenuItem>
            <MenuItem disabled={stops.length === 1} onSelect={() => setStops(stops.slice(0, -1))}>
              Drop the last stop
            </MenuItem>
            <MenuItem onSelect={() => setStops(STOPS)}>Start again</MenuItem>
          </MenuList>
        </Menu>
      </Row>
      <Tabs defaultValue="Lisbon" {...props}>
        <TabList aria-label="Stops">
          {stops.map((stop) => (
            <CityTab key={stop.city} {...stop} />
          ))}
        </TabList>
        {stops.map(({ city, hotel, plans }) => (
          <TabPanel key={city} value={city}>
            <Accordion headingLevel={4} defaultValue="Where we stay">
              <Topic title="Where we stay">{hotel}</Topic>
              <Topic title="What to see">{plans}</Topic>
            </Accordion>
          </TabPanel>
        ))}
      </Tabs>
    </Card>
  )
}
