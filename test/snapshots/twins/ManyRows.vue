<template>
  <div>
    <h1>{{ title }}</h1>
    <ul v-if="way === 'fixed'">
      <counted-row v-for="n in 100" :key="n" v-model:text="message$" :save="userSave$" />
    </ul>
    <ul v-else-if="way === 'changing'">
      <counted-row v-for="n in 100" :key="n" v-model:text="at$(field).value" :save="saveAt$(ns)" />
    </ul>
    <ul v-else-if="way === 'passed'">
      <counted-row v-for="n in 100" :key="n" v-model:text="messageAt$().value" :save="save" />
    </ul>
    <ul v-else>
      <counted-row v-for="n in 100" :key="n" :text="message" :save="save" />
    </ul>
    <counted-row v-if="way === 'by hand'" :text="message"><template #default>!</template></counted-row>
    <counted-row v-else :text="message$" @update:text="ignoreText$v57u"><template #default>!</template></counted-row>
  </div>
</template>

<script>
import { mapActions, mapState } from 'vuex'
import CountedRow from './CountedRow.vue'
import {
  ignoreWrite,
  isDev,
  keysOf,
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
  computed: { ...mapState(['message']), message$: model(['message']) },
  methods: {
    ...mapActions({ save: 'User/save' }),
    ...mapActions({ userSave$: 'User/save' }),
    at$(field) {
      return modelAt(this.$store, statePathOf(this.$store, [...keysOf(field)]))
    },
    saveAt$(ns) {
      return senderOf(this.$store, 'dispatch', `${ns}/save`)
    },
    messageAt$() {
      return passedMember(this, 'message')
    },
    ignoreText$v57u: ignoreWrite('text', isDev && '<counted-row asr-bind-state="message AS text">'),
  },
}
</script>
