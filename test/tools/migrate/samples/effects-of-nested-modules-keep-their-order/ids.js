let count = 0
export const nextId = () => ++count
