<template>
  <form>
    <input id="name" v-model.trim="formName$" />
    <textarea id="bio" v-model.lazy="formBio$" />
    <input id="age" v-model.number="formAge$" />
    <input id="admin" type="checkbox" v-model="formIsAdmin$" />
    <input id="tag" type="checkbox" value="b" v-model="formTags$" />
    <input id="size" type="radio" value="l" v-model="formSize$" />
    <select id="country" v-model="formCountry$">
      <option value="no">Norway</option>
      <option value="se">Sweden</option>
    </select>
    <select id="langs" multiple v-model="formLangs$">
      <option value="js">JavaScript</option>
      <option value="ts">TypeScript</option>
    </select>
    <input id="via" v-model="formLoudViaRename$" />
    <input
      v-for="(row, i) in $store.state.Form.rows"
      :id="`row${i}`"
      :key="i"
      v-model.trim="formRowsTitleAt$(i).value"
    />
  </form>
</template>

<script>
import { model, modelAt, readGetter } from 'unplugin-vuex-asr/runtime'

export default {
  computed: {
    formName$: model(['Form', 'name']),
    formBio$: model(['Form', 'bio']),
    formAge$: model(['Form', 'age']),
    formIsAdmin$: model(['Form', 'isAdmin']),
    formTags$: model(['Form', 'tags']),
    formSize$: model(['Form', 'size']),
    formCountry$: model(['Form', 'country']),
    formLangs$: model(['Form', 'langs']),
    formLoudViaRename$: {
      get() {
        return readGetter(this.$store, 'Form/loud')
      },
      set(value) {
        this.$store.commit('Form/rename', value)
      },
    },
  },
  methods: {
    formRowsTitleAt$(i) {
      return modelAt(this.$store, ['Form', 'rows', i, 'title'])
    },
  },
}
</script>
