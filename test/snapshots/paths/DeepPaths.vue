<template>
  <div>
    <text-input id="city" v-model:msg="formAddressCity$" />
    <text-input id="row" v-model:msg="rows1Name$" />
    <text-input id="list" v-model:msg="formTags0$" />
    <text-input id="mutation" v-model:msg="userNameViaRename$" />
    <text-input id="action" v-model:msg="guestSizeViaSave$" />
  </div>
</template>

<script>
import TextInput from '../children/TextInput.vue'
import { model } from 'unplugin-vuex-asr/runtime'

export default {
  components: { TextInput },
  computed: {
    formAddressCity$: model(['form', 'address', 'city']),
    rows1Name$: model(['rows', 1, 'name']),
    formTags0$: model(['form', 'tags', 0]),
    userNameViaRename$: {
      get() {
        return this.$store.state.User?.name
      },
      set(value) {
        this.$store.commit('User/rename', value)
      },
    },
    guestSizeViaSave$: {
      get() {
        return this.$store.getters['Guest/size']
      },
      set(value) {
        this.$store.dispatch('Guest/save', value)
      },
    },
  },
}
</script>
