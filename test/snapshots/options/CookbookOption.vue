<template>
  <div>
    <p>{{ who }} {{ n }} {{ double }} {{ length }} {{ own }} {{ inline }}</p>
    <input v-model="message" />
    <button id="commit" @click="INCREMENT(2)" />
    <button id="dispatch" @click="save('Eve')" />
  </div>
</template>

<script>
import { INCREMENT } from './types.js'
import { userMixin } from './user-mixin.js'
import { mapGetters, mapMutations, mapState } from 'vuex'
import { model } from 'unplugin-vuex-asr/runtime'

export default {
  mixins: [userMixin, { computed: { ...mapState({ inline: (state) => state.Guest?.name }) } }],
  methods: {
    ...mapMutations([INCREMENT]),
  },
  computed: {
    own: () => 'own', // stays
    ...mapState({ n: (state) => state.count, who: (state) => state.User.name }),
    ...mapGetters(['double']),
    message: model(['User', 'message']),
  },
}
</script>
