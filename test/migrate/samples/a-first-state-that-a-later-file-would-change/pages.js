export const pages = ['home']
