export function fail(message: string): never {
  throw new Error(`[vuex-asr] ${message}`)
}

export function warn(message: string): void {
  console.warn(`[vuex-asr] ${message}`)
}
