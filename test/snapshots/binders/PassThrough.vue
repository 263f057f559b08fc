<template>
  <div>
    <slot-card
      v-for="title in titles"
      :key="title"
      ref="cards"
      v-show="isShown"
      class="outer"
      data-extra="yes"
      :title="title"
      v-bind="bindSlotCard$q9uu()"
      @picked="picked = $event"
    >
      <template #default="{ msg }">{{ title }} sees {{ msg }}</template>
    </slot-card>
    <output>{{ picked }}</output>
  </div>
</template>

<script>
import SlotCard from '../children/SlotCard.vue'
import { mapState } from 'vuex'
import { bind, isDev } from 'unplugin-vuex-asr/runtime'

const bindSlotCard$q9uu = bind({
  tag: 'slot-card',
  computed: {
    ...mapState({ msg: (state) => state.message }),
  },
  binder: isDev && '<slot-card asr-bind-state="message AS msg">',
})

export default {
  components: { SlotCard },
  data: () => ({ titles: ['a', 'b'], picked: '', isShown: true }),
  methods: {
    bindSlotCard$q9uu,
  },
}
</script>

<style scoped>
.outer { color: red; }
</style>
