export type { Heartbeat } from '../../lib/socket-connection'
export { useSocket, type SocketOptions, type SocketState } from './use-socket'
