import type { ReactNode } from 'react'
import { Tab, TabList, TabPanel, Tabs } from 'react-pattern-catalog/patterns/tabs'
import 'react-pattern-catalog/styles.css'

// Your own wrapper around a part. It has no state to pass along.
function CityTab({ city, nights }: { city: string; nights: number }): ReactNode {
  return (
    <Tab value={city}>
      {city} <small>{nights} nights</small>
    </Tab>
  )
}

export default function App(): ReactNode {
  return (
    <Tabs defaultValue="Lisbon">
      <TabList aria-label="Stops">
        <CityTab city="Lisbon" nights={3} />
        <CityTab city="Porto" nights={2} />
      </TabList>
      <TabPanel value="Lisbon">A guest house in Alfama.</TabPanel>
      <TabPanel value="Porto">A flat in Ribeira.</TabPanel>
    </Tabs>
  )
}
