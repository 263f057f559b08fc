// Vuex 4.1 leaves its types out of its `exports`.
declare module 'vuex' {
  export class Store {}
  const Vuex: { version: string; Store: typeof Store }
  export default Vuex
}
