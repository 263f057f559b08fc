import store from './store.js'

export class Settings {
  language = store.state.language
}
