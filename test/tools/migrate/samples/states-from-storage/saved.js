export function load(key) {
  try {
    return JSON.parse(localStorage.getItem(key)) ?? { items: [] }
  } catch {
    return { items: [] }
  }
}
