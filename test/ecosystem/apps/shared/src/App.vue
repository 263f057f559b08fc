<script>
import NameField from './components/NameField.vue'
import NameText from './components/NameText.vue'

export default {
  components: { NameField, NameText },
  vuex: { getters: ['User/size'] },
  local: () => ({
    name: 'counter',
    state: { clicks: 0 },
    mutations: { click: (state) => state.clicks++ },
  }),
  methods: {
    fail() {
      throw new Error('thrown on line 15')
    },
  },
}
</script>

<template>
  <main>
    <name-field asr-bind-state="User/name AS text IS v-model" />
    <name-text asr-bind-state="User/name AS text" />
    <button @click="click()">{{ size }} {{ clicks }}</button>
    <i title="written on line 26" @click="fail" />
  </main>
</template>
