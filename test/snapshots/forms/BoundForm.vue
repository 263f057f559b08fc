<template>
  <form>
    <input id="name" v-model.trim="name$1" />
    <textarea id="bio" v-model.lazy="bio$1" />
    <input id="age" v-model.number="age$1" />
    <input id="admin" type="checkbox" v-model="isAdmin$1" />
    <input id="tag" type="checkbox" value="b" v-model="tags$1" />
    <input id="size" type="radio" value="l" v-model="size$1" />
    <select id="country" v-model="country$1">
      <option value="no">Norway</option>
      <option value="se">Sweden</option>
    </select>
    <select id="langs" multiple v-model="langs$1">
      <option value="js">JavaScript</option>
      <option value="ts">TypeScript</option>
    </select>
    <input id="via" v-model="loud$1" />
    <input
      v-for="(row, i) in $store.state.Form.rows"
      :id="`row${i}`"
      :key="i"
      v-model.trim="title$1(i).value"
    />
  </form>
</template>

<script>
import { model, modelAt, readGetter } from 'unplugin-vuex-asr/runtime'

export default {
  computed: {
    name$1: model(['Form', 'name']),
    bio$1: model(['Form', 'bio']),
    age$1: model(['Form', 'age']),
    isAdmin$1: model(['Form', 'isAdmin']),
    tags$1: model(['Form', 'tags']),
    size$1: model(['Form', 'size']),
    country$1: model(['Form', 'country']),
    langs$1: model(['Form', 'langs']),
    loud$1: {
      get() {
        return readGetter(this.$store, 'Form/loud')
      },
      set(value) {
        this.$store.commit('Form/rename', value)
      },
    },
  },
  methods: {
    title$1(i) {
      return modelAt(this.$store, ['Form', 'rows', i, 'title'])
    },
  },
}
</script>
