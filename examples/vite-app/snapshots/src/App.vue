<script setup lang="ts">
import CommitLog from './CommitLog.vue'
import AddressForm from './components/AddressForm.vue'
import FoldingPanel from './components/FoldingPanel.vue'
import TextField from './components/TextField.vue'
import TextLine from './components/TextLine.vue'
import TaskBoard from './TaskBoard.vue'
import { computed, getCurrentInstance } from 'vue'
import { deepAt, setState } from 'unplugin-vuex-asr/runtime'

const instance$ = getCurrentInstance()
const profileName$ = computed({
  get: () => instance$.proxy.$store.state.Profile?.name,
  set: (value) => {
    setState(instance$.proxy.$store, ['Profile', 'name'], value)
  },
})
const profileAddressDeep$ = computed({
  get: () => deepAt(instance$.proxy.$store, ['Profile', 'address']).value,
  set: (value) => {
    deepAt(instance$.proxy.$store, ['Profile', 'address']).value = value
  },
})
</script>

<template>
  <header>
    <h1><TextLine :text="$store.getters['Profile/greeting']" /></h1>
    <p>The same few components make this whole page. Binders connect them to the store.</p>
  </header>
  <main>
    <div>
      <FoldingPanel title="Profile">
        <div class="row">
          <TextField label="Name" v-model:value="profileName$" />
          <AddressForm v-model:address="profileAddressDeep$" />
        </div>
      </FoldingPanel>
      <FoldingPanel title="Tasks"><TaskBoard /></FoldingPanel>
    </div>
    <FoldingPanel title="Commits"><CommitLog /></FoldingPanel>
  </main>
</template>
