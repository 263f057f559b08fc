<template lang="pug">
  div
    //- text-input(asr-bind-state="not a binder")
    text-input#member.wide(v-bind="bindTextInput$1()",  title="own")
    prop-input#prop(
      v-model:msg="msg$1"
      @update:msg="heard++"
    )
    section(v-for="(row, i) in rows" :key="i")
      div: text-input(:id="`row${i}`" v-bind="bindTextInput$2({ i })")
    p Inline #[show-text#inline(v-bind="bindShowText$1({ heard })")]
    router-view(v-slot="{ Component }"

    ).page: component(:is="Component" v-bind="bindRouterView$1(Component)")
    <show-text id="html" v-bind="bindShowText$2()"></show-text>
    output {{ heard }} {{ $store.state.count }}
</template>

<script>
import PropInput from '../children/PropInput.vue'
import ShowText from '../children/ShowText.vue'
import TextInput from '../children/TextInput.vue'
import { mapGetters, mapState } from 'vuex'
import {
  bind,
  bindChangingMembers,
  bindMembers,
  changing,
  isDev,
  live,
  model,
  modelAt,
  readState,
} from 'unplugin-vuex-asr/runtime'

const bindTextInput$1 = bindMembers({
  computed: {
    msg: model(['User', 'name']),
  },
  binder: isDev && '<text-input asr-bind-state="User/name AS msg IS v-model" asr-debug="false">',
})

const bindTextInput$2 = bindChangingMembers({
  computed: {
    msg: changing(({ $store, i }) => modelAt($store, ['rows', i, 'name'])),
  },
  binder: isDev && '<text-input :asr-bind-state="`rows[${i}].name AS msg IS v-model`">',
})

const bindShowText$1 = bindChangingMembers({
  computed: {
    msg: ({ $store, heard }) => heard
      ? readState($store, ['Guest', 'name'])
      : readState($store, ['User', 'name']),
  },
  binder: isDev && '<show-text :asr-bind-state="heard ? "Guest/name AS msg" : \'User/name AS msg\'">',
})

const bindRouterView$1 = bind({
  computed: {
    ...live(mapGetters({ msg: 'double' })),
  },
  binder: isDev && '<router-view asr-bind-getters="double AS msg">',
})

const bindShowText$2 = bindMembers({
  computed: {
    ...live(mapGetters({ msg: 'double' })),
  },
  binder: isDev && '<show-text asr-bind-getters="double AS msg">',
})

export default {
  components: { PropInput, ShowText, TextInput },
  data: () => ({ heard: 0 }),
  computed: {
    ...mapState({ rows: (state) => state.rows }),
    msg$1: model(['message']),
  },
  methods: {
    bindTextInput$1,
    bindTextInput$2,
    bindShowText$1,
    bindRouterView$1,
    bindShowText$2,
  },
}
</script>
