<script setup lang="ts">
import { ref } from 'vue'
import type { ComputedRef, WritableComputedRef } from 'vue'
import { useStore } from 'vuex'
import type { Store } from 'vuex'
import { Renamed } from './components'
import BareText from './components/BareText.vue'
import NumberField from './components/NumberField.vue'
import OptionsChild from './components/OptionsChild.vue'
import OwnOptions from './components/OwnOptions.vue'
import SetupChild from './components/SetupChild.vue'
import { exact } from './exact'
import type { Role } from './store/types'

const list = ref<'Work' | 'Home'>('Work')
const draft = ref('draft')
const people = [{ age: 36 }]

const { name, city, sizes, save, twice } = defineVuex({
  state: ['User/name IS v-model', 'User/address.city'],
  getters: { sizes: 'User/sizes', twice: (state) => state.count * 2 },
  actions: ['User/save'],
})
exact<WritableComputedRef<string>>()(name)
exact<ComputedRef<string>>()(city)
exact<number>()(twice.value)
exact<number[]>()(sizes.value)
exact<(payload: string) => Promise<{ size: number }>>()(save)

const store = useStore()
exact<Role>()(store.state.User.role)
exact<string | undefined>()(store.state.User.best?.friends[0]?.name)
exact<number>()(store.getters.double)

function send(type: string, asked: Store<VuexAsr.State> = store) {
  store.commit('add')
  store.commit(type, asked)
  store.commit(`${type}/rename`, store.getters[`${type}/size`])
  store.commit('local/panel/open')
  // @ts-expect-error: it takes a string
  store.commit('User/rename', 1)
  return exact<Promise<{ size: number }>>()(store.dispatch('User/save', 'Eve'))
}
</script>

<template>
  <main @dblclick="send('User')">
    <p><span v-text="exact<number>()($store.state.count)" /></p>
    <BareText asr-bind-state="User/name AS text" />
    <GlobalText asr-bind-getters="double AS amount" />
    <NumberField asr-bind-state="count AS amount IS v-model VIA add" />
    <NumberField v-for="(person, i) in people" :key="i" asr-pass="person.age AS amount" />
    <OptionsChild
      asr-bind-state="User/address IS v-model.deep, User/best.name AS friend"
      asr-bind-actions="User/save"
      asr-bind-config="fields"
    />
    <template v-for="(person, i) in people" :key="i">
      <SetupChild
        :asr-bind-state="`${list}/rows[${i}].isDone IS v-model`"
        asr-pass="draft, person.age"
      />
    </template>
    <Renamed asr-bind-state="Home/rows[0].title AS value" />
    <Renamed asr-bind-getters="double AS value" />
    <OwnOptions title="panel" />
  </main>
</template>
