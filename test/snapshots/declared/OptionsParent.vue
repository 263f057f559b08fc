<template>
  <div>
    <bare-child id="bare" v-model:message="userMessage$" :save="userSave$" />
    <options-child id="options" v-model:message="userMessage$" @vue:mounted="logOptionsChild$9rx5({ message: userMessage$ })" />
    <pug-child id="pug" v-model:message="guestNameViaRename$" />
    <passing-child id="passing" v-model:text="message$" :save="guestRename$" />
    <component :is="field" id="stated" v-model:msg="userName$" />
  </div>
</template>

<script>
import PropInput from '../children/PropInput.vue'
import BareChild from './BareChild.vue'
import OptionsChild from './OptionsChild.vue'
import PassingChild from './PassingChild.vue'
import PugChild from './PugChild.vue'
import { mapActions, mapMutations } from 'vuex'
import { isDev, logBound, model } from 'unplugin-vuex-asr/runtime'

export default {
  components: { BareChild, OptionsChild, PassingChild, PugChild },
  computed: {
    field: () => PropInput,
    userMessage$: model(['User', 'message']),
    message$: model(['message']),
    userName$: model(['User', 'name']),
    guestNameViaRename$: {
      get() {
        return this.$store.state.Guest?.name
      },
      set(value) {
        this.$store.commit('Guest/rename', value)
      },
    },
  },
  methods: {
    ...mapMutations({ guestRename$: 'Guest/rename' }),
    ...mapActions({ userSave$: 'User/save' }),
    logOptionsChild$9rx5: logBound(isDev && '<options-child asr-bind-state="User/message IS v-model" asr-debug>'),
  },
}
</script>
