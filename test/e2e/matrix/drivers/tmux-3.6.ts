import { newer } from '../session.ts'
import { start as startTmux } from './tmux.ts'

export { stale } from './tmux.ts'

export const start = (session) => startTmux(session, newer('tmux'))
