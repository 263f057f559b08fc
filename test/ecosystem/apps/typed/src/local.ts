// As a unit test calls the option.
import OwnOptions from './components/OwnOptions.vue'
import { exact } from './exact'

exact<number>()(OwnOptions.local.call({ title: 'a' }).state.clicks)
