<template>
  <div>
    <h1>{{ title }}</h1>
    <ul v-if="way === 'fixed'">
      <counted-row v-for="n in 100" :key="n" v-model:text="text$1" :save="save$1" />
    </ul>
    <ul v-else-if="way === 'changing'">
      <counted-row v-for="n in 100" :key="n" v-model:text="text$2(field).value" :save="save$2(ns)" />
    </ul>
    <ul v-else-if="way === 'passed'">
      <counted-row v-for="n in 100" :key="n" v-model:text="text$3().value" :save="save" />
    </ul>
    <ul v-else>
      <counted-row v-for="n in 100" :key="n" :text="message" :save="save" />
    </ul>
    <counted-row v-if="way === 'by hand'" :text="message"><template #default>!</template></counted-row>
    <counted-row v-else :text="text$4" @update:text="ignoreText$1"><template #default>!</template></counted-row>
  </div>
</template>

<script>
import { mapActions, mapState } from 'vuex'
import CountedRow from './CountedRow.vue'
import {
  ignoreWrite,
  isDev,
  keysOf,
  live,
  model,
  modelAt,
  passedMember,
  senderOf,
  statePathOf,
} from 'unplugin-vuex-asr/runtime'

export default {
  components: { CountedRow },
  provide() {
    return { updates: this.updates }
  },
  props: ['way', 'updates'],
  data: () => ({ title: 'one', field: 'message', ns: 'User' }),
  computed: {
    ...mapState(['message']),
    ...live(mapState({ text$4: (state) => state.message })),
    text$1: model(['message']),
  },
  methods: {
    ...mapActions({ save: 'User/save' }),
    ...mapActions({ save$1: 'User/save' }),
    text$2(field) {
      return modelAt(this.$store, statePathOf(this.$store, [...keysOf(field)]))
    },
    save$2(ns) {
      return senderOf(this.$store, 'dispatch', `${ns}/save`)
    },
    text$3() {
      return passedMember(this, 'message')
    },
    ignoreText$1: ignoreWrite('text', isDev && '<counted-row asr-bind-state="message AS text">'),
  },
}
</script>
