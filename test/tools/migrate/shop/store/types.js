export const ADD = 'add'
export const CLEAR = 'clear'
