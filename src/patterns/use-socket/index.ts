export { useSocket, type SocketOptions, type SocketState } from './use-socket'
