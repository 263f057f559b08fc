import { createStore } from 'vuex'

const files = import.meta.glob('./*.js', { eager: true })
const modules = {}
for (const [path, file] of Object.entries(files)) modules[path.slice(2, -3)] = file.default

export default createStore({ modules })
