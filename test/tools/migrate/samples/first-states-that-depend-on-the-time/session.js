export const session = { user: 'Ada' }
export const SIZE = 10
