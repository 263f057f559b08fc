export const titleOf = (page, store) => `${page} | ${store?.getters.title ?? 'Untitled'}`
