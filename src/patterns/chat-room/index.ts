export { ChatRoom, type ChatRoomProps } from './chat-room'
export type { ChatLabels } from './labels'
export type { ChatMessage } from './protocol'
