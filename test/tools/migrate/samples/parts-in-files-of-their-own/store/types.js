export const ADD = 'cart/add'
export const UNUSED = 'unused'
