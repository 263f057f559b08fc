<script setup lang="ts">
import { computed, ref, computed as computed2, getCurrentInstance, inject } from 'vue'
import ActionButton from './components/ActionButton.vue'
import TextField from './components/TextField.vue'
import TextLine from './components/TextLine.vue'
import type { Task } from './store'
import { keysOf, modelAt, readGetter, senderOf, statePathOf } from 'unplugin-vuex-asr/runtime'

const store$ = inject('store', null) || getCurrentInstance().root.proxy.$store
const lists = {
  Work: computed2(() => store$.state.Work?.items),
  Home: computed2(() => store$.state.Home?.items),
}
const list = ref<keyof typeof lists>('Work')
const filter = ref('')
const items = computed(() => lists[list.value].value)
const matches = ({ title }: Task) => title.toLowerCase().includes(filter.value.toLowerCase())

const instance$ = getCurrentInstance()
const itemsIsDoneAt$ = (list, i) => modelAt(
  instance$.proxy.$store,
  statePathOf(instance$.proxy.$store, [...keysOf(list), 'items', i, 'isDone']),
)
const draftAt$ = (list) => modelAt(
  instance$.proxy.$store,
  statePathOf(instance$.proxy.$store, [...keysOf(list), 'draft']),
)
const summaryAt$ = (list) => readGetter(instance$.proxy.$store, `${list}/summary`)
const clearDoneAt$ = (list) => senderOf(instance$.proxy.$store, 'commit', `${list}/clearDone`)
</script>

<template>
  <div class="row">
    <nav>
      <button
        v-for="(_, name) in lists"
        :key="name"
        :aria-pressed="name === list"
        @click="list = name"
      >
        {{ name }}
      </button>
    </nav>
    <TextField label="Filter" v-model:value="filter" />
  </div>
  <ul>
    <li v-for="(item, i) in items" v-show="matches(item)" :key="item.id">
      <label class="check" :class="{ done: item.isDone }">
        <input type="checkbox" v-model="itemsIsDoneAt$(list, i).value" />
        {{ item.title }}
      </label>
    </li>
  </ul>
  <p v-if="filter && !items.some(matches)" class="empty">No task matches the filter.</p>
  <form class="row" @submit.prevent="$store.dispatch(`${list}/add`, $event)">
    <label class="field">
      <span>New task</span>
      <input v-model="draftAt$(list).value" />
    </label>
    <button class="action">Add</button>
  </form>
  <footer class="row">
    <TextLine :text="summaryAt$(list)" />
    <ActionButton :run="clearDoneAt$(list)">Clear done</ActionButton>
  </footer>
</template>
