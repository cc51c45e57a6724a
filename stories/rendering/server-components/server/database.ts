// Nothing in this file reaches the browser, unless a component puts it in a prop or in its output.
const CONNECTION = 'kitchen-db.server-only.invalid'

const TABLES = {
  recipe: {
    id: 'shakshuka',
    title: 'Shakshuka',
    ingredients: [
      { name: 'eggs', amount: 2 },
      { name: 'tomatoes', amount: 3 },
      { name: 'g of feta', amount: 40 },
    ],
  },
  cook: { name: 'Leila', email: 'leila@kitchen.example', resetToken: 'pretend-token-7731' },
  review: 'Gone in ten minutes. Make more than you think.',
}

export function query<Name extends keyof typeof TABLES>(
  table: Name,
): Promise<(typeof TABLES)[Name]> {
  if (!(table in TABLES)) throw new Error(`${CONNECTION} has no table "${table}".`)
  return Promise.resolve(TABLES[table])
}
