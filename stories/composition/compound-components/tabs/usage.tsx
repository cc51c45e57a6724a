import type { ReactNode } from 'react'
import { Tab, TabList, TabPanel, Tabs } from 'react-pattern-catalog/patterns/tabs'
import 'react-pattern-catalog/styles.css'

export default function App(): ReactNode {
  return (
    <Tabs defaultValue="journey">
      <TabList aria-label="Your booking">
        <Tab value="journey">Journey</Tab>
        <Tab value="seats">Seats</Tab>
        <Tab value="meals" disabled>
          Meals
        </Tab>
      </TabList>
      <TabPanel value="journey">The sleeper leaves Vienna at 21:27.</TabPanel>
      <TabPanel value="seats">Coach 402, berths 31 and 32.</TabPanel>
      <TabPanel value="meals">Breakfast can be ordered on the day.</TabPanel>
    </Tabs>
  )
}
