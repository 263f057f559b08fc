import App from './App.vue'

export default { title: 'App', component: App }

export const Initial = {}
export const Named = { parameters: { state: { User: { name: 'Eve' } } } }
