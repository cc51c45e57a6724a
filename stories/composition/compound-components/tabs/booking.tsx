import type { ReactNode } from 'react'
import { Tab, TabList, TabPanel, Tabs, type TabsProps } from 'react-pattern-catalog/patterns/tabs'
import { Input } from '#src/ui/input'
import { Card, Text } from '#stories/support/demo/layout'
import styles from './tabs-demos.module.css'

export function Booking(
  props: Pick<TabsProps, 'value' | 'defaultValue' | 'onValueChange' | 'orientation' | 'activation'>,
): ReactNode {
  return (
    <Card className={styles.steady}>
      <Tabs {...props}>
        <TabList aria-label="Your booking">
          <Tab value="journey">Journey</Tab>
          <Tab value="seats">Seats</Tab>
          <Tab value="meals" disabled>
            Meals
          </Tab>
          <Tab value="requests">Requests</Tab>
        </TabList>
        <TabPanel value="journey">
          <Text>The sleeper leaves Vienna at 21:27 and reaches Venice at 08:34.</Text>
        </TabPanel>
        <TabPanel value="seats">
          <Text>Coach 402, berths 31 and 32, next to the window.</Text>
        </TabPanel>
        <TabPanel value="meals">
          <Text>Breakfast can be ordered on the day.</Text>
        </TabPanel>
        <TabPanel value="requests">
          <Input aria-label="Note for the attendant" placeholder="Note for the attendant" />
        </TabPanel>
      </Tabs>
    </Card>
  )
}
