// The types of React 19.0 leave this entry out.
declare module 'react-dom/static' {
  export function prerenderToNodeStream(
    node: import('react').ReactNode,
  ): Promise<{ prelude: BodyInit }>
}
