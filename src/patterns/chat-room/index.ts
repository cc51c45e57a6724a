export { ChatRoom, type ChatRoomProps } from './chat-room'
export type { ChatMessage } from './protocol'
