import { useState, type ReactNode } from 'react'
import { errorMessage } from '#src/lib/error-message'
import { requestJson } from '#src/lib/request'
import { Button } from '#src/ui/button'
import { Notice } from '#src/ui/notice'
import { Text } from '#stories/support/demo/layout'
import { Pitfall } from '#stories/support/demo/pitfall'
import { Weather } from '../../weather/weather'

async function getWeatherBroken(url: string): Promise<Weather> {
  const response = await fetch(url)
  return (await response.json()) as Weather
}

function getWeatherFixed(url: string): Promise<Weather> {
  return requestJson(url, Weather)
}

function renderResult(loading: Promise<Weather>): Promise<ReactNode> {
  return loading.then(
    ({ celsius, place }) => <Text>{`${celsius} °C in ${place}`}</Text>,
    (error: unknown) => <Notice tone="danger">{errorMessage(error)}</Notice>,
  )
}

export function NoRejection({ url }: { url: string }): ReactNode {
  const [results, setResults] = useState<ReactNode[]>([])
  const [broken, fixed] = results
  const nothing = <Text muted>Nothing loaded yet.</Text>
  return (
    <Pitfall
      why="The server responds with a 500. Nothing is thrown, so the error’s body is rendered as if it were the weather."
      action={
        <Button
          onClick={() =>
            void Promise.all([
              renderResult(getWeatherBroken(url)),
              renderResult(getWeatherFixed(url)),
            ]).then(setResults)
          }
        >
          Load the weather
        </Button>
      }
      broken={broken ?? nothing}
      fixed={fixed ?? nothing}
    />
  )
}
