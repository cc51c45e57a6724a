export { Box, Diagram, Flow, Side } from './diagram'
export { Span, Timeline, Track } from './timeline'
