import { Settings } from './model.js'

export const translate = (word) => `${word}!`
export const settings = new Settings()
