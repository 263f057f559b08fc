<template lang="pug">
  div
    //- text-input(asr-bind-state="not a binder")
    text-input#member.wide(v-model:msg="userName$",  title="own")
    prop-input#prop(
      v-model:msg="message$"
      @update:msg="heard++"
    )
    section(v-for="(row, i) in rows" :key="i")
      div: text-input(:id="`row${i}`" v-model:msg="rowsNameAt$(i).value")
    p Inline #[show-text#inline(:msg="guestNameAt$(heard)")]
    router-view(v-slot="{ Component }"

    ).page: component(:is="Component" v-bind="bindRouterView$1hy1(Component)")
    <show-text id="html" :msg="double$"></show-text>
    output {{ heard }} {{ $store.state.count }}
</template>

<script>
import PropInput from '../children/PropInput.vue'
import ShowText from '../children/ShowText.vue'
import TextInput from '../children/TextInput.vue'
import { mapGetters, mapState } from 'vuex'
import { bind, isDev, model, modelAt } from 'unplugin-vuex-asr/runtime'

const bindRouterView$1hy1 = bind({
  computed: {
    ...mapGetters({ msg: 'double' }),
  },
  binder: isDev && '<router-view asr-bind-getters="double AS msg">',
})

export default {
  components: { PropInput, ShowText, TextInput },
  data: () => ({ heard: 0 }),
  computed: {
    ...mapState({ rows: (state) => state.rows }),
    ...mapGetters({ double$: 'double' }),
    userName$: model(['User', 'name']),
    message$: model(['message']),
  },
  methods: {
    rowsNameAt$(i) {
      return modelAt(this.$store, ['rows', i, 'name'])
    },
    guestNameAt$(heard) {
      return heard ? this.$store.state.Guest?.name : this.$store.state.User?.name
    },
    bindRouterView$1hy1,
  },
}
</script>
