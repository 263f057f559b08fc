<template>
  <div>
    <component
      v-for="title in titles"
      :key="title"
      ref="cards"
      v-show="isShown"
      class="outer"
      data-extra="yes"
      :title="title"
      :is="SlotCard$1()"
      @picked="picked = $event"
    >
      <template #default="{ msg }">{{ title }} sees {{ msg }}</template>
    </component>
    <output>{{ picked }}</output>
  </div>
</template>

<script>
import SlotCard from '../children/SlotCard.vue'
import { resolveComponent } from 'vue'
import { mapState } from 'vuex'
import { bind, isDev } from 'unplugin-vuex-asr/runtime'

// asr-bind-state="message AS msg"
const SlotCard$1 = bind({
  child: () => resolveComponent("slot-card"),
  computed: {
    ...mapState({ msg: state => state.message }),
  },
  binder: isDev && '<slot-card asr-bind-state="message AS msg">',
})

export default {
  components: { SlotCard },
  data: () => ({ titles: ['a', 'b'], picked: '', isShown: true }),
  methods: {
    SlotCard$1,
  },
}
</script>

<style scoped>
.outer { color: red; }
</style>
