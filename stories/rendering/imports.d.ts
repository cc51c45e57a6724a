// What the queries of .storybook/plugins/compiler-plugin.ts and .storybook/plugins/react-environments-plugin.ts give.

declare module '*/product-table.tsx?compiled' {
  export const ProductTable: typeof import('./memoization/product-table').ProductTable
}

declare module '*/count-calls.tsx?development' {
  export const countCalls: typeof import('./batching/count-calls').countCalls
}

declare module '*/bundle.tsx?development' {
  const bundle: typeof import('../hooks/development/bundle').default
  export default bundle
}

declare module '*/profile.tsx?development' {
  export const profile: typeof import('./memoization/profile').profile
}

declare module '*/prerender.tsx?server' {
  const pages: typeof import('./hydration/pitfalls/prerender').default
  export default pages
}

declare module '*/render.tsx?react-server' {
  const pages: typeof import('./server-components/server/render').default
  export default pages
}
