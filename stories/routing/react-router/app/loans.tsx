import type { ReactNode } from 'react'
import { Link, useLoaderData } from 'react-router'
import * as v from 'valibot'
import { Row, Stack, Text } from '#stories/support/demo/layout'
import { get, type Args } from './api'

const Loans = v.array(v.object({ id: v.string(), title: v.string(), due: v.string() }))

// The route's `lazy` takes these two by their names.
export const loader = (args: Args): Promise<v.InferOutput<typeof Loans>> =>
  get(args, '/loans', Loans)

export function Component(): ReactNode {
  return (
    <Stack>
      <h2 data-route-heading>My loans</h2>
      {useLoaderData<typeof loader>().map(({ id, title, due }) => (
        <Row key={id} spread>
          <Link to={`/books/${encodeURIComponent(id)}`}>{title}</Link>
          <Text muted>Due on {due}</Text>
        </Row>
      ))}
    </Stack>
  )
}
