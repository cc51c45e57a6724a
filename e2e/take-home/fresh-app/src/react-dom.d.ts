// The types of React 19.0 leave this entry out.
declare module 'react-dom/static.edge' {
  export function prerender(node: import('react').ReactNode): Promise<{ prelude: ReadableStream }>
}
